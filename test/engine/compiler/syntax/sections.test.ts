import { describe, expect, it } from 'vitest';
import { scopeOf } from '../../../../engine/compiler/syntax';
import { faults, inProgram, parseText, sketch } from './support';

describe('sections', () => {
  it.each([
    ['begin-procedure Sum', '', '[]', '#a'],
    ['begin-procedure\n  Sum', '', '[]', '#a'],
    ['begin-procedure Sum (#y))', 'sum', '[{variable=#y@sum}]', '#a@sum'],
    ['begin-procedure Sum LOCAL', 'sum', '[]', '#a@sum'],
    ['begin-procedure Sum()', 'sum', '[]', '#a@sum'],
    ['begin-procedure Sum ($x,\n  : #y)', 'sum', '[{variable=$x@sum}, {variable=#y@sum returned=true}]', '#a@sum'],
  ])('gives %j its scope', (header, scope, parameters, variable) => {
    const [procedure] = parseText(`${header}\n  move #a to #_b\nend-procedure Sum`).program.sections;
    expect([procedure.name, procedure.title.value, scopeOf(procedure)]).toEqual(['sum', 'Sum', scope]);
    expect(sketch(procedure.parameters)).toBe(parameters);
    expect(sketch(procedure.body)).toBe(`[{move source=${variable} target=#b}]`);
  });

  it('ignores the lines after END-PROCEDURE up to the next command', () => {
    const { diagnostics } = parseText('begin-procedure a\nend-procedure\n  a\n*****\ncommit');
    expect(faults(diagnostics)).toEqual(['3:3 10234w', '4:1 10234w', '5:1 4702']);
  });

  it('reads what a heading is for', () => {
    const { sections } = parseText('begin-heading 3 for-reports=(A, b) for-tocs=(all)\nend-heading').program;
    expect(sections).toMatchObject([{ kind: 'heading', lines: 3, forReports: ['a', 'b'], forTocs: ['all'] }]);
  });

  it('takes either closer for the program, a name after its opener, and SETUP anywhere', () => {
    const { program, diagnostics } = parseText('begin-report Main\nend-program\nbegin-setup\nend-setup');
    expect([program.sections.map(({ kind }) => kind), diagnostics]).toEqual([['program', 'setup'], []]);
  });
});

describe('a lenient reading', () => {
  it.each([
    ['bare commands', 'create-array name=a size=1 field=b:char\nbreak\nprint &a (1,1) on-break after=x', []],
    ['bare declarations', 'declare-layout a\nend-declare\nbegin-sql on-error=skip\ndrop table t\nend-sql', []],
    ['a list of columns', 'a.emplid\na.name &name', ['1:1 10230w']],
    ['a list of WHENs', "when = 'a'\n  break", ['1:1 10230w']],
    ['a missing include', `#include 'gone.sqc'\n${inProgram('do there')}`, ['1:10 4713w']],
    ['columns in a missing include', inProgram("begin-select\n#include 'gone.sqc'\nend-select"), ['3:10 4713w']],
    [
      'a FROM for each database, in an include',
      'begin-select\na\n#ifdef ORACLE\nfrom dual\n#endif\n#ifdef DB2\nfrom one\n#endif\nend-select',
      [],
    ],
    [
      'an IF for each platform, after a missing include',
      `#include 'gone.sqc'\n${inProgram('#ifdef NT\nif 1\n#endif\n#ifdef UNIX\nif 2\n#endif\nend-if')}`,
      ['1:10 4713w'],
    ],
    ['a FROM in an undefined name', inProgram('begin-select\na\n{TABLES}\nend-select'), ['4:1 4707w']],
    ['an undefined name, once', inProgram('print {A} ({A}) edit\n{A}\nif {A} {A}\nend-if'), ['2:7 4707w']],
    ['an undefined name in a condition', "#if {A} {B}\n#else\n#endif\n#include '{A}.sqc'", ['1:5 4707w', '1:9 4707w']],
  ])('accepts %s', (_what, source, expected) => {
    expect(faults(parseText(source, { lenient: true }).diagnostics)).toEqual(expected);
  });

  it.each([
    ['a fault among bare commands', 'let #a = 1\nmove 1 #a', ['2:8 10203']],
    ['a command outside the sections of a program', `show 'a'\n${inProgram('')}`, ['1:1 4702']],
    ['an IF that a whole program leaves out', inProgram('#ifdef UNIX\nif 2\n#endif\nend-if'), ['5:1 10208']],
    ['text between procedures', 'Written by me\nbegin-procedure a\nend-procedure', ['1:1 4702']],
  ])('still refuses %s', (_what, source, expected) => {
    expect(faults(parseText(source, { lenient: true }).diagnostics)).toEqual(expected);
  });
});
