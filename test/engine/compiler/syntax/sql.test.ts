import { describe, expect, it } from 'vitest';
import { inProgram, parseText, sketch } from './support';

function paragraph(source: string) {
  const { program, diagnostics } = parseText(inProgram(source));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return program.sections[0].body[0];
}

function selectList(source: string): string {
  const { prefix, columns, body } = paragraph(`begin-select\n${source}\nfrom t\nend-select`);
  return sketch({ prefix, columns, body });
}

const statements = (source: string) =>
  sketch(paragraph(`begin-sql\n${source}\nend-sql`).statements.map(({ sql }) => sql));

describe('the columns of BEGIN-SELECT', () => {
  it.each([
    '  if &a = 1\nor &a = 2\n  end-if',
    "  let $x = &a\n|| 'b'",
    '  let #x = &a *\n2',
    "  do p(&a,\n'b')",
    "  string &a 'b'\nby ',' into $x",
    '  show &a edit 99%',
  ])('do not take in the command %j', (command) => {
    expect(paragraph(`begin-select\na\n${command}\nb\nfrom t\nend-select`).columns).toHaveLength(2);
  });

  it.each([
    [
      'name\nt.city, zip,',
      '{columns=[{sql=["name"] variable=&name}, {sql=["t.city"] variable=&t.city}, {sql=["zip"] variable=&zip}]}',
    ],
    ['count (name) &n', '{columns=[{sql=["count (name)"] variable=&n}]}'],
    ['count (1) &n (,1)', '{columns=[{sql=["count (1)"] variable=&n}] body=[{print value=&n (,1)}]}'],
    [
      'c.price * b.quantity (,+1,13) edit $$$$,$$0.99',
      '{columns=[{sql=["c.price * b.quantity"] variable=&column 1}] body=[{print value=&column 1 (,+1,13) format=‹$$$$,$$0.99›}]}',
    ],
    ['-a &x\nb\n-1 &y', '{columns=[{sql=["-a"] variable=&x}, {sql=["b"] variable=&b}, {sql=["-1"] variable=&y}]}'],
    ['f(1) ||\nb &x', '{columns=[{sql=["f(1) || b"] variable=&x}]}'],
    ["'Y'", '{columns=[{sql=["\'Y\'"] variable=&column 1}]}'],
    [
      "a || ' ' || b &full=char (+1,1)\n    on-break before=head\n    level=1",
      '{columns=[{sql=["a || \' \' || b"] variable=&full declaredType=text}] body=[{print value=&full (+1,1) onBreak={print=change before=head level=1}}]}',
    ],
    ['a.x(+1,1)', '{columns=[{sql=["a.x"] variable=&a.x}] body=[{print value=&a.x (+1,1)}]}'],
    ['f($x, &other.col) + &y &syn', '{columns=[{sql=["f(", $x, ", ", &other.col, ") + ", &y] variable=&syn}]}'],
    ['[$column] &c = number', '{columns=[{sql=[[$column]] variable=&c declaredType=number}]}'],
    ['/*+ rule */\ndistinct a', '{prefix=DISTINCT /*+ rule */ columns=[{sql=["a"] variable=&a}]}'],
    ['(select max(x)\nfrom u) &top', '{columns=[{sql=["(select max(x) from u)"] variable=&top}]}'],
    [
      "case when a = 1\n  then 'x'\n  else 'y'\nend &kind",
      "{columns=[{sql=[\"case when a = 1 then 'x' else 'y' end\"] variable=&kind}]}",
    ],
    ['a +\nb\n  &sum', '{columns=[{sql=["a + b"] variable=&sum}]}'],
    ["a -- the first\nb /* isn't it */ ! note", '{columns=[{sql=["a"] variable=&a}, {sql=["b"] variable=&b}]}'],
    ['position\nopen', '{columns=[{sql=["position"] variable=&position}, {sql=["open"] variable=&open}]}'],
    [
      '  if &a = 1\na (1,1)\n  end-if\nskip:',
      '{columns=[{sql=["a"] variable=&a}] body=[{if condition=(&a = 1) body=[{print value=&a (1,1)}]}, {label name=skip}]}',
    ],
    [
      'a\n  get $x\n    from rows(0)',
      '{columns=[{sql=["a"] variable=&a}] body=[{get targets=[$x] row={array=rows index=0}}]}',
    ],
    ['a\nlet #b = 1', '{columns=[{sql=["a"] variable=&a}] body=[{let target=#b value=1}]}'],
    ['a\n  exit-select', '{columns=[{sql=["a"] variable=&a}] body=[exit-select]}'],
    ['decode(a, -\n1, b -\nc) -\n&d', '{columns=[{sql=["decode(a, 1, b - c)"] variable=&d}]}'],
  ])('%j', (source, tree) => {
    expect(selectList(source)).toBe(tree);
  });
});

describe('the statements of BEGIN-SQL', () => {
  it.each([
    [
      'update t set a = $a, b = #b-1 where c = &t.c and d = v$x and e# = 1',
      '[["update t set a = ", $a, ", b = ", #b-1, " where c = ", &t.c, " and d = v$x and e# = 1"]]',
    ],
    [
      "delete from t;\ninsert into t values (';', 'a!!b');",
      '[["delete from t"], ["insert into t values (\';\', \'a!b\')"]]',
    ],
    ['begin\n  $x := f(#n);;\nend;;;\ncommit', '[["begin ", $x, " := f(", #n, "); end;"], ["commit"]]'],
    [
      "delete from ps_[$suffix] where a = '[$b] $c' [#n] \\$old\\",
      '[["delete from ps_", [$suffix], " where a = \'", [$b], " $c\' ", [#n], " ", [$old]]]',
    ],
    [
      "update t set a = b -\n  c -- it's dropped\nwhere x != 1 ! and this\n  and y !!= 2",
      '[["update t set a = b - c  where x != 1 and y != 2"]]',
    ],
    [
      'update [order lines] set "a$b" = \'one\n  two\' /* $kept; */',
      '[["update [order lines] set "a$b" = \'one two\' /* $kept; */"]]',
    ],
  ])('%j', (source, tree) => {
    expect(statements(source)).toBe(tree);
  });
});

describe('the rest of BEGIN-SELECT', () => {
  it('takes flags and options in any order, also on indented lines', () => {
    const header = "begin-select -B100 loops=5 -db'DSN=hr'\n  on-error = failed('q')\n  distinct";
    const { prefix, loops, onError, connection } = paragraph(`${header}\na\nfrom t\nend-select`);
    expect([prefix, sketch(loops), sketch(onError), connection]).toEqual(['DISTINCT', '5', "failed('q')", 'DSN=hr']);
  });

  it('reads everything after FROM as SQL, however it is indented', () => {
    const { from } = paragraph(
      '  begin-select\na\n  FROM [t:$table]\n  where b in (\n#n)\n  union select 1\n  end-select',
    );
    expect(sketch(from)).toBe('["FROM ", [t:$table], " where b in ( ", #n, ") union select 1"]');
  });
});
