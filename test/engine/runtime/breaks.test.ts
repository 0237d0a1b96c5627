import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../support/fuzz';
import { declare, layout, procedure, runBody } from '../../support/programs';

const table = (rows) => `create table t (a text, b text, n numeric(12,2)); insert into t values ${rows}`;
const note = procedure('note($what)', 'show $what');

test('fields that share a level each run their procedures once a group', () => {
  const { lines } = runBody(
    `begin-select
a () on-break level=1 print=never procedure=note('turn')
a &again () on-break level=1 print=never after=note('total')
b
  show &b
from t
end-select`,
    { sql: table("('x','1',0), ('x','2',0), ('y','3',0)"), sections: note },
  );
  expect(lines).toEqual(['1', '2', 'total', 'turn', '3', 'total']);
});

test.each([
  [
    'its own level, but before a deeper one',
    ["a 1 before=note('b1')", "a 1 procedure=note('p1')", "b 2 before=note('b2')"],
    'b1 b2 b1 p1 b2',
  ],
  ['the change of an outer level', ['a 1', "b 2 procedure=note('p2')", "n 3 before=note('b3')"], 'b3 p2 b3'],
  [
    'a deeper BEFORE if its value is the same',
    ['a 1', "n 2 procedure=note('p2')", "b 3 before=note('b3')"],
    'b3 b3 p2',
  ],
])('a PROCEDURE runs once, after %s', (_, fields, wanted) => {
  const items = fields.map((field, index) => field.replace(' ', ` &c${index} () on-break print=never level=`));
  const options = { sql: table("('x','1',0), ('y','2',0)"), sections: note };
  expect(runBody(`begin-select\n${items.join('\n')}\nfrom t\nend-select`, options).lines.join(' ')).toBe(wanted);
});

test('a break of a later field does not hide the next break of an earlier one on its level', () => {
  const { lines } = runBody(
    `begin-select
a () on-break level=1 print=never after=note('total')
b () on-break level=1 print=never
from t
end-select`,
    { sql: table("('x','1',0), ('x','2',0), ('y','2',0), ('y','2',0)"), sections: note },
  );
  expect(lines).toEqual(['total', 'total', 'total']);
});

test('EXIT-SELECT still closes the last group; NULL and empty text are one group', () => {
  const { lines } = runBody(
    `begin-select
a () on-break print=never after=note('total')
b
  show &b
  if &b = '2'
    exit-select
  end-if
from t
end-select`,
    { sql: table("(null,'1',0), ('','2',0), ('y','3',0)"), sections: note },
  );
  expect(lines).toEqual(['1', '2', 'total']);
});

test('an outer break reprints an inner level that a procedure prints', () => {
  const { pages } = runBody('begin-select\na (+1,1) on-break level=1\nb\n do inner\nfrom t\nend-select', {
    sql: table("('x','1',0), ('x','1',0), ('y','1',0)"),
    sections: procedure('inner', 'print &b (,3) on-break level=2'),
    setup: layout(9, 9),
  });
  expect(pages).toEqual([['', 'x 1', '', 'y 1']]);
});

test("totals on two levels agree with SQL's GROUP BY", () => {
  const key = fc.constantFrom('p', 'q', 'r');
  const rows = fc.array(fc.tuple(key, key, fc.integer({ min: -1e11, max: 1e11 })), { minLength: 1, maxLength: 40 });
  const total = (name, keys) =>
    procedure(name, `let $sum = to_char(#${name} * 100)\nshow ${keys} ' ' $sum\nlet #${name} = 0`);
  const body = `begin-select
a () on-break level=1 print=never save=$a after=outer
b () on-break level=2 print=never save=$b after=inner
n
  add &n to #inner
  add &n to #outer
from t order by a, b
end-select`;
  fuzz(
    rows,
    (values) => {
      const { lines, query } = runBody(body, {
        sql: table(values.map(([a, b, cents]) => `('${a}', '${b}', ${(cents / 100).toFixed(2)})`).join()),
        sections: total('inner', '$a $b') + total('outer', "$a '~'"),
        setup: declare('decimal(20) #inner #outer'),
      });
      const cents = 'sum(cast(round(n * 100) as integer))';
      const groups = query(
        `select a || b, ${cents} from t group by 1 union all select a || '~', ${cents} from t group by 1 order by 1`,
      );
      expect(lines).toEqual(groups.map((group) => group.join(' ')));
    },
    40,
  );
});

test.each(['a (,1)', 'a (1,1)', "'' &outer (,9) on-break\na (,1)"])(
  'SKIPLINES on %j moves all the lines of a listing',
  (field) => {
    const { pages } = runBody(
      `begin-select\n${field} on-break skiplines=1\nb (2,1)\n  next-listing\nfrom t\nend-select`,
      {
        sql: table("('x','1',0), ('y','2',0), ('z','3',0)"),
        setup: layout(6, 12),
      },
    );
    expect(pages).toEqual([
      ['x', '1', '', 'y', '2'],
      ['z', '3'],
    ]);
  },
);
