import { expect, test } from 'vitest';
import { procedure, runBody } from '../../../support/programs';

const sql = 'create table t (id integer); insert into t values (1), (2), (3)';

test.each([
  ['into an IF', "goto in\nif 0\nshow 'no'\nin:\nshow 'a'\nelse\nshow 'no'\nend-if\nshow 'b'", 'a b'],
  ['into a WHILE', "goto in\nwhile #i < 2\nshow 'a'\nin:\nadd 1 to #i\nend-while\nshow 'b'", 'a b'],
  ['into a WHEN', "goto in\nevaluate #i\nwhen = 5\nin:\nshow 'a'\nbreak\nwhen-other\nshow 'no'\nend-evaluate", 'a'],
  ['out of two loops', "while 1\nwhile 1\ngoto out\nend-while\nend-while\nout:\nshow 'a'", 'a'],
  [
    'with BREAK and CONTINUE in its loop',
    "while 1\nagain:\nadd 1 to #i\nif #i = 1\ngoto again\nend-if\nif #i = 2\ncontinue\nend-if\nif #i = 4\nbreak\nend-if\nshow 'a'\nend-while\nshow #i edit 9",
    'a 4',
  ],
  [
    'within a select',
    'begin-select\nid\n if &id = 2\n goto skip\n end-if\n show &id\nskip:\nfrom t\nend-select',
    '1 3',
  ],
  [
    'out of a select',
    'top:\nadd 1 to #i\nbegin-select\nid\n show &id\n if #i < 3\n goto top\n end-if\nfrom t\nend-select',
    '1 1 1 2 3',
  ],
])('GOTO %s', (_, body, wanted) => expect(runBody(body, { sql }).lines.join(' ')).toBe(wanted));

test('BREAK in an EVALUATE leaves only that', () => {
  const body = 'while #i < 2\nadd 1 to #i\nevaluate #i\nwhen = 1\nbreak\nend-evaluate\nshow #i edit 9\nend-while';
  expect(runBody(body).lines).toEqual(['1', '2']);
});

test('arguments are all read before any is set, and all taken before any is returned', () => {
  const swap = procedure('swap(:$a, :$b, #depth)', 'if #depth\ndo swap($b, $a, 0)\nelse\nconcat $b with $a\nend-if');
  expect(runBody("let $x = 'x'\nlet $y = 'y'\ndo swap($x, $y, 1)\nshow $x ' ' $y", { sections: swap }).lines).toEqual([
    'x yx',
  ]);
});

test('an error names its file, line and DO chain, and rolls back', () => {
  const { status, output, query } = runBody('begin-sql\ndelete from t\nend-sql\ndo outer\n', {
    sql,
    sections: `${procedure('Outer', 'do inner')}#include 'parts.sqc'`,
    files: { 'parts.sqc': procedure('Inner', "show 'x'\ndivide 0 into #n") },
  });
  expect(status).toBe(1);
  expect(output).toMatch(/parts\.sqc" on line 3[^]*Inner.*\b9\b[^]*Outer.*\b5\b/);
  expect(query('select count(*) from t')).toEqual([[3]]);
});

test('an error after a heading has run is placed at its own command', () => {
  const { output } = runBody("print 'a' (62,1)\nprint 'b' (+1,1,-1)", {
    sections: 'begin-footing 0\nlet #a = 1\nend-footing',
  });
  expect(output).toContain('line 3');
});

test('endless recursion is refused, briefly', () => {
  const { status, output } = runBody('do ping', {
    sections: procedure('ping', 'do pong') + procedure('pong', 'do ping'),
  });
  expect(status).toBe(1);
  expect(output).toMatch(/nested more than 5,000 deep[^]*ping[^]*pong/);
  expect(output.length).toBeLessThan(3000);
});

test('text that outgrows the machine is an error at its line', () => {
  const { status, output } = runBody("let $s = 'x'\nwhile 1\nconcat $s with $s\nend-while");
  expect(status).toBe(1);
  expect(output).toMatch(/line 4[^]*ran out of room/);
});

test('STOP writes the page bare, and rolls back', () => {
  const { status, output, pages, query } = runBody("print 'a' (1,1)\nbegin-sql\ndelete from t\nend-sql\nstop", {
    sql,
    sections: "begin-heading 1\nprint 'head' (1,1)\nend-heading",
  });
  expect([status, pages]).toEqual([1, [['', 'a']]]);
  expect(output).toContain('(SQR 3301)');
  expect(query('select count(*) from t')).toEqual([[3]]);
});

test('a status that the system would cut to 0 is still a failure', () => {
  expect(runBody('let #return-status = 256').status).not.toBe(0);
});

test.each(['"; throw 1; "', '`${ process.exit(9) }`', '\\', '\\u0027', '*/ //', 'a\u2028b\u2029c', '</script>'])(
  'the text %j stays text in generated code',
  (text) => {
    const body = `let $s = '${text}'\nif $s = '${text}'\nshow $s\nend-if\nprint '${text}' (1,1)`;
    const { lines, pages } = runBody(body);
    expect([lines, pages]).toEqual([[text], [[text]]]);
  },
);

test.each(['__proto__', 'constructor', 'at', 'constants', 'eval'])('the name %s is an ordinary name', (word) => {
  const name = word.replace(/^_/, 'x_');
  const body = `create-array name=${word} size=1 field=${word}:char
put 'a' into ${word}(0)
get $${name} from ${word}(0) ${word}
goto ${word}
${word}:
do ${word}($${name})`;
  expect(runBody(body, { sections: procedure(`${word}($${name})`, `show $${name}`) }).lines).toEqual(['a']);
});
