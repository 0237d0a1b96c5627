import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare } from '../../../../engine';
import { folderWith, programOf, readText, sqr, writeFiles } from '../../../support/sqr';
import { briefly, compared, ledger } from './support';

function printed(programs) {
  const folder = folderWith(programs);
  for (const program of Object.keys(programs)) {
    expect(sqr(folder, [program, '-XL', '-KEEP']).status).toBe(0);
    expect(sqr(folder, [program, '-XL', '-PRINTER:PD']).status).toBe(0);
  }
  const between = async (a, b) => (await compare({ a: join(folder, a), b: join(folder, b) })).files[0];
  return { folder, between };
}

const KINDS = ['lis', 'spf', 'pdf'];
const PAIRS = KINDS.flatMap((one) => KINDS.map((other) => [one, other]));

describe('listings, .spf files and PDFs', () => {
  test('a report is the same in every kind, and a changed figure is found in each', async () => {
    const { between } = printed({ 'a.sqr': ledger(40), 'b.sqr': ledger(40, 0, 'cond(#n = 20, 25.01, #n * 1.25)') });
    for (const [one, other] of PAIRS) {
      expect(briefly(await between(`a.${one}`, `a.${other}`)), `${one} ${other}`).toEqual([]);
      const { differences } = await between(`a.${one}`, `b.${other}`);
      expect(differences, `${one} ${other}`).toMatchObject([{ kind: 'value', a: { page: 2 }, b: { page: 2 } }]);
    }
    const [difference] = (await between('a.lis', 'b.spf')).differences;
    expect(difference).toMatchObject({ b: { line: 8, column: 37 }, source: { line: 25 } });
  });

  test.each([
    [46, 1],
    [46, 15],
    [46, 16],
    [46, 46],
    [50, 7],
    [16, 3],
  ])('of %i rows, losing row %i is one difference', async (count, lost) => {
    const { between } = printed({ 'a.sqr': ledger(count), 'b.sqr': ledger(count, lost) });
    for (const [one, other] of PAIRS) {
      const text = expect.stringContaining(`Account ${lost} `);
      expect((await between(`a.${one}`, `b.${other}`)).differences, `${one} ${other}`).toMatchObject([
        { change: 'missing', a: { text } },
      ]);
      expect((await between(`b.${one}`, `a.${other}`)).differences, `${one} ${other}`).toMatchObject([
        { change: 'added', b: { text } },
      ]);
    }
  });

  test('a figure in another column is a value in every kind', async () => {
    const at = (column) => programOf("print 'Rent' (1,1)", `print '100.00' (1,${column})`);
    const { between } = printed({ 'a.sqr': at(20), 'b.sqr': at(35) });
    for (const [one, other] of PAIRS)
      expect((await between(`a.${one}`, `b.${other}`)).counts.value, `${one} ${other}`).toBe(1);
  });

  test('text that goes straight to the printer counts between two .spf files', async () => {
    const direct = (text) => programOf("print 'Rent' (1,1)", `print-direct '${text}'`);
    const { between } = printed({ 'a.sqr': direct('10'), 'b.sqr': direct('11') });
    expect((await between('a.spf', 'b.spf')).counts.value).toBe(1);
  });

  test('what cannot be read is never the same as itself', async () => {
    const { folder, between } = printed({ 'a.sqr': ledger(3), 'blank.sqr': programOf('graphic (1,1,10) box 3') });
    const half = (name) => readFileSync(join(folder, name)).subarray(0, 200);
    writeFiles(folder, {
      'cut.pdf': half('a.pdf'),
      'cut.spf': half('a.spf'),
      'empty.pdf': '',
      'x.xlsx': 'PK\x03\x04x',
      'y.xlsx': 'PK\x03\x04y',
    });
    for (const name of ['cut.pdf', 'cut.spf', 'empty.pdf', 'blank.pdf', 'blank.spf'])
      expect(await between(name, name)).toMatchObject({
        verdict: 'failed',
        error: { text: expect.stringContaining(name) },
      });
    expect((await between('x.xlsx', 'y.xlsx')).error.code).toBe(11805);
  });
});

describe.each(['customers', 'sales', 'crosstab', 'statements', 'ledger'])(
  'any one change to the output of %s',
  (sample) => {
    test('is found and placed', async () => {
      const folder = folderWith({ 'ledger.sqr': ledger(50) });
      expect(sqr(folder, [sample, '-PRINTER:LP', '-Fout.lis']).status).toBe(0);
      const original = readText(folder, 'out.lis');
      const pages = original.split('\f').map((page) => page.split('\n'));
      const rows = pages.flatMap((lines, page) =>
        lines.flatMap((text, line) => (text.trim() && !text.includes('\b') ? { page, line, text } : [])),
      );
      const edited = (...edits) => {
        const copy = structuredClone(pages);
        for (const [{ page, line }, ...texts] of edits) copy[page].splice(line, 1, ...texts);
        return compared(original, copy.map((lines) => lines.join('\n')).join('\f'));
      };
      const placeOf = ({ page, line }) => ({ page: page + 1, line: line + 1 });
      const anyRow = fc.nat(rows.length - 1).map((index) => rows[index]);
      const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 16, numRuns: 100 });

      await check(anyRow, fc.nat(), fc.constantFrom(...'07.-Xe'), async (row, at, character) => {
        const index = at % row.text.length;
        fc.pre(row.text[index] !== character);
        const { differences } = await edited([row, row.text.slice(0, index) + character + row.text.slice(index + 1)]);
        expect(differences).toMatchObject([{ change: 'changed', a: placeOf(row), b: placeOf(row) }]);
        expect([differences[0].a.column, differences[0].b.column]).toContain(index + 1);
      });
      await check(anyRow, async (row) => {
        const { differences } = await edited([row]);
        expect(differences).toMatchObject([
          { kind: 'value', change: 'missing', a: { text: row.text, page: row.page + 1 } },
        ]);
      });
      await check(anyRow, fc.oneof(fc.constant(undefined), anyRow), async (one, chosen) => {
        const other = chosen ?? rows[rows.indexOf(one) + 1];
        fc.pre(other !== undefined && one.text !== other.text);
        const { differences } = await edited([one, other.text], [other, one.text]);
        const isAt = (side, row) => side.page === row.page + 1 && side.line === row.line + 1;
        expect(differences.length).toBeGreaterThan(0);
        for (const { a, b } of differences)
          expect([a, b].some((side) => isAt(side, one) || isAt(side, other))).toBe(true);
      });
    });
  },
);
