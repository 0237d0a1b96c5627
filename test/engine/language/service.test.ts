import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LanguageService } from '../../../engine/language';
import { scratchFolder } from '../../support/tools';

const library = `#define Page-Width 80
!**************
! Adds the tax.
!**************
begin-procedure Add-Tax(#net, :#gross)
  let #gross = #net * #_Rate
end-procedure
`;

const program = (body = '', local = '') => `#include 'lib.sqc'
begin-setup
  create-array name=sums size=3 field=amount:number
end-setup
begin-program
  let #Rate = 1.2
  do add-tax(1, #total)
again:
  show #total {page-width}
${body}
end-program
begin-procedure people local
begin-select
name &who
from customers
end-select
${local}
end-procedure
`;

const tables = [
  { name: 'CUSTOMERS', columns: [{ name: 'NAME', type: 'text' }] },
  { name: 'ORDERS', columns: [{ name: 'AMOUNT', type: 'number' }] },
];

/** The texts are open and unsaved, `|` is the cursor, and the library is on disk. */
function ask(texts, args = []) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'lib.sqc'), library);
  const open = Object.entries(texts).map(([name, text]) => {
    return { path: join(folder, name), text: text.replace('|', ''), invocation: { args, folder } };
  });
  const before = Object.values(texts)[0].split('|')[0].split('\n');
  const question = { file: open[0], open, line: before.length, column: before.at(-1).length + 1 };
  return { service: new LanguageService({}), question, folder };
}

const at = (place) => place && `${basename(place.file)}:${place.line}`;

describe('the report', () => {
  const reportOf = (...given) => {
    const { service, question } = ask(...given);
    return service.report(question);
  };
  const errors = ({ marks }) => marks.filter(({ severity }) => severity === 'error').map(({ place }) => at(place));

  it('has the outline of the file alone', () => {
    const { outline } = reportOf({ 'a.sqr': program() });
    expect(outline.map(({ name, detail, place, lastLine }) => [name, detail, place.line, lastLine])).toEqual([
      ['lib.sqc', '', 1, 1],
      ['setup', '', 2, 4],
      ['program', '', 5, 11],
      ['people', 'local', 12, 18],
    ]);
    expect(outline[3].children.map(({ name }) => name)).toEqual(['select from customers']);
  });

  it('warns of a function that an extension may define, and loads none', () => {
    const { service, question, folder } = ask({ 'a.sqr': program('  let #total = twice(1)') });
    writeFileSync(join(folder, 'pssqr.ini'), '[SQR Extension]\nmissing.cjs=');
    const report = service.report(question);
    expect(errors(report)).toEqual([]);
    expect(report.marks).toContainEqual(expect.objectContaining({ code: 11070, severity: 'warning' }));
  });

  it('writes a pasted variable in the outline as the program does', () => {
    const text = 'begin-program\nbegin-select\na\nfrom [$owner]jobs\nend-select\nend-program\n';
    const { outline } = reportOf({ 'a.sqr': text });
    expect(outline[0].children.map(({ name }) => name)).toEqual(['select from [$owner]jobs']);
  });

  it('has errors and warnings', () => {
    const { marks } = reportOf({ 'a.sqr': program('  do missing', '  show #_totl &who') });
    expect(marks[0]).toMatchObject({ severity: 'error', place: { line: 10, column: 6, length: 7 } });
    expect(marks).toContainEqual(
      expect.objectContaining({ severity: 'warning', text: expect.stringContaining('totl') }),
    );
  });

  it('follows the flags, and survives bad ones', () => {
    const texts = { 'a.sqr': program('#debugx do missing') };
    expect(errors(reportOf(texts))).toEqual([]);
    expect(errors(reportOf(texts, ['-DEBUGX']))).toEqual(['a.sqr:10']);
    expect(errors(reportOf(texts, ['-ZIFnone.ini']))).toEqual(['a.sqr:1']);
  });

  it('reads an include as a part of the open program, and marks its error at the #INCLUDE', () => {
    const include = library.replace('let #gross', 'do missing\n let #gross');
    expect(errors(reportOf({ 'lib.sqc': include, 'a.sqr': program() }))).toEqual(['lib.sqc:6']);
    expect(reportOf({ 'a.sqr': program(), 'lib.sqc': include }).marks.at(-1).text).toMatch(/^In lib.sqc, line 6: /);
  });

  it('asks of an include on its own only what it can know', () => {
    expect(errors(reportOf({ 'b.sqc': 'begin-procedure b\n do elsewhere\n show {size}\nend-procedure' }))).toEqual([]);
    expect(errors(reportOf({ 'b.sqc': 'create-array name=a size=1 field=b:char' }))).toEqual([]);
    expect(errors(reportOf({ 'b.sqc': 'begin-procedure b\n let #a = (\nend-procedure' }))).toEqual(['b.sqc:2']);
  });
});

