import { writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { composePage } from '../../../../engine/printers/line/compose';
import { PlainPage } from '../../../../engine/printers/line/plain-page';
import { scratchFolder } from '../../../support/tools';
import { page, pending, SOURCE, text } from '../output/pages';
import { failureOf, print, resolveTicket } from '../output/reports';

function listing(pages, options) {
  return print('LP', pages, options).bytes.toString().replaceAll(EOL, '\n');
}

const code = (line, column, content, printer = 'LP') => ({ kind: 'code', line, column, text: content, printer });
const direct = (content, lineEnd = true, printer) => ({ kind: 'direct', text: content, lineEnd, printer });
const underline = { underline: true };

describe('one page', () => {
  test.each([
    ['places text by its cell, in any order', [text(3, 4, 'b'), text(1, 1, 'a')], 'a\n\n   b\n'],
    ['trims trailing blanks and empty lines', [text(1, 1, 'a   '), text(5, 1, '  ')], 'a\n'],
    ['writes nothing for empty text', [text(4, 9, '')], ''],
    ['lets later text replace earlier', [text(1, 1, 'abcdef'), text(1, 2, 'X Y')], 'aX Yef\n'],
    ['trims a line whose end was blanked', [text(1, 1, 'abcd'), text(1, 2, '    ')], 'a\n'],
    ['drops a last line that was blanked', [text(1, 1, 'a'), text(2, 1, 'b'), text(2, 1, ' ')], 'a\n'],
    ['gives a control character one cell', [text(1, 1, '\f\ta'), text(1, 5, 'b')], '\f\ta b\n'],
    ['keeps columns after accents', [text(1, 1, 'é'), text(1, 3, 'ł'), text(1, 5, 'x')], 'é ł x\n'],
    ['gives a wide character two cells', [text(1, 1, '日本'), text(1, 6, 'x')], '日本 x\n'],
    ['gives a combining mark none', [text(1, 1, 'e\u0301a'), text(1, 4, 'x')], 'e\u0301a x\n'],
    ['replaces a mark with its letter', [text(1, 1, 'e\u0301a'), text(1, 1, 'x')], 'xa\n'],
    ['blanks the other half of a wide character', [text(1, 1, '日本語'), text(1, 2, 'xy')], ' xy 語\n'],
    ['keeps a character beyond the basic plane whole', [text(1, 1, '𝒳'), text(1, 3, 'x')], '𝒳 x\n'],
    ['underlines with backspaces', [text(1, 2, 'ab ', underline), text(1, 6, 'c')], ' ab \b\b\b___ c\n'],
    ['keeps underlined blanks at the end', [text(1, 1, '  ', underline)], '  \b\b__\n'],
    ['underlines only what was not replaced', [text(1, 1, 'abc', underline), text(1, 2, 'X')], 'a\b_Xc\b_\n'],
    ['shows no bold, box or shade', [text(1, 1, 'a', { bold: true, box: true, shade: true })], 'a\n'],
    ['inserts codes before their cell, in order', [text(1, 1, 'ab'), code(1, 2, '<'), code(1, 2, '>')], 'a<>b\n'],
    ['keeps blanks before a code', [text(1, 1, 'a'), code(1, 4, '!')], 'a  !\n'],
    ['drops the codes of other printers', [text(1, 1, 'a'), code(2, 1, '!', 'HP')], 'a\n'],
    ['puts direct text first', [text(1, 1, 'a'), direct('x', false), direct('y'), direct('z', true, 'PS')], 'xy\na\n'],
    ['draws nothing', [{ kind: 'box', x: 0, y: 0, width: 9, height: 9, fill: 0 }, text(1, 1, 'a')], 'a\n'],
  ])('%s', (_, items, expected) => {
    expect(listing([page(items)])).toBe(`${expected}\f`);
  });
});

describe('the file', () => {
  const two = [page([text(1, 1, 'a  ')]), page([text(2, 1, 'b')], 2)];
  const trailer = page([direct('end')], 3, 'trailer');

  test.each([
    ['ends each page with a form feed', {}, {}, 'a\n\f\nb\n\fend\n'],
    ['-XLFF drops the last', {}, { lastFormFeed: false }, 'a\n\f\nb\nend\n'],
    ['-XTB keeps printed blanks', {}, { keepTrailingBlanks: true }, 'a  \n\f\nb\n\fend\n'],
    ['-GPRINT=YES', {}, { carriageControl: true }, '1a\n1\n b\nend\n'],
    ['pads pages without form feeds, unless they are one record', { formFeed: false, lines: 3 }, {}, 'a\n\nb\n\nend\n'],
    ['shows margins', { leftMargin: 36, topMargin: 36 }, {}, '\n\n\n     a\n\f\n\n\n\n     b\n\fend\n'],
  ])('%s', (_, layout, output, expected) => {
    expect(listing([...two, trailer], { info: { layout }, settings: { output } })).toBe(expected);
  });

  test('takes the strings of its own declaration only', () => {
    const printers = [
      { type: 'HP', initString: 'laser' },
      { type: 'LP', initString: '[', resetString: ']', beforeBold: '<b>', afterBold: '</b>' },
    ];
    const pages = [page([text(1, 1, 'ab', { bold: true }), text(1, 4, 'c')])];
    expect(listing(pages, { info: { printers } })).toBe('[<b>ab</b> c\n\f]');
  });

  test('sends a code of INIT-STRING as one byte', () => {
    const info = { printers: [{ type: 'LP', initString: '\x9b' }] };
    expect([...print('LP', [page([])], { info }).bytes]).toEqual([0x9b, 0x0c]);
  });

  test('refuses a page of too many cells', () => {
    const lines = Array.from({ length: 100 }, (_, line) => text(line + 1, 1_000_000, 'x'));
    expect(failureOf(() => listing([page(lines)])).text).toMatch(/Page 1 is too large/);
  });
});

describe('encodings', () => {
  const inEncoding = (reportOutput, more) => ({ settings: { encodings: { reportOutput }, ...more } });
  const hex = (content, options) => print('LP', [page([text(1, 1, content)])], options).bytes.toString('hex');

  test.each([
    ['CP1252', '€é', '80e9'],
    ['EBCDIC', 'Ab', 'c182'],
    ['Shift-JIS', '日', '93fa'],
    ['UCS-2', 'A', 'fffe4100'],
  ])('%s', (name, content, start) => {
    expect(hex(content, inEncoding(name))).toMatch(new RegExp(`^${start}`));
  });

  test('an appended report has no second byte-order mark', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'main.lis'), Buffer.from('fffe4100', 'hex'));
    expect(hex('B', { folder, ...inEncoding('UCS-2', { output: { append: true } }) })).toMatch(/^fffe41004200/);
  });

  test('under ERROR, a character that does not fit is named, with its PRINT', () => {
    const source = { ...SOURCE, line: 42 };
    const pages = [page([text(1, 1, 'é'), text(2, 1, 'Łódź', {}, { source })], 3)];
    const ini = { 'default-settings': { 'substitution-character': 'ERROR' } };
    const failure = failureOf(() => print('LP', pages, inEncoding('ISO-8859-1', { ini })));
    expect(failure).toMatchObject({ place: source, text: expect.stringContaining('Ł') });
    expect(failure.hint).toContain('page 3');
  });
});

