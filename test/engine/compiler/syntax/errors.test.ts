import { describe, expect, it } from 'vitest';
import { faults, inProgram, inSetup, parseText } from './support';

/** The one fault of a source, as the text that it marks and what it says. */
function fault(source: string): [string, string] {
  const { diagnostics, lineText } = parseText(source);
  expect(diagnostics.map(({ text }) => text)).toHaveLength(1);
  const [{ place, text, hint }] = diagnostics;
  return [lineText(place).slice(place.column - 1, place.column - 1 + place.length), `${text} ${hint ?? ''}`];
}

const select = (body: string) => `begin-select\n${body}\nfrom t\nend-select`;

describe('a faulty command', () => {
  it.each([
    ["prnt 'a' (1,1)", 'prnt', 'Unknown command: prnt Did you mean PRINT?'],
    ["show 'a'\nnew-pgae", 'new-pgae', 'Did you mean NEW-PAGE?'],
    ["move 1 to #a\nshwo 'a'", 'shwo', 'Did you mean SHOW?'],
    ['let #a = 1\n#b = 2', '#b', 'An assignment starts with LET.'],
    ["show 'a'\n  #b = 2", '#b', 'An assignment starts with LET.'],
    ['commit\nrows.n(1) = 2', 'rows.n(1)', 'An assignment starts with LET.'],
    ['let #a = totl + 1', 'totl', 'Unknown function or variable in expression: totl'],
    ['let #a = rows.n', 'rows.n', 'needs its element'],
    ['let #a = (1 + 2', 'let', 'LET ends too soon: it needs )'],
    ['let #a = 1 \u2013 2', '\u2013', 'U+2013'],
    ['let #a = 1e99999', '1e99999', 'too large'],
    ['let $a = "b"', '"b"', 'single quotes'],
    ['let a = 1', 'a', 'needs a variable here'],
    ["let $a = 'open\ncommit", "'open", 'no closing quote'],
    ['let &name = 1', '&name', 'cannot be changed'],
    ['get &name from rows(0)', '&name', 'cannot be changed'],
    ['add 1 to $a', '$a', 'needs a # variable'],
    ['move 1 into #a', 'into', 'MOVE needs TO here, not into'],
    ["show 'a' || $b", '||', 'Only LET, IF and WHILE take expressions'],
    ['do tidy(#a + 1)', '+', 'Only LET, IF and WHILE take expressions'],
    ["print 'a'", 'print', 'needs a position'],
    ["print 'a' (1,$b)", '$b)', 'needs a number'],
    ["print 'a' (1,1,-2)", '-2)', 'needs )'],
    ["print 'a' (1,1) bolt", 'bolt', 'PRINT does not take bolt Did you mean BOLD?'],
    ["print 'a' (1,1) constructor", 'constructor', 'does not take'],
    ['print #a (1,1) edit 9 money', 'money', 'EDIT and MONEY cannot be used together'],
    ["print 'a' (1,1) fill wrap 1 2", 'wrap', 'FILL and WRAP'],
    ['print $a (1,1) level=1', 'level', 'belongs to ON-BREAK'],
    ['print $a (1,1) keep-top', 'keep-top', 'belongs to WRAP'],
    ['print #a (1,1) on-break', 'on-break', 'numeric variable'],
    ['print $a (1,1) on-break after=x', 'after', 'only inside BEGIN-SELECT'],
    ['print $a (1,1) on-break print=often', 'often', 'ALWAYS, CHANGE, CHANGE/TOP-PAGE or NEVER'],
    [select('a (1,1) on-break procedure=x before=y'), 'before', 'PROCEDURE and BEFORE'],
    ['alter-printer font= pitch=10', 'pitch=10', 'a value for FONT'],
    ['print-bar-code (1,1) type=1 height=1', 'print-bar-code', 'needs TEXT'],
    ["open 'f' as 1 record=5", 'open', 'FOR-READING, FOR-WRITING or FOR-APPEND'],
    ['write 1 from #n', 'write', 'a colon and a length'],
    ['create-array name=a size=#n field=b:char', '#n', 'a whole number'],
    ['create-array name=a size=0 field=b:char', '0', 'SIZE must be from 1'],
    ['create-array name=a size=1 field=b:word', 'word', 'NUMBER, DECIMAL'],
    ['declare-variable\ndecimal(39) #a\nend-declare', '39', 'from 1 to 38'],
    ['declare-variable\ndate #a\nend-declare', '#a', 'needs a $ variable'],
    ['break', 'break', 'only inside WHILE or EVALUATE'],
    ['evaluate 1\nwhen = 1\ncontinue\nend-evaluate', 'continue', 'only inside WHILE'],
    ['exit-select', 'exit-select', 'only inside SELECT'],
    ['page-size 1 2', 'page-size', 'only in the SETUP section'],
    ['ask name', 'ask', 'only in the SETUP section'],
    ['begin-execute\nprocedure=x\nbegin-select\nend-execute', 'begin-execute', 'not supported'],
    ['print-table name=t', 'print-table', 'not supported'],
    ['alter-report pdf-security=(1)', 'pdf-security', 'not supported'],
    [select('*'), '*', 'cannot select *'],
    [select('[$column]'), '[$column]', 'needs a name and a type'],
    [select('a\n  b'), 'b', 'start it at the left margin'],
    [select('a &b &c'), '&c', 'does not take &c'],
    [select(''), 'begin-select', 'no columns'],
    [select(`a\n  ${select('b')}`), 'begin-select', 'cannot stand inside'],
    ['begin-select\na\nend-select', 'begin-select', 'has no FROM'],
    ['begin-select loop=1\na\nfrom t\nend-select', 'loop=1', 'Did you mean LOOPS?'],
    ["begin-sql\ndelete from t where a = 'b\nend-sql", "'b", 'no closing quote'],
  ])('%j', (source, marked, said) => {
    expect(fault(inProgram(source))).toEqual([marked, expect.stringContaining(said)]);
  });

  it.each([
    ["show 'a'", 'show', 'not allowed in the SETUP section'],
    ['declare-layout a\nmax-lines=1 page-depth=2\nend-declare', 'max-lines', 'PAGE-DEPTH and MAX-LINES'],
    ['declare-layout a max-lines=#n\nend-declare', '#n', 'needs a literal'],
    ['declare-layout\nmax-lines=1\nend-declare', 'max-lines=1', 'needs a name'],
    ['declare-report a', 'declare-report', 'has no END-DECLARE'],
    ['begin-sql on-error=tidy\ncommit\nend-sql', 'tidy', 'STOP, WARN or SKIP'],
  ])('%j in SETUP', (source, marked, said) => {
    expect(fault(inSetup(source))).toEqual([marked, expect.stringContaining(said)]);
  });
});

