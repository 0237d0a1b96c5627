import { describe, expect, it } from 'vitest';
import { compile } from '../../../../../engine/compiler';
import { findWarnings } from '../../../../../engine/compiler/check/warnings';
import { inProgram, inSetup, sourceOf } from '../../syntax/support';

function warningsOf(source: string, options = {}) {
  const compiled = compile(sourceOf(source.includes('begin-program') ? source : inProgram(source), options));
  return findWarnings(compiled, compiled.symbols).map((warning) => {
    const { column, length } = warning.place;
    return { ...warning, marked: compiled.lineText(warning.place).slice(column - 1, column - 1 + length) };
  });
}

/** The code of each warning, and the text that it marks. */
const found = (source: string, options?) => warningsOf(source, options).map(({ code, marked }) => `${code} ${marked}`);

const procedure = (header: string, body: string) => `begin-procedure ${header}\n${body}\nend-procedure\n`;
const withLocal = (main: string, body: string) => inProgram(`${main}\ndo inner`) + procedure('inner local', body);
const withHeading = (lines: number, body: string) => `begin-heading ${lines}\n${body}\nend-heading\n${inProgram('')}`;
const query = (where: string) => `begin-select\na\nfrom t where ${where}\nend-select`;
const cases = (whens: string) => `input #n\nevaluate #n\n${whens}\nend-evaluate`;

describe('warns of', () => {
  it.each([
    ['a variable never set', 'show #total', ['10401 #total']],
    ['a variable never read', 'let #spare = 1', ['10402 #spare']],
    ['a counter that only counts', 'add 1 to #a\nlet #b = #b + 1', ['10402 #a', '10402 #b']],
    ['a status of OPEN that is ignored', "open 'f' as 1 for-reading status=#s", ['10402 #s']],
    ['a global read without its underscore', withLocal('input $sep\nshow $sep', 'show $sep'), ['10403 $sep']],
    ['a global set without its underscore', withLocal('input #n\nshow #n', 'move 1 to #n'), ['10403 #n']],
    ['a reserved variable without its underscore', withLocal('', 'show #end-file'), ['10403 #end-file']],
    ['a local read with an underscore', withLocal('', 'input #n\nshow #n #_n'), ['10404 #_n']],
    ['a subtraction with no blanks', 'input #a\nlet #b = #a-1 + #a-#b\nshow #a #b', ['10405 #a-1']],
    ['a subtraction outside an expression', 'input #a\nshow #a #a-#b', ['10405 #a-#b']],
    ['a sum in a position', 'input #row\nprint #row (#row+1,1)', ['10405 #row+1']],
    ['a comma after a name', 'input $a\nshow $a $a, 1', ['10405 $a,']],
    ['an assignment that SHOW swallowed', "show 'a'\n#n=1", ['10406 #n=1']],
    ['an assignment taken for a mask', "display 'a'\n#n=1", ['10406 #n=1']],
    ['text compared with a number', 'input $a\nif $a > 5 or length($a) = $a\nend-if', ['10407 >', '10407 =']],
    ['a WHEN of the other kind', cases("when = 'x'"), ["10407 'x'"]],
    ['a number joined to text', "input #n\nlet $a = 'n' || #n\nshow $a", ['10408 #n']],
    ['a date compared as text', "let $d = datenow()\nmove $d to $e\nif $e < '01-JAN-20'\nend-if", ['10409 $e']],
    ['a procedure never called', inProgram('') + procedure('Spare', 'do spare'), ['10410 Spare']],
    ['a repeated WHEN', cases('when = 1\nbreak\nwhen = 2\nWHEN = 1.0'), ['10411 WHEN']],
    ['a WHEN inside an earlier range', cases('when > 5\nbreak\nWHEN >= 10\nwhen >= 5'), ['10411 WHEN']],
    ['a position outside the page', "print 'a' (63,133)", ['10412 63', '10412 133']],
    ['a line below the body', `begin-footing 2\nend-footing\n${inProgram('position (61)')}`, ['10412 61']],
    ['a heading that prints too low', withHeading(2, "print 'a' (3,1)"), ['10413 (3,1)']],
    ['a line feed after a literal', withHeading(2, "print 'abc' (1,130)\nprint '-' (+1,1)"), ['10413 (+1,1)']],
    ['a line feed after a fill', withHeading(2, "print '-' (2,1,132) fill\nprint 'a' (,1)"), ['10413 (,1)']],
    ['a line feed after a mask', withHeading(1, "print 1 (1,128) edit 999pf\nprint 'a' ()"), ['10413 ()']],
    [
      'a heading that creeps too low',
      withHeading(2, "print 'a' (+1)\ndo more") + procedure('more', 'page-number (+1)'),
      ['10413 (+1)'],
    ],
    ['an answer pasted into SQL', `input $a\nlet $w = 'b = ' || upper($a)\n${query('[$w] and [$w]')}`, ['10414 $w']],
    [
      'an answer in a command',
      inProgram('input $a\ndo run($a)') + procedure('run($c)', 'call system using $c #s'),
      ['10415 $c'],
    ],
  ])('%s', (_what, source, expected) => {
    expect(found(source)).toEqual(expected);
  });

  it('the nearest name, from both sides', () => {
    expect(warningsOf('let #total = 1\nshow #totl').map(({ hint }) => hint)).toEqual([
      'Did you mean #totl?',
      'Did you mean #total?',
    ]);
    expect(warningsOf('show #page-cuont')[0].hint).toBe('Did you mean #page-count?');
  });
});

