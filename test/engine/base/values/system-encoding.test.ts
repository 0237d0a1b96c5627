import { expect, test } from 'vitest';
import { systemEncoding } from '../../../../engine/base/values/system-encoding';
import { logEncoders } from '../../../../engine/jobs/log/log-encoders';
import { settingsIn } from '../../printers/output/reports';

const unix = { isWindows: false, ansiCodePage: () => undefined };

test.each([
  [{}, 'UTF-8'],
  [{ LANG: 'C' }, 'UTF-8'],
  [{ LANG: 'en_US.utf8' }, 'UTF-8'],
  [{ LANG: 'xx_XX.nonsense' }, 'UTF-8'],
  [{ LANG: 'de_DE.ISO-8859-15@euro' }, 'ISO-8859-15'],
  [{ LANG: 'en_US.UTF-8', LC_CTYPE: 'ja_JP.eucJP' }, 'EUCJP'],
  [{ LC_CTYPE: 'ja_JP.eucJP', LC_ALL: 'POSIX' }, 'UTF-8'],
  [{ LANG: 'en_US.iso88591', LC_ALL: '' }, 'ISO-8859-1'],
])('the locale of %j has %s', (environment, name) => expect(systemEncoding(environment, unix).name).toBe(name));

test.each([
  [1252, 'CP1252'],
  [932, 'CP932'],
  [65001, 'UTF-8'],
  [undefined, 'UTF-8'],
])('Windows with code page %s has %s, whatever LANG says', (page, name) => {
  expect(systemEncoding({ LANG: 'ru_RU.KOI8-R' }, { isWindows: true, ansiCodePage: () => page }).name).toBe(name);
});

test.each([
  ['win32', true, undefined],
  ['win32', false, 'CP1252'],
  ['linux', true, 'CP1252'],
])('on %s, with a terminal %s, a declared encoding gives the console %s', (platform, isTerminal, name) => {
  const encoders = logEncoders(settingsIn('/', { encodings: { general: 'CP1252' } }), isTerminal, platform);
  expect([encoders.files.encoding.name, encoders.console?.encoding.name]).toEqual(['CP1252', name]);
});