describe('completion', () => {
  function offered(text, withTables = true) {
    const { service, question } = ask({ 'a.sqr': text });
    if (withTables) service.setTables({ program: question.file.path, tables });
    const { from, items, wantsTables } = service.complete(question);
    return { labels: items.map(({ label }) => label), replaced: question.column - from, wantsTables };
  }

  it.each([
    ['  pri|', 3, 'print', 'substr'],
    ['  END-I|', 5, 'END-IF', 'end-if'],
    ['#inc|', 4, '#include', 'print'],
    ["  print 'a' (1,1) bo|", 2, 'bold', 'show'],
    ['  let $a = sub|', 3, 'substr', 'subtract'],
    ['  let #a = sums.a|', 6, 'sums.amount', 'print'],
    ['  show #ra|', 3, '#Rate', '#ra'],
    ['  show #|', 1, '#page-count', '#net'],
    ['  do |', 0, 'Add-Tax', 'print'],
    ['  print $a () on-break after=pe|', 2, 'people', 'bold'],
    ["  show 'a {pa|}'", 2, 'Page-Width', 'print'],
    ['  goto a|', 1, 'again', 'add'],
    ['  declare-layout a\n    ori|\n  end-declare', 3, 'orientation', 'print'],
    ['begin-select\nam|\nfrom orders\nend-select', 2, 'AMOUNT', 'NAME'],
    ['begin-select\nc.|\nfrom orders o,\n  customers c\nend-select', 0, 'NAME', 'AMOUNT'],
    ['begin-select\na\nfrom orders, cu|\nend-select', 2, 'CUSTOMERS', 'AMOUNT'],
    ['begin-select\na\n  pos|\nfrom orders\nend-select', 3, 'position', 'AMOUNT'],
    ['begin-sql\nupdate orders set |\nend-sql', 0, 'AMOUNT', 'ORDERS'],
    ['begin-sql\ndelete from orders where a = #|\nend-sql', 1, '#total', 'AMOUNT'],
  ])('in %j', (body, replaced, wanted, unwanted) => {
    const found = offered(program(body));
    expect(found.labels).toContain(wanted);
    expect(found.labels).not.toContain(unwanted);
    expect(found.replaced).toBe(replaced);
  });

  it('marks the globals in a local procedure', () => {
    expect(offered(program('', '  show #|')).labels).toEqual(expect.arrayContaining(['#_Rate', '#_page-count']));
    expect(offered(program('', '  show &|')).labels).toEqual(['&who']);
  });

  it.each(['  ! pri|', "  show 'a pri|", 'begin-document (1,1)\npri|\nend-document'])(
    'offers nothing in %j',
    (body) => {
      expect(offered(program(body)).labels).toEqual([]);
    },
  );

  it('says when it could use the tables', () => {
    expect(offered(program('begin-select\na\nfrom |\nend-select'), false)).toMatchObject({
      labels: [],
      wantsTables: true,
    });
  });
});

it.each([
  ['do add-t|ax(1, #a)', /^begin-procedure Add-Tax \(#net, :#gross\) Adds the tax.\nDefined in lib.sqc/, 'lib.sqc:5'],
  ['show #ra|te', /^number #Rate Global; first set in a.sqr, line 6/, 'a.sqr:6'],
  ['show {page-w|idth}', /^#define page-width 80/, 'lib.sqc:1'],
  ['let #a = su|ms.amount(0)', /size=3\n {2}field=amount:number/, 'a.sqr:3'],
  ['goto ag|ain', /^again:/, 'a.sqr:8'],
  ["#include 'l|ib.sqc'", /lib\.sqc$/, 'lib.sqc:1'],
  ['pri|nt 1 ()', /^PRINT/i, undefined],
  ['let $a = ltr|im($b, $c)', /^ltrim\(/i, undefined],
  ['show #page-c|ount', /page/, undefined],
])('explains %j and finds its definition', (body, help, definition) => {
  const { service, question } = ask({ 'a.sqr': program(body) });
  const { code, summary } = service.hover(question);
  expect(`${code} ${summary}`).toMatch(help);
  expect(at(service.definition(question))).toBe(definition);
});

it('answers at any point of a program that is cut short anywhere', () => {
  const text = program('begin-sql\nupdate orders set amount = #total\nend-sql', "  show &who '{page-width}'");
  const { service, question } = ask({ 'a.sqr': text });
  for (let length = 0; length <= text.length; length += 3) {
    const lines = text.slice(0, length).split('\n');
    const file = { ...question.file, text: lines.join('\n') };
    const cut = { file, open: [file], line: lines.length, column: lines.at(-1).length + 1 };
    expect(service.report(cut).outline.map(({ name }) => name)).not.toContain('');
    expect(service.complete(cut).from).toBeLessThanOrEqual(cut.column);
    expect(service.hover(cut)?.place.line ?? cut.line).toBe(cut.line);
  }
});

it('completes from an excerpt alone', () => {
  const { service, question } = ask({ 'a.sqr': program('', '  show &|') });
  service.report(question);
  const file = { ...question.file, text: undefined };
  const excerpt = { firstLine: 12, text: question.file.text.split('\n').slice(11).join('\n') };
  expect(service.complete({ ...question, file, open: [file], excerpt }).items).toMatchObject([{ label: '&who' }]);
});

it('tells a local from the global of the same name, also from inside an include', () => {
  const definition = (written) => {
    const { service, question } = ask({ 'lib.sqc': library.replace('#_Rate', written), 'a.sqr': program() });
    return at(service.definition(question));
  };
  expect([definition('#_Ra|te'), definition('#Ra|te')]).toEqual(['a.sqr:6', 'lib.sqc:6']);
});
