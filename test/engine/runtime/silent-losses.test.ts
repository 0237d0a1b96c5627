import { describe, expect, test } from 'vitest';
import { declare, procedure, runBody } from '../../support/programs';

const sql = "create table t (id integer, name text); insert into t values (1, 'Ana'), (3, 'Bo')";
const select = (items, where) => `begin-select\n${items}\nfrom t where ${where}\nend-select`;
const command = (text, options = '') => `begin-sql ${options}\n${text}\nend-sql`;

describe('a minus between two variables', () => {
  const start = 'let #a = 10\nlet #b = 3\nlet #a-b = 7\nlet #no-# = 5\n';
  test.each([
    ['#a-#b*2', ' 4'],
    ['(#a-#b)*2', '14'],
    ['#a-#b-#a-b', ' 0'],
    ['#a--#b', '13'],
    ['#no-#-#b', ' 2'],
  ])('%s gives %s', (expression, wanted) => {
    expect(runBody(`${start}let #c = ${expression}\nshow #c edit 99`).lines).toEqual([wanted]);
  });

  test('subtracts from a column, in an expression and in SQL', () => {
    const inner = procedure('inner', select('name &inner\n show &inner', 'id = &id-#b'));
    const body = select('id\n#b-&id &rest\n let #c = &id-#b\n show #c edit 9\n do inner', 'id = 3');
    expect(runBody(`let #b = 2\n${body}`, { sql, sections: inner }).lines).toEqual(['1', 'Ana']);
  });
});

test('a select that fails under ON-ERROR has no row either, and one that is left early keeps its row', () => {
  const find = procedure('find', select('name\n exit-select', '[$test]').replace('begin-select', '$& on-error=noted'));
  const body = ['id > 0', 'nonsense = 1']
    .map((test) => `let $test = '${test}'\ndo find\nshow '[' &name ']'`)
    .join('\n');
  expect(runBody(body, { sql, sections: find + procedure('noted', '') }).lines).toEqual(['[Ana]', '[]']);
});

test('GET and ARRAY-ADD with no list take one value a field', () => {
  const array = 'create-array name=a size=1 field=part:number:2 field=whole:number';
  const body = `${array}\narray-add 1 2 to a(0)\nlet a.part(0,1) = 9\nget #x #y from a(0)\nshow #x edit 9 #y edit 9`;
  expect(runBody(body).lines).toEqual(['12']);
  expect(runBody(`${array}\nput 1 2 3 into a(0)`).output).toContain('3 values cannot pair with 2 fields');
});

test.each([
  ['$v', 'type=number', '12x', '12x 1'],
  ['$v', 'type=integer', '12345678901', '12345678901 2'],
  ['$v', 'maxlen=2', 'abc', ' 2'],
  ['#v', '', '12x', '0.000000 1'],
])('INPUT %s %s with STATUS, answered %s, leaves "%s"', (variable, options, answer, wanted) => {
  const body = `input ${variable} ${options} status=#s\nshow ${variable} ' ' #s edit 9`;
  expect(runBody(body, { args: [answer] }).lines).toEqual([wanted]);
});

test.each([
  ['let $s = to_char(0 - #big)', '-41234567890123.25'],
  ['let $s = to_char(#big + 0.1)', '41234567890123.35'],
  ['let $s = to_char(412345678901234.5)', '412345678901234.5'],
  ['let #exact = #big\nlet $s = to_char(#exact)', '41234567890123.25'],
  ['let #exact = 0.01\nlet $s = to_char(#exact + #big)', '41234567890123.26'],
  [select('#big &bound\n move &bound to $s', 'id = 1'), '41234567890123.25'],
])('a large amount keeps its cents in %j', (body, wanted) => {
  const options = { sql, setup: declare('decimal(20) #exact') };
  expect(runBody(`let #big = 41234567890123.25\n${body}\nshow $s`, options).lines).toEqual([wanted]);
});

describe('text that becomes a number', () => {
  test.each([
    ['1,234.50', '1', true],
    ['15.00-', '15', true],
    ['15.00 CR', '15', true],
    ['(15.00)', '0', true],
    ['$15', '0', true],
    ['1 000', '1', true],
    [' 12.5 ', '12.5', false],
    ['12 kg', '12', false],
    ['0.00-', '0', false],
    ['none', '0', false],
  ])('%j gives %s, with a warning: %s', (text, wanted, warns) => {
    const { status, lines, warnings } = runBody(`let $s = to_char(to_number('${text}'))\nshow $s`);
    expect([status, lines, warnings.includes('10509')]).toEqual([0, [wanted], warns]);
  });

  test.each([
    'move $s to #n',
    'let #n = $s * 2',
    'if $s > 5\nend-if',
    'show $s edit 9999.99',
    'move $s to #n 9999.99',
    select('$s &text\n add &text to #n', 'id = 1'),
  ])('warns in %j', (body) => {
    expect(runBody(`let $s = '1,234.50'\n${body}`, { sql }).warnings).toContain("'1,234.50' is read as the number 1,");
  });
});

