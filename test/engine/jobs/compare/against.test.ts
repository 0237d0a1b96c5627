import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { samples } from '../../../../engine';
import { compareAgainst } from '../../../../engine/jobs';
import { folderWith, programOf, readText, sqr, writeFiles } from '../../../support/sqr';

const THEN = new Date(2025, 4, 7, 9, 5, 3);
const NOW = new Date(2026, 8, 23, 17, 41, 59);

afterEach(() => vi.useRealTimers());

/** Runs the program for real on one day, lets `alter` change things, and runs it against that output on another. */
function shadow(words, files = {}, alter = () => {}, answers = []) {
  const [expected, folder] = [folderWith(), folderWith(files)];
  const home = { SQUIRE_HOME: folderWith() };
  const program = words[0].endsWith('.sqr') ? join(folder, words[0]) : words[0];
  vi.setSystemTime(THEN);
  const real = sqr(expected, [program, ...words.slice(1), `-F${expected}/`], { environment: home, answers });
  expect(real.status, real.output).toBe(0);
  alter(expected, folder);
  vi.setSystemTime(NOW);
  const runTrial = async (evidenceFolder) => {
    const { status, trial } = sqr(folder, words, { trial: { evidenceFolder }, answers });
    return status === 0 ? trial : undefined;
  };
  return compareAgainst({ expected, folder, runTrial });
}

const found = ({ files }) =>
  files.flatMap(({ differences }) => differences.map(({ source, b }) => `${source?.line}: ${b.text?.trim()}`));

describe.each([[[]], [['-PRINTER:PD']]])('a sample is the same as its output of another day, with %j', (flags) => {
  // The sample `system` reads what a system command writes, and a trial runs none.
  test.each(samples().flatMap(({ name }) => (name === 'system' ? [] : name)))('%s', async (name) => {
    const result = await shadow([name, ...flags], {}, undefined, Array(5).fill(''));
    expect([found(result), result.error, result.verdict]).toEqual([[], undefined, 'same']);
  });
});

const FORMAT = `
begin-procedure format($in, :$out)
  let $out = datetostr(strtodate($in, 'YYYY-MM-DD'), 'DD/MM/YYYY')
end-procedure
`;
const printing = (...lines) => ({ 'p.sqr': programOf(...lines, 'print $x (1,1)') + FORMAT });
const select = (column) => `begin-select\n${column} &now\n  move &now to $x\nfrom dual\nend-select`;

describe('the clock', () => {
  test.each([
    ["move $current-date to $x 'Month DD, YYYY HH:MI PM'"],
    ["let $x = 'Printed ' || upper(datetostr(datenow(), 'Day DD Mon')) || ' by Ann'"],
    ["let $d = edit($current-date, 'YYYYMMDD')", "let $x = substr($d, 5, 2) || '/' || substr($d, 1, 4)"],
    [
      "let $d = 'on ' || edit($current-date, 'YYYY-MM-DD')",
      'extract $y from $d 3 4',
      'move $y to #y',
      'move #y to $x 9999',
    ],
    ["move 'Run ' to $x", "concat $current-date with $x 'DD-MON-YY'", "let $x = lpad(rtrim($x, ' '), 30, '.')"],
    [
      "let $d = 'a-' || edit($current-date, 'MM-DD')",
      "unstring $d by '-' into $a $m $day",
      "string $day $m $a by '.' into $x",
    ],
    ["date-time () 'HH:MI' &time", 'move &time to $x'],
    [select('sysdate')],
    [select("to_char(sysdate, 'YYYY-MM-DD')"), 'do format($x, $x)'],
  ])('is passed over after %j', async (...lines) => {
    expect((await shadow(['p.sqr'], printing(...lines))).files).toMatchObject([
      { verdict: 'same', passedOver: { clock: 1 } },
    ]);
  });

  test.each([
    ["let #age = datediff(datenow(), strtodate('2000-01-01', 'YYYY-MM-DD'), 'day')", 'move #age to $x 99999'],
    ["let $x = datetostr(dateadd(datenow(), 'day', 30), 'YYYY-MM-DD')"],
    ["let #y = to_number(edit($current-date, 'YYYY'))", 'subtract 1990 from #y', 'move #y to $x 99'],
    [select('sysdate - 30')],
  ])('is not, in what %j computes from it', async (...lines) => {
    expect((await shadow(['p.sqr'], printing(...lines))).files).toMatchObject([{ counts: { value: 1 } }]);
  });

  const mixed = programOf(
    "let $today = edit($current-date, 'YYYY-MM-DD')",
    'do format($today, $x)',
    'do say',
    "do format('2026-09-23', $x)",
    'do say',
    "open 'out.dat' as 1 for-writing record=30:fixed_nolf",
    "write 1 from 'H' $today:12 '0100'",
    "write 1 from 'D' $x:12 '0200'",
    'close 1',
  );
  const files = {
    'p.sqr': `${mixed}${FORMAT}begin-procedure say\nlet $line = $x || ' 10.00'\nprint $line (+1,1)\nend-procedure\n`,
  };
  const replacing = (name, from, to) => (expected) =>
    writeFiles(expected, { [name]: readText(expected, name).replace(from, to) });

  test.each([
    ['a date in the data, through the same variable and PRINT', 'p.lis', '23/09', '22/09', ['18: 23/09/2026 10.00']],
    ['a figure beside it', 'p.lis', '10.00', '10.01', ['18: 23/09/2026 10.00']],
    ['another form of the date', 'p.lis', '07/05/2025', '07-MAY-25', ['18: 23/09/2026 10.00']],
    ['a field that touches it in a record', 'out.dat', '0100', '0101', ['8: H2026-09-23  0100']],
    ['a date in a record', 'out.dat', '23/09', '22/09', ['9: D23/09/2026  0200']],
  ])('does not hide %s', async (_name, file, from, to, differences) => {
    expect(found(await shadow(['p.sqr'], files, replacing(file, from, to)))).toEqual(differences);
  });
});

