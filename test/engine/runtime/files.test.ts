import { existsSync, readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runBody } from '../../support/programs';

const readAll = (open = 'record=20') => `open 'in.txt' as 1 for-reading ${open}
while 1
  read 1 into $a:4 $b:3
  if #end-file
    break
  end-if
  show $a '|' $b
end-while`;

const clean = 'Zoë 12\n\nÅsa 7\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', clean],
  ['CR LF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['no last line end', clean.trimEnd()],
  ['a final Ctrl-Z', `${clean}\x1a`],
  ['Ctrl-Z on the last line', `${clean.trimEnd()}\x1a`],
  ['a byte-order mark', `\ufeff${clean}`],
  ['Windows-1252', Buffer.from(clean, 'latin1')],
  ['UTF-16', utf16(`\ufeff${clean.replaceAll('\n', '\r\n')}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${clean}`).swap16()],
  ['UTF-16 with no mark', utf16(clean)],
])('a data file with %s', (_, content) => {
  expect(runBody(readAll(), { files: { 'in.txt': content } }).lines).toEqual(['Zoë|12', '|', 'Åsa|7']);
});

test('a declared encoding wins over a guess', () => {
  expect(runBody(readAll('record=20 encoding=ansi'), { files: { 'in.txt': 'é\n' } }).lines).toEqual(['Ã©|']);
});

test('records with no line ends count characters', () => {
  const { lines } = runBody(readAll('record=7:fixed_nolf'), { files: { 'in.txt': 'Zoë 12 Åsa 7  \n' } });
  expect(lines).toEqual(['Zoë|12', 'Åsa|7']);
});

test('lines cross the reading buffer whole', () => {
  const content = `${'é'.repeat(100_000)}\r\n${'abcdefg\r\n'.repeat(30_000)}`;
  const { lines } = runBody(readAll(), { files: { 'in.txt': content } });
  expect([lines.length, new Set(lines)]).toEqual([30_001, new Set(['éééé|ééé', 'abcd|efg'])]);
});

test.each(['UTF-8', 'UCS-2', 'EBCDIC', 'ANSI'])('what is written in %s reads back', (encoding) => {
  const open = `record=7:fixed encoding=${encoding}`;
  const write = (mode, text) => `open 'in.txt' as 1 ${mode} ${open}\nwrite 1 from '${text}':4 '12'\nclose 1`;
  expect(runBody([write('for-writing', 'Zoë'), write('for-append', 'Åsa'), readAll(open)].join('\n')).lines).toEqual([
    'Zoë|12',
    'Åsa|12',
  ]);
});

test('binary numbers sit among text, and may look like line ends', () => {
  const { lines } = runBody(`open 'b' as 1 for-writing record=8:fixed
write 1 from 'ab':3 10:1 -2:2
write 1 from 'cd':3 255:1 2573:2
close 1
open 'b' as 1 for-reading record=8:fixed
read 1 into $s:3 #a:1 #b:2
show $s #a edit 9999 #b edit 99999
read 1 into $s:3 #a:1 #b:2
show $s #a edit 9999 #b edit 99999`);
  expect(lines).toEqual(['ab  10   -2', 'cd 255 2573']);
});

test.each([
  ["open 'none/x' as 1 for-writing record=9", /Cannot open .*x: the file or its folder does not exist/],
  ["open 'o' as 1 for-writing record=3\nwrite 1 from 'abcd'", /4 characters does not fit/],
  ["open 'o' as 1 for-writing record=3\nopen 'p' as 1 for-writing record=3", /already open/],
  ["open 'o' as 1 for-writing record=3\nread 1 into $a:1", /not open for reading/],
  ["open 'o' as 1 for-writing record=3:fixed\nwrite 1 from 256:1", /256 does not fit/],
  ["open 'o' as 1 for-writing record=3 encoding=ansi\nwrite 1 from 'Ł'", /line 3[^]*Cannot write .*o\b[^]*Ł/],
  [readAll(), /Line 2 of .*in\.txt is not in the encoding of the lines before it/],
  [readAll('record=20 encoding=utf-8'), /Line 2 of .*in\.txt is not valid UTF-8/],
  [readAll('record=1:fixed'), /Line 1 of .*in\.txt is longer than its fixed length/],
])('%j is refused', (body, cause) => {
  const mixed = Buffer.concat([Buffer.from('éa\n'), Buffer.from('é\n', 'latin1')]);
  const files = { 'in.txt': mixed, 'a.ini': '[Default-Settings]\nSUBSTITUTION-CHARACTER=ERROR' };
  const { status, output } = runBody(body, { files, args: ['-ZIFa.ini'] });
  expect([status, output]).toEqual([1, expect.stringMatching(cause)]);
});

test('STATUS= takes a failed OPEN', () => {
  expect(runBody("open 'none' as 1 for-reading record=9 status=#s\nshow #s edit 99").lines).toEqual(['-1']);
});

test('a file that is left open is whole, for CALL SYSTEM and at the end', () => {
  const show = process.platform === 'win32' ? 'type' : 'cat';
  const { lines, folder } = runBody(
    `open 'o' as 1 for-writing record=9\nwrite 1 from 'a'\ncall system using '${show} o && exit 3' #s wait\nshow #s edit 9\nwrite 1 from 'b'`,
  );
  expect([lines, readFileSync(join(folder, 'o'), 'utf8')]).toEqual([['a', '3'], `a${EOL}b${EOL}`]);
});

test.skipIf(!existsSync('/dev/full')).each(['', 'commit', 'close 1'])(
  'a record lost to a full disk rolls back before "%s"',
  (last) => {
    const { status, output, query } = runBody(
      `open '/dev/full' as 1 for-writing record=9\nwrite 1 from 'a'\nbegin-sql\ninsert into sent values (1)\nend-sql\n${last}`,
      { sql: 'create table sent (id integer)' },
    );
    expect([status, query('select * from sent')]).toEqual([1, []]);
    expect(output).toContain('the disk is full');
  },
);
