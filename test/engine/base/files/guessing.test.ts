import { afterEach, expect, test, vi } from 'vitest';
import { decodeText } from '../../../../engine/base/files/decode';
import { encodingNamed } from '../../../../engine/base/values/encodings';
import { runBody } from '../../../support/programs';

const saved = (name, text) => encodingNamed(name).encode(`first\n${text}\n`);

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['CP1251', 'Итого'],
  ['CP1251', 'Да'],
  ['CP1253', 'Σύνολο'],
  ['CP1250', 'Wałęsa'],
  ['SJIS', '給与'],
  ['SJIS', '山田'],
  ['SJIS', 'テスト'],
  ['GBK', '工资'],
  ['EUC-KR', '급여'],
])('%s %s is a doubtful guess, and the warning names the setting', (name, text) => {
  const [first] = decodeText(saved(name, text), 'a.sqr').diagnostics;
  expect(first).toMatchObject({ severity: 'warning', place: { line: 2 } });
  expect(first.hint).toContain('ENCODING-SQR-SOURCE');
});

test.each(['Größe: „groß“', 'informação à São Paulo', '«\xa0créée\xa0»', '“I’m” – ———— ¿Qué?', 'hääyö, 5 m³', 'ÄÄÄÄ'])(
  '%s is Windows-1252 with no warning',
  (text) =>
    expect(decodeText(saved('CP1252', text), 'a.sqr')).toMatchObject({ text: `first\n${text}\n`, diagnostics: [] }),
);

test('a stray byte does not spoil the UTF-8 on its own line', () => {
  const { text, diagnostics } = decodeText(Buffer.concat([Buffer.from('Müller, José '), Buffer.of(0x92)]), 'a.ini');
  expect(text).toBe('Müller, José ’');
  expect(diagnostics).toMatchObject([{ code: 10103, hint: expect.stringContaining('ENCODING-SQR-SOURCE') }]);
});

test.skipIf(process.platform === 'win32')("the system's code page comes before Windows-1252", () => {
  vi.stubEnv('LC_ALL', 'ja_JP.SJIS');
  expect(decodeText(saved('SJIS', '給与'), 'a.sqr')).toMatchObject({ text: 'first\n給与\n', diagnostics: [] });
});

test('a data file that is doubtful warns at its READ', () => {
  const body = "open 'a.txt' as 1 for-reading\nwhile not #end-file\nread 1 into $a:9\nend-while";
  const { warnings } = runBody(body, { files: { 'a.txt': saved('CP1251', 'Итого\nВсего') } });
  expect(warnings).toMatch(
    /line 4:\s+.*line 2 looks like another encoding. This happened 2 times[^]*ENCODING= on OPEN/,
  );
});
