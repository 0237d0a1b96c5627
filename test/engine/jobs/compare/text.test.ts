import { describe, expect, test } from 'vitest';
import { briefly, compared } from './support';

const page = (...lines) => `${lines.join('\n')}\n\f`;

describe('values and spacing', () => {
  test.each([
    ['Pay   123.45', 'Pay   1234.5', 'value changed 1:1:10 1:1:10'],
    ['Pay   123.45', 'Pay  -123.45', 'value changed 1:1:7 1:1:6'],
    ['Pay   123.45', 'Pay   123.45-', 'value changed 1:1:13 1:1:13'],
    ['Pay   1 234', 'Pay   12 34', 'value changed 1:1:8 1:1:8'],
    ['Pay   10.00', 'Pay           10.00', 'value changed 1:1:7 1:1:15'],
    ['      10.00', '              10.00', 'value changed 1:1:7 1:1:15'],
    ['Paid  X', 'Paid        X', 'value changed 1:1:7 1:1:13'],
    ['a\t\t1', 'a\t1\t', 'value changed 1:1:3 1:1:3'],
    ['日本 10', '日本 11', 'value changed 1:1:7 1:1:7'],
    ['Pay   123.45', 'Pay    123.45', 'spacing changed 1:1:7 1:1:7'],
    ['Pay 1', '      Pay 1', 'spacing changed 1:1:1 1:1:1'],
    ['Pay', 'Pay  ', 'spacing changed 1:1:4 1:1:4'],
    ['Pay', 'Pay\b\b\b___', 'spacing changed 1:1:4 1:1:4'],
    ['a\nb\nc', 'a\n\nb\nc', 'spacing moved 1:2:1 1:3:1'],
    ['a', 'a\n', 'spacing moved 2:1:1 2:1:1'],
    ['a\nb\nc', 'a\n\fb\nc', 'paging moved 1:2:1 2:1:1'],
    ['a\nb\nc\nd', 'a\nc\nb\nd', 'value moved 1:2:1 1:3:1'],
    ['x\nx\nx\nx\nx', 'x\ny\nx\nx\nx', 'value changed 1:2:1 1:2:1'],
  ])('%j beside %j is %s', async (a, b, expected) => {
    expect(briefly(await compared(page(a), page(b)))).toEqual([expected]);
  });

  test('a figure that moves in a record is a value', async () => {
    expect(briefly(await compared('A  100 \n', 'A 100  \n'))).toEqual(['value changed 1:1:4 1:1:3']);
  });

  test('quotes that change no field are spacing, and an empty field is a value', async () => {
    expect((await compared('"a","1"\n', 'a,1\n', {}, 'csv')).counts).toMatchObject({ value: 0, spacing: 1 });
    expect((await compared('"a,1"\n', 'a,1\n', {}, 'csv')).counts.value).toBe(1);
    expect((await compared('a,,1\n', 'a,1,\n', {}, 'csv')).counts.value).toBe(1);
  });

  test('values come first', async () => {
    const { differences } = await compared(page('one two', 'x 1'), page('one  two', 'x 2'));
    expect(differences.map(({ kind }) => kind)).toEqual(['value', 'spacing']);
  });

  test('a second copy of a page is not paging', async () => {
    const cheque = page('Cheque 17', 'Pay 100.00');
    expect((await compared(cheque + cheque, cheque)).counts.value).toBe(2);
  });

  test('a line that every page has is a value when one page loses it', async () => {
    const invoices = [1, 2, 3].map((number) => page('Invoice', `Number ${number}`, 'Shipping 10.00'));
    const lost = invoices.with(1, page('Invoice', 'Number 2'));
    expect(briefly(await compared(invoices.join(''), lost.join('')))).toEqual(['value missing 2:3:1 3:2:1']);
  });

  test('a group that ON-BREAK names again on a new page is no difference of its own', async () => {
    const a = page('Title', 'East  1a', '      2b', '      3c') + page('Title', 'East  4d', '      5e', '      6f');
    const b = page('Title', 'East  1a', '      3c', '      4d') + page('Title', 'East  5e', '      6f');
    expect(briefly(await compared(a, b))).toEqual(['value missing 1:3:7 1:3:7']);
    expect((await compared(a, b.replace('East  5e', 'West  5e'))).counts.value).toBe(2);
  });
});

describe('how a file was saved', () => {
  const text = 'Müller 10\nCafé 20\n';
  test.each([
    ['CR LF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no last line end', text.trimEnd()],
    ['Ctrl-Z', `${text}\x1a`],
    ['a byte-order mark', `\ufeff${text}`],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('%s is noted, and counts only if exact', async (_name, saved) => {
    expect(await compared(text, saved)).toMatchObject({ verdict: 'same', notes: [expect.stringContaining('differ')] });
    expect(await compared(text, saved, { exact: true })).toMatchObject({ verdict: 'different', counts: { form: 1 } });
  });

  test('bytes that are no text still differ', async () => {
    expect((await compared(Buffer.from([65, 0x81, 10]), Buffer.from([65, 0x8d, 10]))).counts.value).toBe(1);
  });

  test('a line of any length is placed', async () => {
    const long = '0123456789'.repeat(30_000);
    expect(briefly(await compared(long, `${long.slice(0, 200_000)}x${long.slice(200_001)}`))).toEqual([
      'value changed 1:1:200001 1:1:200001',
    ]);
  });
});

describe('patterns', () => {
  test('only what they match is passed over, and that is counted', async () => {
    const ignore = ['Run \\d+'];
    expect(await compared('Run 7 paid 10\n', 'Run 12 paid 10\n', { ignore })).toMatchObject({
      verdict: 'same',
      passedOver: { ignored: 1 },
    });
    expect((await compared('Run 7 paid 10\n', 'Run 8 paid 11\n', { ignore })).differences[0].b.column).toBe(13);
  });

  test('one that leaves nothing is an error', async () => {
    expect((await compared('a\n', 'b\n', { ignore: ['.*'] })).error.code).toBe(11812);
  });
});

describe('long files', () => {
  const rows = Array.from({ length: 25_000 }, (_, index) => `row ${index} of many\n`);

  test('the step is found after a long gap', async () => {
    const { counts, differences } = await compared(rows.join(''), rows.toSpliced(100, 5000).join(''));
    expect([counts.value, differences.length, differences[0].a.line]).toEqual([5000, 1000, 101]);
  });

  test('every line may differ', async () => {
    expect((await compared(rows.join(''), rows.join('').replaceAll('many', 'more'))).counts.value).toBe(25_000);
    expect((await compared('', rows.join(''))).counts.value).toBe(25_000);
  });
});
