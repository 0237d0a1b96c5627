import { describe, expect, test } from 'vitest';
import { declare, runBody } from '../../../support/programs';

const setup = declare('integer #seven #two #whole', 'decimal(38) #exact', 'decimal(4) #short', 'date $day $never');
const start = "let #seven = 7\nlet #two = 2\nlet $day = '20240229'";

describe('LET', () => {
  test.each([
    ['#x', '#seven / #two', '3'],
    ['#x', '-#seven / #two', '-3'],
    ['#x', '#seven / 2', '3.5'],
    ['#whole', '7.9', '7'],
    ['#whole', '0.29 * 100', '29'],
    ['#x', '0.1 + 0.2 = 0.3', '0'],
    ['#x', '#exact + 0.1 + 0.2 = 0.3', '1'],
    ['#exact', '12345678901234567890.12 + 0.01', '12345678901234567890.13'],
    ['#exact', '-12345678901234567890', '-12345678901234567890'],
    ['#exact', "'99999999999999999999.99'", '99999999999999999999.99'],
    ['#exact', '(#exact + 2) / 3', '0.66666666666666666666666666666666666667'],
    ['#short', '123456', '123500'],
    ['#x', '1 or 1 xor 1', '0'],
    ['#x', "'12abc' + 1", '13'],
    ['#x', "'10' > 9", '1'],
    ['#x', '0 and 1 / 0', '0'],
    ['#x', '12 bitand 10', '8'],
    ['#x', 'cond(0, 1 / 0, #seven) / #two', '3.5'],
    ['#x', "range($day, '20240101', '20240229')", '1'],
    ['#x', 'isnull($never) + isnull($day) + isnull(0)', '1'],
    ['#x', "$never = '' and $never < $day", '1'],
    ['#x', "length(nvl(nvl('', ''), 'abc'))", '3'],
    ['#x', "datediff(nvl($never, '20240301'), $day, 'day')", '1'],
    ['#x', 'round(#seven, 0) / #two', '3'],
  ])('%s = %s', (target, expression, wanted) => {
    expect(
      runBody(`${start}\nlet ${target} = ${expression}\nlet $s = to_char(${target})\nshow $s`, { setup }).lines,
    ).toEqual([wanted]);
  });

  test.each([
    ['1 / 0', /division by zero/i],
    ['#seven % 0', /division by zero/i],
    ['1e300 * 1e300', /too large|overflow/i],
    [
      '#seven * #seven * #seven * #seven * #seven * #seven * #seven * #seven * #seven * #seven * #seven * #seven',
      /integer/i,
    ],
    ['$day + 1', /date/i],
  ])('%s stops the run', (expression, cause) => {
    const { status, output } = runBody(`${start}\nlet #x = ${expression}\nshow 'went on'`, { setup });
    expect(status).toBe(1);
    expect(output).toMatch(cause);
    expect(output).toContain('line 5');
    expect(output).not.toContain('went on');
  });
});

test('numbers become text by their type', () => {
  const { lines } = runBody(`${start}\nlet #f = 1.5\nstring #seven #f by '|' into $s\nshow $s ' ' #exact`, { setup });
  expect(lines).toEqual(['7|1.500000 0.000000']);
});

test('DEFAULT-NUMERIC beats -DNT, which beats float', () => {
  const body = 'let #a = 7\nlet #b = 2\nlet #c = #a / #b\nshow #c edit 9.9';
  expect(runBody(body, { args: ['-DNT:INTEGER'] }).lines).toEqual(['3.0']);
  expect(runBody(body, { args: ['-DNT:INTEGER'], setup: declare('default-numeric=float') }).lines).toEqual(['3.5']);
});

describe('columns', () => {
  const sql = `create table t (id integer, price numeric(12,2), ratio real, note text, day date, big integer);
    insert into t values (1, 0.1, null, null, null, 9007199254740993)`;
  const inRow = (commands) =>
    runBody(
      `begin-select\nid, price, ratio, note, day, big\ncount(*) &n\n${commands.replace(/^/gm, ' ')}\nfrom t\nend-select`,
      { sql, setup },
    );

  test.each([
    ['&price * 3 = 0.3', '1'],
    ['&ratio + 1', '1'],
    ["&note = '' and &day = '' and &ratio = 0", '1'],
    ['isnull(&ratio) + isnull(&note) + isnull(&day) + isnull(&id)', '3'],
    ['nvl(&ratio, 2.5) * 2', '5'],
    ['&big + 2 - &big', '2'],
    ['&id / (&n + &n)', '0.5'],
    ['cond(&id, &price, &id) * 3', '0.3'],
  ])('%s', (expression, wanted) => expect(inRow(`let $s = to_char(${expression})\nshow $s`).lines).toEqual([wanted]));

  test('a total of no rows is a zero', () => {
    const body = 'begin-select\nsum(price) &total\n show &total\n print &total (1,1)\nfrom t where id < 0\nend-select';
    expect(runBody(body, { sql })).toMatchObject({ lines: ['0'], pages: [['0']] });
  });

  test('with no mask', () => {
    const { lines, pages } = inRow(
      "show &id '|' &price '|' &ratio '|' &big\nprint &price (1,1)\nprint &n (,+1)\nprint &ratio (,+1)",
    );
    expect(lines).toEqual(['1|0.1|0|9007199254740993']);
    expect(pages).toEqual([['0.10 1 0.00']]);
  });
});

test.each([
  ['1234.567', '9,999.99', '1234.570000'],
  ['-12.5', '$$9.99mi', '-12.500000'],
  ['12345.6', '99', '12346.000000'],
  ['1.5', '9v99', '150.000000'],
  ['1.25', 'money', '1.250000'],
  ["'20240229'", 'YYYY', '2024.000000'],
])('MOVE %s to a numeric variable under %s', (value, mask, shown) => {
  expect(runBody(`move ${value} to #x ${mask}\nshow #x`).lines).toEqual([shown]);
});
