import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { folderWith, programOf, sqr } from '../../../support/sqr';

async function workbookOf(source, commands = [['sqr', 'main.sqr', '-XL', '-PRINTER:EX']]) {
  const folder = folderWith({ 'main.sqr': source });
  for (const [tool, ...words] of commands) {
    const { status, output } = sqr(folder, words, { tool });
    expect(status, output).toBe(0);
  }
  return new ExcelJS.Workbook().xlsx.readFile(join(folder, 'main.xlsx'));
}

const rowsOf = (sheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((row) => Array.from(row.slice(1), (value) => value ?? null));

async function cellOf(...lines) {
  const declared = 'declare-variable\ndate $d\ndecimal(30) #big\ninteger #i\nend-declare';
  const workbook = await workbookOf(`begin-setup\n${declared}\nend-setup\n${programOf(...lines)}`);
  const { value, numFmt } = workbook.worksheets[0].getCell('A1');
  return [value, numFmt];
}

test.each([
  [1234.567, 'edit 999,999.99', '#,##0.00'],
  [-5, 'edit 888', '0'],
  [42, 'edit 09999', '00000'],
  [-12.5, 'edit $$$,$$9.99', '$#,##0.00'],
  [-3, 'edit 999.9mi', '0.0_-;0.0-'],
  [-3, 'edit 999pf', '0_);(0)'],
  [7, 'edit B999', '0;-0;'],
  [12.5, 'edit 99.9%', '0.0%'],
  [123456, 'edit 9.99e', '0.00E+00'],
  [123456, 'edit 999', '0'],
  [2.5, '', '0.00'],
])('%d %s is a number', async (value, mask, format) => {
  // The reader drops the backslashes that mark constants in a format.
  expect(await cellOf(`let #n = ${value}`, `print #n (1,1) ${mask}`)).toEqual([value, format]);
});

test.each([
  ['20040314', 'edit DD-MON-YYYY', 'dd-mmm-yyyy'],
  ['200403140935', "edit 'Day, Month DD HH:MI AM'", 'dddd, mmmm dd hh:mm AM/PM'],
  ['19000301', 'edit MM/DD/YY', 'mm/dd/yy'],
])('%s %s is a date', async (digits, mask, format) => {
  const [year, month, ...rest] = digits.match(/^\d{4}|\d\d/g).map(Number);
  expect(await cellOf(`let $d = '${digits}'`, `print $d (1,1) ${mask}`)).toEqual([
    new Date(Date.UTC(year, month - 1, ...rest)),
    format,
  ]);
});

test.each([
  ["print '00501' (1,1)", '00501'],
  ["print '=cmd|calc!A0' (1,1)", '=cmd|calc!A0'],
  ["print '<b>&\"é' (1,1)", '<b>&"é'],
  ["encode 'a<27>b' into $e\nprint $e (1,1)", 'a b'],
  ['print 123456789 (1,1) edit xxx-xx-xxxx', '123-45-6789'],
  ['let #big = 12345678901234567.89\nprint #big (1,1) edit 99999999999999999.99', '12345678901234567.89'],
  ["let $d = '18991231'\nprint $d (1,1) edit YYYY-MM-DD", '1899-12-31'],
  ["let $d = '20040314'\nprint $d (1,1) edit YYYY/Q", '2004/1'],
  ["let $d = '200403141535'\nprint $d (1,1) edit DD/MI", '14/35'],
  ["let $d = '200403141535'\nprint $d (1,1) edit HH12:MI", '03:35'],
])('%s stays text', async (lines, value) => {
  expect((await cellOf(lines))[0]).toBe(value);
});

const LEDGER = `
begin-setup
  page-size 6 80
end-setup
begin-heading 3
  print 'Ledger' (1,1)
  page-number (1,60) 'Page '
  print 'Account' (2,1)
  print 'Debit' (2,25)
  print 'Credit' (2,44)
  print '-' (3,1,50) fill
end-heading
begin-footing 1
  page-number (1,1) 'Page '
  last-page () ' of '
end-footing
begin-program
  do entry('Rent', 0, 900)
  do entry('Wages', 0, 4000)
  do entry('Tax', 0, 70)
  do entry('Sales', 5200, 0)
  print 'Total' (1,1) bold
  print 5200 (,17) edit 99,999,999.99
  print 4970 (,37) edit 99,999,999.99
end-program
begin-procedure entry($name, #debit, #credit)
  print $name (1,1)
  let #column = cond(#debit > 0, 22, 42)
  let #amount = #debit + #credit
  print #amount (,#column) edit 9,999.99
  next-listing
end-procedure
`;

const LEDGER_ROWS = [
  ['Ledger', null, 'Page 1'],
  ['Account', 'Debit', 'Credit'],
  ['Rent', null, 900],
  ['Wages', null, 4000],
  ['Tax', null, 70],
  ['Sales', 5200],
  ['Total', 5200, 4970],
];

test('columns follow the page, and the heading stands once', async () => {
  const { worksheets } = await workbookOf(LEDGER);
  expect(worksheets.map(rowsOf)).toEqual([LEDGER_ROWS]);
  expect(worksheets[0].views[0]).toMatchObject({ state: 'frozen', ySplit: 2 });
  expect(worksheets[0].getCell('A7').font.bold).toBe(true);
});

test('a column is wide enough for a date in the heading', async () => {
  const source = `${programOf("print 'a' (1,1)")}begin-heading 1\nprint $current-date (1,1) edit DD-MON-YYYY\nend-heading`;
  expect((await workbookOf(source)).worksheets[0].getColumn(1).width).toBeGreaterThan(11);
});

test('a column is wide enough for a label that its value would cut off', async () => {
  const heading = "print 'Department name:' (1,1)\nprint 'Stores' (,+1)\nprint '.' (2,1)";
  const source = `${programOf("print 'a' (1,1)")}begin-heading 2\n${heading}\nend-heading`;
  expect((await workbookOf(source)).worksheets[0].getColumn(1).width).toBeGreaterThan(16);
});

test('an .spf gives the same workbook', async () => {
  const commands = [
    ['sqr', 'main.sqr', '-XL', '-NOLIS'],
    ['sqrp', 'main.spf', '-PRINTER:EX'],
  ];
  expect((await workbookOf(LEDGER, commands)).worksheets.map(rowsOf)).toEqual([LEDGER_ROWS]);
});

test('a field that follows another of any length keeps its column', async () => {
  const source = `${programOf("do row('Al', 'Ng')", "do row('Bea', 'Okafor')", "do row('Maximiliane', 'Li')")}
    begin-procedure row($first, $last)
      print $first (+1,1)
      print $last (,+1)
      print 1 (,40) edit 9
    end-procedure`;
  expect(rowsOf((await workbookOf(source)).worksheets[0]).map((row) => row.join())).toEqual([
    'Al,Ng,1',
    'Bea,Okafor,1',
    'Maximiliane,Li,1',
  ]);
});

test.each([
  ['a wide total that starts under another figure', ['print 7 (+1,20) edit 99999999999999'], ',,7'],
  [
    'a label of two PRINTs',
    ["print 'Total for' (+1,6)", "print 'OH' (,+1)", 'print 7 (,30) edit 9999'],
    'Total for OH,,7',
  ],
  ['a long title', ["print 'A title that runs across every column' (+1,1)"], 'A title that runs across every column'],
  ['a lone note beyond the figures', ["print 'note' (+1,50)"], ',,,note'],
])('%s moves no other cell', async (_, lines, expected) => {
  const row = ["print 'Thingamajigs   ' (+1,1)", 'print 1 (,20) edit 99', 'print 2 (,30) edit 9999'];
  const { worksheets } = await workbookOf(programOf(...lines, ...row, ...row));
  expect(rowsOf(worksheets[0]).map((cells) => cells.join())).toEqual([
    expected,
    'Thingamajigs,1,2',
    'Thingamajigs,1,2',
  ]);
});

test('a heading that changes stands above its rows, and footings are on a second sheet', async () => {
  const pages = ['East', 'East', 'West'].map((region) => `let $region = '${region}'\nprint 'row' (1,1)\nnew-page`);
  const source = `${programOf(...pages)}
    begin-heading 1
      print $region (1,1)
    end-heading
    begin-footing 1
      print 'Confidential' (1,1)
      page-number (,40)
    end-footing`;
  const [data, margins] = (await workbookOf(source)).worksheets.map(rowsOf);
  expect(data.flat()).toEqual(['East', 'row', 'row', 'West', 'row']);
  expect(margins.slice(1).map((row) => row.slice(0, 3).join())).toEqual(['1,2,Confidential']);
});

test('a long report passes through the spool and the archive whole', async () => {
  const source = programOf(
    'while #i < 20000',
    'add 1 to #i',
    'print #i (+1,1) edit 99999',
    "print 'text' (,10)",
    'end-while',
  );
  const rows = rowsOf((await workbookOf(source)).worksheets[0]);
  expect(rows).toEqual(Array.from({ length: 20000 }, (_, i) => [i + 1, 'text']));
});

const cellsOf = async (source) => rowsOf((await workbookOf(source)).worksheets[0]).map((row) => row.join());
const threePages = (heading, each = '') =>
  `${programOf('while #n < 3', 'add 1 to #n', each, "print 'row' (1,1)", 'new-page', 'end-while')}
  begin-heading 3\n${heading}\nend-heading`;

test.each([
  ["let $t = 'Period ' || to_char(#n)", ['Period 1', 'Period 2', 'Period 3']],
  ["let $t = 'Hours 4' || to_char(#n) || ':15'", ['Hours 41:15', 'Hours 42:15', 'Hours 43:15']],
  [
    "let $t = 'Lot ' || to_char(#n * 7) || ', p. ' || to_char(#page-count)",
    ['Lot 7, p. 1', 'Lot 14, p. 2', 'Lot 21, p. 3'],
  ],
])('the heading of %s is kept on every page', async (assignment, titles) => {
  expect(await cellsOf(threePages(`${assignment}\nprint $t (1,1)`))).toEqual(titles.flatMap((title) => [title, 'row']));
});

test.each([
  "page-number (1,1) 'Blatt '",
  "let $t = 'Page ' || to_char(#page-count)\nprint $t (1,1)",
  "let $t = datetostr(datenow(), 'HH24MISSNNNNNN')\nprint $t (1,1)",
  "date-time () 'HH24MISSNNNNNN' &now\nprint &now (1,1)",
])('the heading of %j stands once', async (heading) => {
  const wait = "call system using 'exit 0' #status";
  expect((await cellsOf(threePages(heading, wait))).slice(1)).toEqual(['row', 'row', 'row']);
});

test('only the lines that never change stay in view', async () => {
  const heading = `print 'Stock' (1,1)\nlet $d = cond(#n < 3, 'Stores', 'Sales')\nprint $d (2,1)
    print 'Item' (3,1)\nprint 'Count' (3,20)`;
  const [sheet] = (await workbookOf(threePages(heading))).worksheets;
  expect(rowsOf(sheet).map(String)).toEqual(['Stock', 'Item,Count', 'Stores', 'row', 'row', 'Sales', 'row']);
  expect(sheet.views[0].ySplit).toBe(2);
});

test.each([
  ["let $t = ltrim(edit(1234.5, '99,999.99'), ' ')\nprint $t (1,1)", [1234.5, '#,##0.00']],
  ['move -1234.5 to $t 99,999.99mi\nmove $t to $u\nprint $u (1,1)', [-1234.5, '#,##0.00_-;#,##0.00-']],
  ["let $m = '$9,999'\nlet $t = edit(1234, $m)\nprint $t (1,1)", [1234, '$#,##0']],
  ["print '1234.5' (1,1) edit 9,999.99", [1234.5, '#,##0.00']],
  ["let $t = edit('00501', 'xxxxx')\nprint $t (1,1)", ['00501', undefined]],
  ["let $t = edit(5, '9')\nlet $t = '00501'\nprint $t (1,1)", ['00501', undefined]],
  ["let $t = 'INV-' || edit(7, '000')\nprint $t (1,1)", ['INV-007', undefined]],
])('%j gives %j', async (lines, cell) => expect(await cellOf(lines)).toEqual(cell));

test("the invoice's figures stand under their captions, as numbers", async () => {
  const folder = folderWith();
  const { warnings } = sqr(folder, ['invoice', '-PRINTER:EX']);
  const rows = rowsOf((await new ExcelJS.Workbook().xlsx.readFile(join(folder, 'invoice.xlsx'))).worksheets[0]);
  const captions = rows.find((row) => row.includes('AMOUNT'));
  const [quantity, price, amount] = ['QUANTITY', 'UNIT PRICE', 'AMOUNT'].map((name) => captions.indexOf(name));
  const lines = rows.filter((row) => typeof row[0] === 'number' && row.length > 1);
  expect(lines.length).toBeGreaterThan(10);
  for (const line of lines) expect(line[amount]).toBeCloseTo(line[quantity] * line[price], 2);
  for (const row of rows.filter((one) => one.includes('Total due'))) expect(row[amount]).toBeGreaterThan(0);
  expect(warnings.match(/(The image logo.png|A bar code|A chart) is left out/g)).toHaveLength(2);
});

test.each(['EX', 'CS'])('%s says that a chart is left out', (type) => {
  const { status, warnings } = sqr(folderWith(), ['charts', `-PRINTER:${type}`]);
  expect([status, warnings]).toEqual([0, expect.stringMatching(/line \d+:\s+\(SQR 10965\) A chart is left out/)]);
});
