import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SettingsStore } from '../../../main/host/settings';
import { scratchFolder } from '../../support/tools';

function open(home) {
  const warnings = [];
  return { settings: new SettingsStore(home, ({ text }) => warnings.push(text)), warnings };
}

function openFixture(version) {
  const home = scratchFolder();
  const fixture = join(__dirname, 'fixtures', `settings-v${version}.json`);
  copyFileSync(fixture, join(home, 'settings.json'));
  const { settings, warnings } = open(home);
  settings.change(() => ({}));
  expect(warnings).toEqual([]);
  return { stored: JSON.parse(readFileSync(fixture, 'utf8')), content: open(home).settings.current };
}

test('reads a version 1 file whole', () => {
  const { stored, content } = openFixture(1);
  const { choices, trusted } = stored.reports['/reports/pay.sqr'];
  expect(content).toMatchObject({ preferences: stored.preferences, recent: stored.recent });
  expect(content.reports).toMatchObject({
    '/reports/pay.sqr': { choices, trust: [{ kinds: trusted, connection: choices.connection, trial: false }] },
  });
});

test('reads a version 2 file whole', () => {
  const { stored, content } = openFixture(2);
  expect({ version: 2, ...content }).toEqual(stored);
});

test.each(['', '{"version": 1, "recent": [', '[]', '{"version": 1, "preferences": {"theme": 7}}', '\0\0\0'])(
  'keeps the damaged file %j aside and starts afresh',
  (text) => {
    const home = scratchFolder();
    writeFileSync(join(home, 'settings.json'), text);
    const { settings, warnings } = open(home);
    expect(warnings).toEqual([expect.stringContaining('damaged')]);
    expect(readdirSync(home).map((name) => readFileSync(join(home, name), 'utf8'))).toEqual([text]);
    settings.change(() => ({ recent: ['/a.sqr'] }));
    expect(open(home).settings.current.recent).toEqual(['/a.sqr']);
  },
);

test("leaves a newer Squire's file alone, says so once, and goes on in memory", () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{"version": 3}');
  const { settings, warnings } = open(home);
  settings.change(() => ({ recent: ['/a.sqr'] }));
  expect(warnings).toEqual([expect.stringContaining('format version 3')]);
  expect(settings.current.recent).toEqual(['/a.sqr']);
  expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe('{"version": 3}');
});

test("two windows do not lose each other's changes", () => {
  const home = scratchFolder();
  const [first, second] = [open(home).settings, open(home).settings];
  const choices = { connection: { kind: 'none' }, args: '', output: 'window' };
  first.changeProgram('/a.sqr', () => ({ choices }));
  second.changeProgram('/b.sqr', () => ({ choices }));
  expect(open(home).settings.current.reports).toEqual({ '/a.sqr': { choices }, '/b.sqr': { choices } });
});
