import { expect, test } from 'vitest';
import { compile } from '../../../../engine/compiler';
import { effectsOf } from '../../../../engine/compiler/check/effects';
import { procedure } from '../../../support/programs';

function compiled(source) {
  const file = '/reports/main.sqr';
  return compile({ file, folder: '/reports', includeFolders: [], overlays: new Map([[file, source]]) });
}

const faults = (source) => compiled(source).diagnostics.map(({ place, text }) => `${place.line}: ${text}`);
const program = (body, rest = '') => `begin-program\n${body}\nend-program\n${rest}`;
const setup = (body) => `begin-setup\n${body}\nend-setup\n${program('')}`;
const array = 'create-array name=t size=2 field=n:number field=s:char';

test.each([
  ['', '1: The program has no BEGIN-PROGRAM section.'],
  [program('', program('')), '4: A program has only one BEGIN-PROGRAM section.'],
  [program('do pay'), '2: There is no procedure named pay.'],
  [program('', procedure('a', '') + procedure('A', '')), '7: The procedure a is declared twice.'],
  [program('do p(1, 2)', procedure('p(#a)', '')), '2: p takes 1 argument, not 2.'],
  [program("do p('x')", procedure('p(#a)', '')), '2: The argument #a of p takes a number.'],
  [
    program('do p(1)', procedure('p(:#a)', '')),
    '2: p returns a value in :#a, so that argument must be a $ or # variable.',
  ],
  [program("let $a = substr('x', 1)"), '2: substr takes 3 arguments, not 2.'],
  [program('let $a = datetostr()'), '2: datetostr takes 1 to 2 arguments, not 0.'],
  [program('let #a = lenght($s)'), '2: Unknown function or variable in expression: lenght'],
  [program('show &nowhere'), '2: Referenced variable not defined: no query defines &nowhere.'],
  [program('begin-select\na &x\nb &x\nfrom t\nend-select'), '4: The column &x is defined twice.'],
  [program('goto out'), '2: There is no label out: in this section or paragraph.'],
  [
    program('goto in\nbegin-select\na\nin:\nfrom t\nend-select'),
    '2: There is no label in: in this section or paragraph.',
  ],
  [program('a:\na:'), '3: The label a is declared twice.'],
  [program('put 1 into t(0)'), '2: There is no array named t.'],
  [program(`${array}\nlet t.m(0) = 1`), '3: There is no field of t named m.'],
  [program(`${array}\nput 1 'a' 2 into t(0)`), '3: 3 values cannot pair with 2 fields of the array t.'],
  [program(`${array}\nget $s from t(0) n`), '3: The field n holds numbers, and this value does not fit it.'],
  [
    program('create-array name=t size=900000000 field=n:number'),
    '2: The array t would hold more than 100,000,000 values.',
  ],
  [program('move $current-date to #n'), '2: A date and a number cannot be converted into each other.'],
  [program('show $current-date money'), '2: MONEY cannot be used to edit a date.'],
  [program("lookup codes 'a' $b"), '2: There is no lookup table named codes.'],
  [program('use-report other'), '2: There is no report named other.'],
  [setup('declare-report r\nlayout=wide\nend-declare'), '2: There is no layout named wide.'],
  [setup('declare-layout l\nleft-margin=9\nend-declare'), '2: This layout gives a page of 60 lines by -10 columns.'],
  [
    setup('declare-layout l\ntop-margin=2ft\nend-declare'),
    '2: TOP-MARGIN must be a length, such as 0.5, 12pt or 20mm, not "2ft".',
  ],
  [
    program('', 'begin-heading 62\nend-heading'),
    '4: A heading of 62 and a footing of 0 lines leave no body on a page of 62.',
  ],
])('%j', (source, fault) => expect(faults(source)).toEqual([fault]));

test('all errors come in one pass, in source order', () => {
  expect(faults(program('do a\nlet #x =\ndo b')).map((fault) => fault[0])).toEqual(['2', '3', '4']);
});

test('a declaration with a syntax error is not also reported at each use', () => {
  expect(faults(program('create-array name=t field=n:number\nput 1 into t(0)'))).toHaveLength(1);
});

test('hints name the likely slip', () => {
  const hints = (source) => compiled(source).diagnostics.map(({ hint }) => hint);
  expect(hints(program('do print_totl', procedure('print_total', '')))).toEqual(['Did you mean print_total?']);
  expect(hints(program('begin-select\nid\nfrom t\nend-select', procedure('p local', 'show &id')))).toEqual([
    'In a local procedure, the global column is &_id.',
  ]);
});

test.each([
  ['', { lines: 60, columns: 75, leftMargin: 36 }],
  ['orientation=landscape', { lines: 45, columns: 100, paperWidth: 792 }],
  ['paper-size=(a4) left-margin=10mm right-margin=1cm', { lines: 64, columns: 74 }],
  ['paper-size=(com-10)', { orientation: 'landscape', paperWidth: 684 }],
  ['line-width=6 page-depth=720dp char-width=6 line-height=9', { lines: 8, columns: 72 }],
])('the layout "%s"', (options, wanted) => {
  expect(compiled(setup(`declare-layout default\n${options}\nend-declare`)).reports[0].info.layout).toMatchObject(
    wanted,
  );
});

test('effects list what a program can change', () => {
  const { program: tree } = compiled(
    program(`open 'a' as 1 for-reading record=9
open 'b' as 2 for-writing record=9
if 1 and delete('c')
call system using 'ls' #s
end-if
begin-sql
delete from t where a = #a
end-sql`),
  );
  expect(effectsOf(tree).map(({ kind, place, description }) => `${place.line} ${kind}: ${description}`)).toEqual([
    '3 files: Writes a file',
    '4 files: Deletes a file',
    '5 system: Runs a system command',
    '7 data: Runs the SQL delete from t where a = #a',
  ]);
});
