import { expect, test } from 'vitest';
import { page, samplePages, text } from '../output/pages';
import { failureOf, print } from '../output/reports';

const csv = (items, settings) =>
  print('CS', [page(items)], { settings })
    .bytes.toString()
    .replaceAll('\r\n', '\n');

test('each line with text is a row, and each PRINT a cell in the order of the columns', () => {
  const items = [
    text(4, 20, '  1,234.50'),
    text(4, 1, ''),
    text(4, 9, 'say "hi"  '),
    text(1, 30, 'Title'),
    text(2, 1, '  '),
  ];
  expect(csv(items)).toBe('"Title"\n"","say ""hi""","1,234.50"\n');
});

test('graphics and what is meant for other printers leave nothing', () => {
  const written = print('CS', samplePages()).bytes.toString();
  expect(written).toContain('"Crème brûlée €4 “quoted” \\ back"');
  expect(written).not.toMatch(/Middle|<b>|% direct|\f/);
});

test.each(['=cmd|calc!A0', ' =1+1', '\t=1', '+SUM(A1)', '-2+3', '-A1', '@SUM(1)', '-1+cmd|x'])(
  '%j stays text',
  (value) => {
    expect(csv([text(1, 1, value)])).toBe(`"'${value.trim()}"\n`);
  },
);

test.each(['-5', '-1,234.50', '-$12.00', '+3.5%', '-.5', '-1.5e+05', '-1.234,56 €', '-----', 'a=b'])(
  '%j is unchanged',
  (value) => {
    expect(csv([text(1, 1, value)])).toBe(`"${value}"\n`);
  },
);

test('the separator comes from the ini file', () => {
  const using = (csvseparator) =>
    csv([text(1, 1, 'a'), text(1, 5, 'b')], { ini: { 'default-settings': { csvseparator } } });
  expect(['Semicolon', 'TAB'].map(using)).toEqual(['"a";"b"\n', '"a"\t"b"\n']);
  expect(failureOf(() => using('pipe')).text).toContain("cannot be 'pipe'");
});

test('the file has the encoding of the report output', () => {
  const { bytes } = print('CS', [page([text(1, 1, 'é')])], { settings: { encodings: { reportOutput: 'ISO-8859-1' } } });
  expect([...bytes.subarray(0, 3)]).toEqual([0x22, 0xe9, 0x22]);
});