describe('the files', () => {
  const files = {
    'p.sqr': programOf(
      "print 'a' (1,1)",
      "print 'b' (1,5)",
      "open 'x.dat' as 1 for-writing record=9",
      "write 1 from 'x'",
    ),
  };

  test.each(['LP', 'PD', 'CS'])(
    'a difference in -PRINTER:%s names its own PRINT, and nothing is written',
    async (type) => {
      let folder;
      const result = await shadow(['p.sqr', `-PRINTER:${type}`], files, (_expected, own) => {
        folder = own;
        writeFiles(own, { 'p.sqr': files['p.sqr'].replace("'b'", "'c'") });
      });
      const [{ source }] = result.files.flatMap(({ differences }) => differences);
      expect([basename(source.file), source.line]).toEqual(['p.sqr', 3]);
      expect(readdirSync(folder).filter((name) => name !== '.home')).toEqual(['p.sqr']);
    },
  );

  test.each([
    [['print #x (1,1)'], 'print-decimals'],
    [['move #x to $x', 'print $x (1,1)'], 'move-decimals'],
  ])('%j names the guess %s', async (lines, id) => {
    const alter = (expected) => writeFiles(expected, { 'p.lis': readText(expected, 'p.lis').replace('1.50', '1.500') });
    const { files } = await shadow(['p.sqr'], { 'p.sqr': programOf('move 1.5 to #x', ...lines) }, alter);
    expect(files[0].differences).toMatchObject([{ guesses: [{ id }] }]);
  });

  test('a system command that was left out is noted', async () => {
    const program = programOf("call system using 'exit 0' #status wait", "print 'a' (1,1)");
    expect((await shadow(['p.sqr'], { 'p.sqr': program })).notes).toEqual(['The trial did not run: exit 0']);
  });

  test('a file that only the run has is a difference, and one that it lacks is noted', async () => {
    const result = await shadow(['p.sqr'], files, (_expected, own) =>
      writeFiles(own, { 'p.sqr': files['p.sqr'].replace('x.dat', 'y.dat') }),
    );
    expect(result).toMatchObject({ verdict: 'different', notes: [expect.stringContaining('x.dat')] });
  });

  test.each([
    [programOf("print 'a' (1,1)", 'stop'), 11813],
    [programOf("show 'a'"), 11814],
    [programOf("new-report 'q.lis'", "print 'a' (1,1)"), 11815],
  ])('%j is never the same', async (program, code) => {
    const result = await shadow(['p.sqr'], files, (_expected, own) => writeFiles(own, { 'p.sqr': program }));
    expect(result).toMatchObject({ verdict: 'failed', error: { code } });
  });
});