describe('says nothing of', () => {
  it.each([
    ['reserved variables', 'move 1 to #return-status\nshow $sql-error'],
    ['a value that a procedure returns', inProgram('do get(#n)\nshow #n') + procedure('get(:#out)', 'move 1 to #out')],
    ['a variable that PL/SQL sets', 'begin-sql\nbegin $a := 1;; end;;\nend-sql\nshow $a'],
    ['fields that must be taken but are not wanted', "unstring 'a b' by ' ' into $first $second\nshow $second"],
    ['the status of an optional argument', 'input $a status=#s batch-mode\nshow $a'],
    ['the file number #1, and an empty paste', `close #1\n${query('1 = 1 [$extra]')}`],
    ['what only #DEBUG lines use', inProgram('move 1 to #n\n#debug show #n\n#debug do dump') + procedure('dump', '')],
    ['a name that ends in a number', 'input #a\ninput #a-1\nshow #a #a-1'],
    [
      'a declared date',
      `${inSetup('declare-variable date $d end-declare')}${inProgram("let $d = datenow()\nif $d < '20200101'\nend-if")}`,
    ],
    ['a date tested for being empty', "let $d = datenow()\nif $d = ''\nend-if"],
    ['a repeated WHEN after one that goes on', cases('when = 1\ncommit\nwhen = 1\nbreak')],
    ['a position that fits the largest page', inSetup('page-size 100 200') + inProgram("print 'a' (100,200)")],
    ['a frame that a heading draws round the body', withHeading(2, "graphic (9,1,5) box 1\nprint ' ' (+1)")],
    ['lines that only one branch of a heading takes', withHeading(2, "if 1\nposition (+1)\nend-if\nprint 'a' (+1)")],
    ['an answer that is bound, or a number', `input $a\ninput $n type=integer\n${query('b = $a and c = [$n]')}`],
    ['an answer that only chooses', `input $a\nlet $w = cond($a = 'y', 'b = 1', 'b = 2')\n${query('[$w]')}`],
    ['names that a missing include may use', `#include 'gone'\n${inProgram('move $a to $b')}${procedure('hook', '')}`],
    ['names that a faulty command may use', 'let #a = (\nshow #a'],
  ])('%s', (_what, source) => {
    expect(found(source)).toEqual([]);
  });

  it('what a library offers and this program does not use', () => {
    const library = procedure('used', 'move $option to $result') + procedure('unused local', 'if $a = 1\nend-if');
    expect(found(`#include 'lib'\n${inProgram('do used')}`, { files: { lib: library } })).toEqual([]);
  });
});

describe('a comment', () => {
  it.each([
    ['show #a ! squire-ignore', []],
    ['! SQUIRE-IGNORE 10402, 10401: set by the caller\nshow #a', []],
    ['show #a ! squire-ignore 10402', ['10401 #a']],
    ['show #a ! squire-ignore\nshow #b', ['10401 #b']],
  ])('silences as %j says', (source, expected) => {
    expect(found(source)).toEqual(expected);
  });

  it("silences the parser's warnings, but no error", () => {
    const { diagnostics } = compile(sourceOf(inProgram('move 1 to $a edit 9 ! squire-ignore\nmove 1 ! squire-ignore')));
    expect(diagnostics.map(({ code }) => code)).toEqual([10204]);
  });
});
