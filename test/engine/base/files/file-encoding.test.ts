import { readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encodingNamed } from '../../../../engine/base/values/encodings';
import { runBody } from '../../../support/programs';

const bytesIn = (name, text) => encodingNamed(name).encode(text);
const hexOf = ({ folder }, name) => readFileSync(join(folder, name), 'hex');
const append = (options = '') => `open 'a.txt' as 1 for-append ${options}\nwrite 1 from 'x'\nwrite 1 from 'Zoë'`;
const ASCII = 'plain\n'.repeat(30_000);

describe.each([
  ['Windows-1252', 'CP1252', 'Renée\n'],
  ['Windows-1252 whose only accent is far from both ends', 'CP1252', `${ASCII}Renée\n${ASCII}`],
  ['UTF-8 with an accent across two chunks', 'UTF-8', `é${'a'.repeat(65_534)}\n`],
  ['marked UTF-8', 'UTF-8', '\ufeffRene\n'],
  ['marked UTF-16', 'UTF-16BE', '\ufeffRenée\n'],
  ['unmarked UTF-16', 'UTF-16LE', 'Renée\n'],
])('%s', (_, name, older) => {
  const environment = { LANG: name === 'UTF-8' ? 'de_DE.ISO-8859-1' : 'C.UTF-8' };

  test('keeps its encoding under FOR-APPEND', () => {
    const run = runBody(append(), { files: { 'a.txt': bytesIn(name, older) }, environment });
    expect([hexOf(run, 'a.txt'), run.warnings]).toEqual([
      bytesIn(name, `${older}x${EOL}Zoë${EOL}`).toString('hex'),
      '',
    ]);
  });

  test('keeps its encoding under -A', () => {
    const run = runBody("print 'Zoë' (1,1)", {
      files: { 'main.lis': bytesIn(name, older) },
      args: ['-A'],
      environment,
    });
    expect(hexOf(run, 'main.lis')).toBe(bytesIn(name, `${older}Zoë${EOL}\f`).toString('hex'));
  });
});

test('UCS-2 is appended in the order of the file', () => {
  const run = runBody(append('encoding=UCS-2'), { files: { 'a.txt': bytesIn('UTF-16BE', '\ufeffa\n') } });
  expect(hexOf(run, 'a.txt')).toBe(bytesIn('UTF-16BE', `\ufeffa\nx${EOL}Zoë${EOL}`).toString('hex'));
});

test('a declared encoding is obeyed, with a warning if the file has another', () => {
  const run = runBody(append('encoding=UTF-8'), { files: { 'a.txt': bytesIn('CP1252', 'é\n') } });
  expect(hexOf(run, 'a.txt')).toContain('5a6fc3ab');
  expect(run.warnings).toMatch(/11403.*seems to be in CP1252/);
});

test.skipIf(process.platform === 'win32')("with none set, all is written and read in the locale's encoding", () => {
  const body = `open 'a.txt' as 1 for-writing record=4:fixed_nolf\nwrite 1 from 'Итог'\nclose 1
    open 'a.txt' as 1 for-reading\nread 1 into $a:9\nprint $a (1,1)\nshow $a $sqr-encoding`;
  const run = runBody(body, { environment: { LANG: 'ru_RU.CP1251' } });
  expect([hexOf(run, 'a.txt'), hexOf(run, 'main.lis'), run.warnings]).toEqual(['c8f2eee3', 'c8f2eee30a0c', '']);
  expect(run.bytes.toString('latin1')).toBe('ÈòîãCP1251\n');
});

test.each([
  ['fixed encoding=UTF-8', true],
  ['fixed_nolf encoding=UTF-8', true],
  ['fixed encoding=CP1252', false],
  ['fixed encoding=UCS-2', false],
  ['vary encoding=UTF-8', false],
])('a record of 12 with an accent, as %s, warns: %s', (options, warns) => {
  const { warnings } = runBody(`open 'a.txt' as 1 for-writing record=12:${options}\nwrite 1 from 'Müller':12`);
  expect(warnings).toMatch(warns ? /line 3:\s+.*13 bytes in UTF-8, not 12/ : /^$/);
});

test.skipIf(process.platform === 'win32').each([
  ['a binary number', 'c8000000'],
  ['one stray byte among UTF-8', 'c3a9c3a99b'],
])('%s is no sign of Windows-1252', (_, older) => {
  const files = { 'a.txt': Buffer.from(older, 'hex') };
  const run = runBody(append('record=4:fixed'), { files, environment: { LANG: 'C.UTF-8' } });
  expect(hexOf(run, 'a.txt')).toContain('5a6fc3ab');
});
