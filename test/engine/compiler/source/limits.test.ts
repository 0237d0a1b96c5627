import { describe, expect, it } from 'vitest';
import { compile } from '../../../../engine/compiler';
import { findWarnings } from '../../../../engine/compiler/check/warnings';
import { sourceLimits } from '../../../../engine/compiler/source/limits';
import { inProgram, parseText, sourceOf } from '../syntax/support';

const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

const nestedIfs = (depth: number) => inProgram(`${'if 1\n'.repeat(depth)}${'end-if\n'.repeat(depth)}`);
const brackets = (depth: number) => inProgram(`let #a = ${'('.repeat(depth)}1${')'.repeat(depth)}`);
const chain = (operators: number) => inProgram(`let #a = 1${' + 1'.repeat(operators)}`);
const includeChain = (length: number, line: (next: string) => string) =>
  Object.fromEntries([...Array.from({ length }, (_, n) => [`${n}`, line(`#include '${n + 1}'\n`)]), [`${length}`, '']]);

describe('limits', () => {
  it.each([
    ['blocks', nestedIfs(sourceLimits.blockDepth)],
    ['brackets', brackets(sourceLimits.expressionDepth - 1)],
    ['operators', chain(sourceLimits.operatorChain)],
  ])('compiles and checks %s up to the limit', (_what, source) => {
    const compiled = compile(sourceOf(source));
    expect(compiled.diagnostics).toEqual([]);
    expect(findWarnings(compiled, compiled.symbols).length).toBeLessThan(2);
  });

  it.each([
    ['nested blocks', nestedIfs(sourceLimits.blockDepth + 1), {}, 'Blocks nest more than 250 deep'],
    ['endless blocks', 'begin-program\n' + 'while 1\n'.repeat(50_000), {}, 'Blocks nest'],
    ['endless EVALUATEs', 'begin-program\n' + 'evaluate 1\nwhen-other\n'.repeat(5000), {}, 'Blocks nest'],
    ['brackets', brackets(100_000), {}, 'Expressions nest more than 200 deep'],
    ['prefix operators', inProgram(`let #a = ${'not '.repeat(100_000)}1`), {}, 'Expressions nest'],
    ['a chain of operators', chain(100_000), {}, 'chains more than 1000 operators'],
    ['a value that doubles', `#define a xx\n${'#define a {a}{a}\n'.repeat(40)}`, {}, 'this line has more than'],
    ['many long substitutions', `#define a ${'x'.repeat(900_000)}\n${'#define b {a}\n'.repeat(40)}`, {}, 'characters'],
    ['too many lines', '\n'.repeat(sourceLimits.lines + 1), {}, 'more than 500000 lines'],
    ['includes that double', "#include '0'", includeChain(40, (next) => `${'\n'.repeat(50)}${next}${next}`), 'lines'],
    ['deep includes', "#include '0'", includeChain(100, (next) => next), 'nest more than 64 deep: main.sqr -> 0 -> 1'],
    ['a cycle', "#include 'a'", { a: "#include 'b'", b: "#include 'a'" }, 'without end: a -> b -> a.'],
    ['a cycle that keeps defining', "#define n 1\n#include 'a'", { a: "#define n {n}1\n#include 'a'" }, 'a -> a.'],
  ])('refuses %s with one error', (_what, source, files, said) => {
    const { diagnostics } = parseText(source, { files });
    expect(diagnostics.map(({ text }) => text)).toEqual([expect.stringContaining(said)]);
  });

  it('stops after too many errors', () => {
    const { diagnostics } = parseText(inProgram(numbered(5000, (n) => `move ${n}`)));
    expect(diagnostics).toHaveLength(sourceLimits.errors + 1);
    expect(diagnostics.at(-1).text).toBe('Stopped reading the program after 1000 errors.');
  });
});
