import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { command } from '../../support/commands';
import { folderWith, programOf, readText } from '../../support/sqr';

const library = {
  'inc/shared.sqc': `begin-procedure used
  call system using 'ls' #status
end-procedure
begin-procedure unused
begin-sql
delete from never
end-sql
end-procedure
`,
  'lib/pay.sqr': `#include 'shared.sqc'
${programOf(
  'do used',
  'begin-select\namount\n  print #total (+1,1)\nfrom pay p, rates r\n[$where]\nend-select',
  'begin-sql\nupdate pay set amount = 0;\nbegin post;; end;;\nend-sql',
  'load-lookup name=n table=names key=k return_value=v',
  "open 'x' as 1 for-writing record=9",
)}`,
  'lib/old/a.sqr': `${programOf('prnt')}#include 'gone.sqc'\n`,
  'lib/old/b.sqr': `#include 'gone.sqc'\n${programOf()}`,
};

test('a CSV file has a row for each program, and the console the totals', async () => {
  const folder = folderWith(library);
  const { status, stdout, stderr } = await command(folder, ['--survey=out.csv', 'lib', '-Iinc']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const [captions, ...rows] = readText(folder, 'out.csv')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(`[${line.replaceAll('\\', '/')}]`));
  const [a, b, pay] = rows.map((row) => Object.fromEntries(captions.map((caption, index) => [caption, row[index]])));
  const cause = '(SQR 4713) Cannot open the #INCLUDE file gone.sqc: it was not found.';
  expect(a).toMatchObject({ Compiles: 'no', Errors: '2', 'First cause': cause, 'Place of cause': 'lib/old/a.sqr:4' });
  expect(b).toMatchObject({ Program: 'lib/old/b.sqr', Errors: '1' });
  expect(pay).toEqual({
    Program: 'lib/pay.sqr',
    Compiles: 'yes',
    Errors: '0',
    'First cause': '',
    'Place of cause': '',
    Includes: 'shared.sqc',
    'Tables read': 'NAMES; PAY; RATES',
    'Tables changed': 'PAY',
    'System calls': 'shared.sqc:2',
    'File changes': 'pay.sqr:15',
    'Dynamic SQL': 'pay.sqr:4',
    'PL/SQL and procedures': 'pay.sqr:12',
    Guesses: 'duplicate-keys; print-decimals',
  });
  expect(stdout).toMatch(/3 {2}surveyed\s+1 {2}compile\s+2 {2}do not compile/);
  expect(stdout).toContain(`Commonest causes\n       2  ${cause}`);
});

test('text stays text, and a file that is no program has its row', async () => {
  const folder = folderWith({ '=1+é.sqr': programOf(), 'binary.sqr': '\0\0\0\0\x01\x02\0\0\0' });
  await command(folder, ['--survey=out.csv', '.']);
  expect(readText(folder, 'out.csv')).toMatch(/^\ufeff"Program".*\n"'=1\+é.sqr","yes".*\n"binary.sqr","no"/);

  await command(folder, ['--survey=out.XLSX', '.']);
  const { worksheets } = await new ExcelJS.Workbook().xlsx.readFile(join(folder, 'out.XLSX'));
  expect(worksheets.map(({ name }) => name)).toEqual(['Programs', 'Totals', 'Commonest causes']);
  expect(['A2', 'C2'].map((cell) => worksheets[0].getCell(cell).value)).toEqual(['=1+é.sqr', 0]);
});

test.each([
  ['--survey=out.csv inc', /inc/],
  ['--survey=out.csv nowhere', /no such file or folder/],
  ['--survey=out.csv', /folder to survey/],
  ['--survey lib', /11870/],
  ['--survey=lib/pay.sqr lib', /11870/],
  ['--survey=nowhere/out.csv lib', /out\.csv/],
  ['--survey=out.csv --trial lib', /11871/],
])('%s is an error, and writes nothing', async (line, wanted) => {
  const folder = folderWith(library);
  const { status, stdout, stderr } = await command(folder, line.split(' '));
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(wanted);
  expect(readdirSync(folder).sort()).toEqual(['inc', 'lib']);
  expect(readText(folder, 'lib/pay.sqr')).toBe(library['lib/pay.sqr']);
});
