import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeText, splitLines } from '../../../../engine/base/files/decode';
import { findEncoding } from '../../../../engine/base/values/encodings';
import { parse } from '../../../../engine/compiler/syntax';
import { folderWith } from '../../../support/sqr';
import { faults, inProgram, parseText, sketch } from '../syntax/support';

function parseSaved(files, options = {}) {
  const folder = folderWith(files);
  return parse({ file: join(folder, 'main.sqr'), folder, includeFolders: [], ...options });
}

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const windows = (text: string) => findEncoding('cp1252').encode(text);

describe('the ways that a program is saved', () => {
  const main =
    "! Année\nbegin-program\n  #include 'part.sqc'\nbegin-select\nname\n  show '5 €'\nfrom t\nend-select\nend-program\n";
  const part = "  let $a = 'Zoë’s'\n";
  const clean = sketch(parseText(main, { files: { 'part.sqc': part } }).program.sections);

  it.each([
    ['CR LF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['CR CR LF', (text) => text.replaceAll('\n', '\r\r\n')],
    ['no last line end', (text) => text.trimEnd()],
    ['a final Ctrl-Z', (text) => `${text}\x1a`],
    ['Ctrl-Z padding on the last line', (text) => `${text.trimEnd()}\x1a\x1a\r\n`],
    ['tabs', (text) => text.replaceAll('  ', '\t')],
    ['trailing blanks', (text) => text.replaceAll('\n', ' \t\n')],
    ['form feeds between pages', (text) => `\f\n${text}\f\n`],
    ['non-breaking spaces', (text) => text.replaceAll('  ', '\u00a0 ').replace(' = ', '\u00a0=\u202f')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', (text) => utf16be(`\ufeff${text}`)],
    ['UTF-16 LE with no mark', (text) => Buffer.from(text, 'utf16le')],
    ['UTF-16 BE with no mark', utf16be],
    ['Windows-1252', windows],
  ])('reads %s as a clean copy', (_way, save) => {
    const { program, diagnostics } = parseSaved({ 'main.sqr': save(main), 'part.sqc': save(part) });
    expect([sketch(program.sections), diagnostics]).toEqual([clean, []]);
    expect(program.sections[0].end.line - program.sections[0].place.line).toBe(7);
  });

  it('refuses bytes that are not text in the declared encoding, but not in a comment', () => {
    const files = { 'main.sqr': windows(inProgram("! é\nshow 'é'")) };
    expect(faults(parseSaved(files, { encoding: 'UTF-8' }).diagnostics)).toEqual(['3:7 10102']);
  });

  it.each([
    ['show ‘a b’', '2:6 10115', 'U+2018'],
    ['let $a=“b”', '2:8 10115', 'U+201C'],
    ['let #to\u200btal = 1', '2:8 10116', 'U+200B'],
    ['#include ‘a.sqc’', '2:10 10115', 'U+2018'],
  ])('names the pasted character of %s', (line, fault, code) => {
    const { diagnostics } = parseText(inProgram(line));
    expect([faults(diagnostics), diagnostics[0].text]).toEqual([[fault], expect.stringContaining(code)]);
  });

  it('keeps pasted characters inside a literal', () => {
    expect(sketch(parseText(inProgram("show ' ‘a\u00a0b’'")).program.sections)).toContain("' ‘a\u00a0b’'");
  });
});

describe('decoding', () => {
  it.each([
    ['ISO-8859-1', Buffer.from('é'), 'Ã©'],
    ['SJIS', Buffer.from([0x93, 0xfa]), '日'],
    ['EBCDIC', Buffer.from([0xc1, 0x82]), 'Ab'],
    ['UCS-2', utf16be('\ufeff日'), '日'],
    ['UTF-16BE', utf16be('日'), '日'],
  ])('lets the declared %s win', (declared, bytes, text) => {
    expect(decodeText(bytes, 'f', declared)).toMatchObject({ text, diagnostics: [] });
  });

  it.each([
    ['a mixture of encodings', Buffer.concat([Buffer.from('é\n'), windows('è')]), undefined, 'é\nè', '2:1 10103w'],
    ['a mark that disagrees', Buffer.from('\ufeffa'), 'CP1252', 'a', '1:1 10104w'],
    ['an unknown encoding', Buffer.from('a'), 'Klingon', 'a', '1:1 10101'],
    ['a cut character', Buffer.from([0x61, 0x0a, 0x93]), 'SJIS', 'a\n\ufffd', '2:1 10102w'],
  ])('names the line of %s', (_what, bytes, declared, expected, fault) => {
    const { text, diagnostics } = decodeText(bytes, 'f', declared);
    expect([text, faults(diagnostics)]).toEqual([expected, [fault]]);
  });

  it('keeps empty lines, but makes none of the last line end', () => {
    expect(splitLines('a\r\n\r\nb\r\rc\n')).toEqual(['a', '', 'b', '', 'c']);
  });
});

describe('finding an include', () => {
  const includedBy = (name: string, files, options = {}) => {
    const { includes, diagnostics, lineText } = parseSaved({ 'main.sqr': `#include ${name}`, ...files }, options);
    expect(diagnostics).toEqual([]);
    return lineText({ file: includes.at(-1).file, line: 1 });
  };

  it.each([
    ["'a.sqc'", { 'a.sqc': '!here', 'lib/a.sqc': '!lib' }, '!here'],
    ['"b.sqc"', { 'lib/b.sqc': '!lib', 'more/b.sqc': '!more' }, '!lib'],
    ['SUB\\Été.SQC', { 'more/sub/e\u0301te\u0301.sqc': '!folded' }, '!folded'],
    ["'my lib/c.sqc'", { 'my lib/c.sqc': "#include 'd.sqc'", 'my lib/d.sqc': '!beside' }, '!beside'],
    ["'html.inc'", { 'lib/HTML.INC': '!own' }, '!own'],
  ])('%s', (name, files, expected) => {
    expect(includedBy(name, files, { includeFolders: ['lib', 'more\\'] })).toBe(expected);
  });

  it('falls back on the bundled html.inc', () => {
    const { program } = parseSaved({ 'main.sqr': "#include 'html.inc'" });
    expect(program.sections.map(({ name }) => name)).toContain('html_on');
  });

  it('lets a guarded file come round again', () => {
    const guarded = "#ifndef a\n#define a\n#include 'a.sqc'\n#endif";
    expect(includedBy("'a.sqc'", { 'a.sqc': guarded })).toBe('#ifndef a');
  });

  it.each([
    [{}, 'Cannot open the program file', 'it was not found'],
    [{ 'main.sqr/inner': '' }, 'Cannot open the program file', 'it is not a file'],
    [{ 'main.sqr': Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0, 9, 9, 9, 9]) }, 'program file', 'not a text file'],
    [{ 'main.sqr': "#include 'gone.sqc'" }, 'gone.sqc', 'it was not found'],
  ])('says why a file cannot be read (%#)', (files, what, why) => {
    expect(parseSaved(files).diagnostics.map(({ text }) => text)).toEqual([expect.stringMatching(`${what}.*${why}`)]);
  });
});