describe('the quick ways give what the general way gives', () => {
  const cell = [fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 9 })];
  const someText = (characters) =>
    fc.tuple(...cell, fc.stringOf(fc.constantFrom(...characters), { maxLength: 6 })).map((parts) => text(...parts));

  test('for plain pages', () => {
    const forms = fc.record({
      indent: fc.nat(2),
      topLines: fc.nat(2),
      keepsBlanks: fc.boolean(),
      lineEnd: fc.constantFrom('\n', '\r\n'),
    });
    const property = fc.property(fc.array(someText('ab  é\t')), forms, (items, choices) => {
      const form = { ...choices, beforeBold: '', afterBold: '' };
      const quick = new PlainPage(form).compose(page(items));
      fc.pre(quick !== undefined);
      expect({ content: quick.content.toString('latin1'), count: quick.count }).toEqual(composePage(page(items), form));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('for pages that waited in the spool', () => {
    const somePending = fc
      .tuple(...cell, fc.boolean())
      .map(([line, column, staysOnLine]) => ({ ...pending(line, column), staysOnLine }));
    const item = fc.oneof(
      { arbitrary: someText('abc  '), weight: 9 },
      someText('é'),
      somePending,
      fc.constant(direct('d')),
    );
    const layouts = fc.record({ formFeed: fc.boolean(), topMargin: fc.constantFrom(0, 24), lines: fc.constant(7) });
    const property = fc.property(fc.array(fc.array(item), { minLength: 1 }), layouts, (lists, layout) => {
      const resolved = lists.map((items) =>
        page(items.flatMap((one) => (one.kind === 'pending' ? resolveTicket(one) : one))),
      );
      expect(
        listing(
          lists.map((items) => page(items)),
          { info: { layout } },
        ),
      ).toBe(listing(resolved, { info: { layout } }));
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});
