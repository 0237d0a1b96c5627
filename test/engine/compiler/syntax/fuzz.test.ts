import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeText } from '../../../../engine/base/files/decode';
import { assetPath } from '../../../../engine/base/package';
import { compile } from '../../../../engine/compiler';
import { findWarnings } from '../../../../engine/compiler/check/warnings';
import { commandHelp } from '../../../../engine/language/reference';
import { fuzz } from '../../../support/fuzz';
import { sourceOf } from './support';

const samples = readdirSync(assetPath('samples'))
  .filter((name) => name.endsWith('.sqr'))
  .map((name) => readFileSync(join(assetPath('samples'), name), 'utf8').slice(0, 4000));

const punctuation = [...`'"!-+*/(),:;=<>|[]{}\\$#&@.`, '\n', '\n  ', ' -\n', '!!', '!=', '||', ';;', '--', '/*', '*/'];
const values = [
  "'a'",
  '$a',
  '#_n',
  '&c.d',
  '1',
  '2.5e3',
  '(1,+2)',
  '()',
  '{x}',
  'a.b(1)',
  'f(',
  '[$v]',
  'x:',
  '\u00a0',
  '‘',
  '😀',
];
const keywords = ['to', 'into', 'from', '\nfrom', 'by', 'as', 'using', 'case', 'end', 'not', 'and', "'part'", 'local'];
const word = fc.oneof(
  fc.constantFrom(...punctuation),
  fc.constantFrom(...values),
  fc.constantFrom(...keywords),
  fc.constantFrom(...[...commandHelp.keys()].flatMap((name) => [`\n${name}`, `\n  ${name}`])),
  fc.constantFrom(
    ...[...commandHelp.values()].flatMap(({ options = [] }) => options.flatMap((name) => [name, `${name}=`])),
  ),
);

/** One command, with words that it could take. */
const command = fc.constantFrom(...commandHelp).chain(([name, { options = [] }]) => {
  const likely = fc.constantFrom(
    ...values,
    ...keywords,
    ...options.flatMap((option) => [option, `${option}=`, `${option}=(`]),
  );
  return fc.array(fc.oneof(likely, likely, word), { maxLength: 8 }).map((words) => `  ${name} ${words.join(' ')}`);
});

const edit = fc.record({ at: fc.nat(4000), removed: fc.nat(12), added: fc.oneof(word, fc.constant('')) });
const damaged = (text: string, edits) =>
  edits.reduce((result, { at, removed, added }) => {
    const start = at % (result.length + 1);
    return result.slice(0, start) + added + result.slice(start + removed);
  }, text);

/** Nothing is thrown, and every finding points into a line of the source. */
function expectFindings(text: string): void {
  for (const lenient of [false, true]) {
    const compiled = compile(sourceOf(text, { lenient, debugSuffix: 'a', files: { part: 'show {x}\n#define x (' } }));
    for (const { place, text: said } of [...compiled.diagnostics, ...findWarnings(compiled, compiled.symbols)]) {
      expect(said).not.toMatch(/\[object|NaN/);
      if (!place || place.length === 0) continue;
      expect(place.column, said).toBeGreaterThan(0);
      expect(place.column + place.length - 2, said).toBeLessThanOrEqual(compiled.lineText(place).length);
    }
  }
}

it('reads damaged programs', () => {
  const programs = fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 8 }));
  fuzz(programs, ([sample, edits]) => expectFindings(damaged(sample, edits)));
});

it('reads random commands in each kind of section', () => {
  const opener = fc.constantFrom('begin-program', 'begin-setup', 'begin-procedure p($a)\nbegin-select', '');
  fuzz(fc.tuple(opener, fc.array(command)), ([first, lines]) => expectFindings([first, ...lines].join('\n')), 300);
});

it('reads random words', () => {
  const soup = fc.tuple(fc.array(word, { maxLength: 60, size: 'max' }), fc.constantFrom('', ' '));
  fuzz(soup, ([words, gap]) => expectFindings(`begin-program\nbegin-select\n${words.join(gap)}`), 300);
});

it('reads random bytes in any encoding', () => {
  const declared = fc.constantFrom(undefined, 'UTF-8', 'UCS-2', 'SJIS', 'EBCDIC', 'CP1252');
  fuzz(fc.tuple(fc.uint8Array({ maxLength: 200, size: 'max' }), declared), ([bytes, encoding]) =>
    expectFindings(decodeText(bytes, 'f', encoding).text),
  );
});
