import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runBody } from '../../../support/programs';

function run(body, { entry = '', encoding = 'ISO-8859-1', args = [] } = {}) {
  const ini = `[Default-Settings]\n${entry}\n[Environment:Common]\nENCODING=${encoding}\nENCODING-SQR-SOURCE=UTF-8`;
  const result = runBody(body, { files: { 'a.ini': ini }, args: ['-ZIFa.ini', ...args] });
  return { ...result, read: (name) => readFileSync(join(result.folder, name), 'latin1') };
}

const twice = (line) => `open 'out.txt' as 1 for-writing\nwhile #n < 2\nadd 1 to #n\n${line}\nend-while`;
const OUTPUTS = [
  ['SHOW', "show 'é’s'", [], undefined],
  ['the log', "display 'é’s'", ['-Orun.log'], 'run.log'],
  ['a flat file', "write 1 from 'é’s'", [], 'out.txt'],
  ['a listing', "print 'é’s' (+1,1)", [], 'main.lis'],
  ['CSV', "print 'é’s' (+1,1)", ['-PRINTER:CS'], 'main.csv'],
];

test.each(OUTPUTS)('%s gets a substitute, and its line one warning with a count', (_, line, args, file) => {
  const { status, bytes, warnings, read } = run(twice(line), { args });
  const written = file ? read(file) : bytes.toString('latin1');
  expect(status).toBe(0);
  expect(written.match(/^"?é\?s"?$/gm)).toHaveLength(2);
  expect(warnings || written).toMatch(/^Warning on line 5:\s+\(SQR 11400\).*U\+2019.*2 times/m);
});

test.each(OUTPUTS)('%s is refused under ERROR, at its line', (_, line, args) => {
  const { status, diagnostics } = run(twice(line), { args, entry: 'SUBSTITUTION-CHARACTER=ERROR' });
  expect(status).toBe(1);
  expect(diagnostics).toMatchObject([{ code: 10541, place: { line: 5 } }]);
});

test('the warning is silenced at its line', () => expect(run("print '’' (1,1) ! squire-ignore").warnings).toBe(''));

test.each([
  ['2A Default, 5F Latin1', 'ISO-8859-1', '_'],
  ['2a default, 5F CP1250', 'ISO-8859-1', '*'],
  ['ERROR Default, 5F ISO-8859-1', 'ISO-8859-1', '_'],
  ['5F CP1250', 'ISO-8859-1', '?'],
  ['8148 SJIS', 'Shift-JIS', '\x81\x48'],
  ['6D EBCDIC', 'EBCDIC', '\x6d'],
])('%s under %s', (value, encoding, wanted) => {
  const body = "open 'out.txt' as 1 for-writing record=1:fixed_nolf\nwrite 1 from '😀'";
  expect(run(body, { entry: `SUBSTITUTION-CHARACTER=${value}`, encoding }).read('out.txt')).toBe(wanted);
});

test.each([
  ['? Default', 11401],
  ['3F Klingon', 11401],
  ['3F3F Default', 11402],
])('%s is refused before the program runs', (value, code) => {
  expect(run("show 'a'", { entry: `SUBSTITUTION-CHARACTER=${value}` }).diagnostics).toMatchObject([{ code }]);
});

test('a substitute in a listing fills the cells of its character', () => {
  expect(run("print '日本' (1,1)\nprint 'x' (1,6)").pages).toEqual([['???? x']]);
});

test('the functions that count bytes do not end the run', () => {
  const body = "let $a = to_char(lengthb('ań')) || ' ' || to_char(ascii('ń'))\nshow $a";
  expect(run(body, { encoding: 'SJIS' }).lines).toEqual(['2 63']);
});

test('an error is told even if its line has a character that the log lacks', () => {
  const { output } = run('let #a = 1 / 0 ! it’s', { entry: 'SUBSTITUTION-CHARACTER=ERROR' });
  expect(output).toContain('! it?s');
});

test('-D reads a listing in the encoding that it was written in', () => {
  expect(run("print 'Итог' (1,1)", { encoding: 'CP1251', args: ['-D'] }).bytes.toString('latin1')).toContain('Èòîã');
});

test.each([
  ['', `"'+1-555-0100"`],
  ['CSVGuard=False', '"+1-555-0100"'],
])('CSV with %j', (entry, cell) => {
  expect(
    run("print '+1-555-0100' (1,1)", { entry, args: ['-PRINTER:CS'] })
      .read('main.csv')
      .trim(),
  ).toBe(cell);
});

test('CSVGuard is TRUE or FALSE', () => {
  const { diagnostics } = run("print 'a' (1,1)", { entry: 'CSVGuard=maybe', args: ['-PRINTER:CS'] });
  expect(diagnostics).toMatchObject([{ code: 10964 }]);
});