describe('recovery', () => {
  it.each([
    ['an IF that is not closed', inProgram('while 1\nif 1\nend-while'), ['3:1 10207']],
    ['a closer with no opener', inProgram('end-if\nelse\nwhen = 1'), ['2:1 10208', '3:1 10208', '4:1 10208']],
    ['a faulty condition', inProgram('if = 1\ncommit\nelse\nend-if'), ['2:4 10203']],
    ['ELSE IF', inProgram('if 1\nelse if 2\nelse\nend-if'), ['3:1 10209']],
    ['WHEN after WHEN-OTHER', inProgram('evaluate 1\nwhen-other\nwhen = 1\nend-evaluate'), ['4:1 10210']],
    ['a paragraph that is not closed', inProgram('begin-sql\ncommit'), ['2:1 10207']],
    ['a section that is not closed', `begin-procedure a\n${inProgram('')}`, ['1:1 10207']],
    ['the wrong closer', 'begin-heading 1\nend-footing', ['1:1 10207']],
    ['a faulty header', 'begin-procedure a(b)\nmove 1\nend-procedure', ['1:19 10203', '2:1 10204']],
    ['lines outside the sections', `one\ntwo\n${inProgram('')}end-setup`, ['1:1 4702', '6:1 10208']],
    [
      'several mistyped lines in a row',
      inProgram('commit\nprnt 1\nshwo 2\n#a = 3'),
      ['3:1 10201', '4:1 10201', '5:1 10202'],
    ],
    ['faults of both phases, in order', inProgram('move 1\nshow {a}\nmove 2'), ['2:1 10204', '3:6 4707', '4:1 10204']],
  ])('goes on after %s', (_what, source, expected) => {
    expect(faults(parseText(source).diagnostics)).toEqual(expected);
  });

  it.each([
    ["do tidy(('a')", '2:8 10228w'],
    ["display 'Rows: ' #n", '2:1 10235w'],
    ['move 1 to $a edit 9', '2:14 10231w'],
    [select('a\nshow $a'), '4:1 10229w'],
  ])('only warns of %j', (source, expected) => {
    expect(faults(parseText(inProgram(source)).diagnostics)).toEqual([expected]);
  });

  it('places a fault in the saved line, past any substitution', () => {
    const source = `#define long 'a very long text'\n#define bad oops\n`;
    expect(fault(source + inProgram('show {long} oops'))[0]).toBe('oops');
    expect(fault(source + inProgram('show {long} {bad} 1'))[0]).toBe('{bad}');
  });
});
