import { expect, test } from 'vitest';
import { matchesShortcut, showShortcut } from '../../../renderer/services/shortcuts';
import { formatDuration } from '../../../renderer/ui/format';
import { baseName, extensionOf, folderOf, joinPath } from '../../../renderer/ui/paths';

const none = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Mod+S', { key: 's', ctrlKey: true }, false, true],
  ['Mod+S', { key: 's', ctrlKey: true }, true, false],
  ['Mod+S', { key: 's', metaKey: true }, true, true],
  ['Mod+S', { key: 'S', ctrlKey: true, shiftKey: true }, false, false],
  ['Mod+S', { key: 'ы', code: 'KeyS', ctrlKey: true }, false, true],
  ['Mod+S', { key: 'o', code: 'KeyS', ctrlKey: true }, false, false],
  ['Alt+W', { key: '∑', code: 'KeyW', altKey: true }, true, true],
  ['Shift+F5', { key: 'F5', shiftKey: true }, false, true],
  ['F5', { key: 'F5', shiftKey: true }, false, false],
])('%s and %j (Mac: %s)', (shortcut, keys, mac, expected) => {
  expect(matchesShortcut({ ...none, ...keys }, shortcut, mac)).toBe(expected);
});

test('shortcuts are written as the platform writes them', () => {
  expect([true, false].map((mac) => showShortcut('Mod+Shift+S', mac))).toEqual(['⌘⇧S', 'Ctrl+Shift+S']);
});

test.each([
  ['/reports/pay.SQR', '/reports', 'pay.SQR', 'sqr'],
  ['/a\\b.sqc', '/', 'a\\b.sqc', 'sqc'],
  ['C:\\pay.spf', 'C:\\', 'pay.spf', 'spf'],
  ['\\\\server\\share\\.ini', '\\\\server\\share', '.ini', ''],
])('the parts of %s', (path, folder, name, extension) => {
  expect([folderOf(path), baseName(path), extensionOf(path), joinPath(folder, name)]).toEqual([
    folder,
    name,
    extension,
    path,
  ]);
});

test('durations', () => {
  expect([0, 59_999, 60_000, 3_725_000].map(formatDuration)).toEqual(['0.0 s', '59.9 s', '1 min 0 s', '1 h 2 min']);
});