test.each([
  ['YYYYDDD', '2025021'],
  ['DDDYY', '02125'],
  ['YY|DDD', '25021'],
  ['YYYY-DDD', '2025-21'],
  ['EREYMMDD', '令和070121'],
])('the mask %s writes %s, and reads that back', (mask, wanted) => {
  const { lines } = runBody(`let $s = datetostr(strtodate('20250121'), '${mask}')
let $back = datetostr(strtodate($s, '${mask}'), 'MMDD')
show $s ' ' $back`);
  expect(lines).toEqual([`${wanted} 0121`]);
});

describe('BEGIN-SQL on what is not there yet', () => {
  test('runs once an earlier statement has added the column', () => {
    const body = `${command('alter table t add pay integer; update t set pay = 5; insert into t (id, pay) values (4, 6)')}`;
    const { status, warnings, query } = runBody(body, { sql });
    expect([status, warnings.match(/10688/g).length, query('select sum(pay) from t')]).toEqual([0, 2, [[16]]]);
  });

  test('fails when it runs, and its warning can be silenced', () => {
    const { status, output, warnings } = runBody(
      `show 'started'\n${command('delete from absent ! squire-ignore 10688')}`,
    );
    expect([status, warnings]).toEqual([1, '']);
    expect(output).toMatch(/^started[^]*no such table/);
  });
});

test.each(['$name', ':1', ':name', '@name', '#n', '?', '?1'])('%s in pasted SQL is an error', (name) => {
  const body = `let $set = 'name = ${name}'\nlet #id = 1\n${command('update t set [$set] where id = #id')}`;
  const { status, output, query } = runBody(body, { sql });
  expect([status, query('select name from t where id = 1')]).toEqual([1, [['Ana']]]);
  expect(output).toContain('is not bound to a value');
});

test('a sigil in a pasted literal or name is text', () => {
  const body = `let $item = '''$5 at 10:30?'' as cost$1'\n${select('[$item] &item=char\n show &item', 'id = 1')}`;
  expect(runBody(body, { sql }).lines).toEqual(['$5 at 10:30?']);
});

test.each(['$b', '$bvalue', '\n  $b'])('DISPLAY shows a second variable %j, and says why SQR would not', (second) => {
  const { lines, warnings } = runBody(`let $b = 'y'\nlet $bvalue = 'y'\ndisplay 'x' ${second}`);
  expect([lines, warnings]).toEqual([['xy'], expect.stringContaining('reads a second as its mask')]);
});

test.each(['name\nshow &name', 'show &name\nname', 'name\nprint &name (1,1)'])('%j names the margin', (items) => {
  const { status, output } = runBody(select(items, 'id = 1'), { sql });
  expect([status, output]).toEqual([1, expect.stringContaining('starts at the left margin')]);
});

test('missing includes give one error each, and no consequences', () => {
  const body = `#include 'setenv.sqc'
do stdapi-init
show {dateformat} &prcs.oprid
#ifdef oracle
if #a = 1
#end-if
end-if
#include 'reset.sqc'`;
  const { diagnostics } = runBody(body);
  expect(diagnostics.map(({ code }) => code)).toEqual([4713, 4713]);
  expect(diagnostics[0].hint).toMatch(/-I.*\$PS_HOME\/sqr/);
});

test("a function of SQR's ufunc.c is named as one", () => {
  expect(runBody('let #n = max(1, 2)').output).toContain(
    "max is not built in: it is one of the samples in SQR's ufunc.c",
  );
});

test('paper of more than 200 inches is refused for a PDF only', () => {
  const setup = 'declare-layout default\npaper-size=(250,11)\nend-declare';
  expect(runBody("print 'a' (1,1)", { setup }).status).toBe(0);
  const { status, output } = runBody("print 'a' (1,1)", { setup, args: ['-PRINTER:PD'] });
  expect([status, output]).toEqual([1, expect.stringContaining('paper 250 inches long')]);
});
