import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createDrawingList } from '../../../../engine/printers/local/drawing-list';
import { JobFit } from '../../../../engine/printers/local/printable-area';
import { windowsSpooler } from '../../../../engine/printers/local/windows';
import { scratchFolder } from '../../../support/tools';
import { page, picture, quartersImage, reportInfo, text } from '../output/pages';
import { failureOf, settingsIn } from '../output/reports';

const WINDOWS_VARIABLE_LIMIT = 32_767;

test('the drawing list has a line for each thing, whatever its text holds', () => {
  let list = '';
  const settings = settingsIn('.', { ini: { fonts: { 901: 'MICR Encoding,fixed,bold' } } });
  const printer = createDrawingList(
    {
      info: reportInfo(),
      type: 'WP',
      settings,
      createFile: () => ({ write: (line) => (list += line) }),
    },
    new JobFit(reportInfo().layout),
  );
  const rule = {
    kind: 'path',
    steps: [
      ['M', 1, 2],
      ['L', 3, 4],
    ],
    stroke: 0xff,
  };
  printer.add(
    page([
      text(1, 2, 'a\tb\nshape', { font: 32 }),
      text(2, 1, '1', { font: 901 }),
      rule,
      picture(quartersImage('gif')),
    ]),
  );
  expect(
    list
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t')),
  ).toEqual([
    ['page', '612', '792', '1', '17', '12'],
    ['shape', '', '255', '1', 'round', 'M 1 2', 'L 3 4'],
    ['image', '72', '72', '72', '72', expect.stringMatching(/^iVBORw0KGgo/)],
    ['text', '7.2', '10', '0', '1', 'Times New Roman', '12', '2', '0', 'a b shape'],
    ['text', '0', '22', '0', '1', 'MICR Encoding', '12', '1', '0', '1'],
  ]);
});

describe.skipIf(process.platform === 'win32')('with a stand-in for PowerShell', () => {
  function standIn(script) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'powershell.exe'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { PATH: folder, LOG: join(folder, 'log') };
  }

  test('the printers are listed', () => {
    expect(windowsSpooler.list(standIn(`printf ' Fax\\n*Büro 2\\n'`))).toEqual([
      { name: 'Fax', isDefault: false },
      { name: 'Büro 2', isDefault: true },
    ]);
  });

  test('names travel in the environment, not in the command', () => {
    const environment = standIn(
      'printf "%s\\n" "$*" "$SQUIRE_PRINT_PRINTER" "$SQUIRE_PRINT_ACTION" "${#SQUIRE_PRINT_SOURCE}" > "$LOG"',
    );
    const printer = `x'; exit 9 "`;
    windowsSpooler.send('job', { printer, copies: 1, title: 'main', raw: true }, environment);
    const [command, name, action, sourceLength] = readFileSync(environment.LOG, 'utf8').split('\n');
    expect([command.includes('exit 9'), name, action]).toEqual([false, printer, 'raw']);
    expect(Number(sourceLength)).toBeLessThan(WINDOWS_VARIABLE_LIMIT);
  });

  test("the spooler's complaint is passed on", () => {
    expect(failureOf(() => windowsSpooler.list(standIn('echo Access is denied >&2; exit 1'))).text).toBe(
      'Printing failed: Access is denied',
    );
  });
});
