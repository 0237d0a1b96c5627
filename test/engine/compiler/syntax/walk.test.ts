import { describe, expect, it } from 'vitest';
import { expressionsOf, procedureCalls, variableUses, walkStatements } from '../../../../engine/compiler/syntax/walk';
import { inProgram, parseText, sketch } from './support';

const bodyOf = (source: string) => parseText(inProgram(source)).program.sections[0].body;

describe('walking a program', () => {
  it.each([
    ['let rows.n(#i) = #a + abs(#b)', '#a read, #b read, #i read'],
    ['add #a to #b round=#c', '#a read, #c read, #b both'],
    ['unstring $a by $b into $c $d', '$a read, $b read, $c write, $d write'],
    ['read #f into $a:#n status=#s', '#f read, #n read, $a write, #s write'],
    [
      'print $a (#l,#c) edit :$m on-break save=$s procedure=p($x)',
      '$a read, #l read, #c read, $m read, $x read, $s write',
    ],
    ['get-color print-text-foreground=($c)', '$c write'],
    ['begin-select\nf($a) &b\n  show $inner\nfrom [$t]\nend-select', '$a read, $t read, &b define'],
    ['begin-sql\nbegin $a := &b;; end;;;\ndelete from t where c = $c\nend-sql', '&b read, $c read, $a both'],
    ['begin-sql\nbegin transaction $name\nend-sql', '$name read'],
    ['execute @#s=p $a, $b output into &c int', '$a read, $b both, #s write, &c define'],
  ])('finds what %j does with its variables', (source, expected) => {
    const uses = variableUses(bodyOf(source)[0]);
    expect(uses.map(({ variable, access }) => `${sketch(variable)} ${access}`).join(', ')).toBe(expected);
  });

  it('visits inner statements in source order', () => {
    const kinds = [];
    const source = 'if 1\nstop\nelse\nevaluate 1\nwhen = 1\nbreak\nwhen-other\ngoto a\nend-evaluate\nend-if\na:';
    walkStatements(bodyOf(source), ({ kind }) => kinds.push(kind));
    expect(kinds).toEqual(['if', 'stop', 'evaluate', 'break', 'goto', 'label']);
  });

  it('lists the calls and the operands of a statement', () => {
    const [statement] = bodyOf("use-procedure before-page=top('a') after-page=none after-report=sum(1)");
    expect(sketch(procedureCalls(statement))).toBe("[sum(1), top('a')]");
    expect(sketch(expressionsOf(statement))).toBe("[1, 'a']");
  });
});
