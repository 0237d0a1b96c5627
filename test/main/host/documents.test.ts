import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { MAX_DOCUMENT_MEGABYTES, readDocument, saveDocument } from '../../../main/host/documents/document-file';
import { DraftStore } from '../../../main/host/documents/drafts';
import { connectToHost } from '../../support/host';
import { scratchFolder } from '../../support/tools';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function fileWith(content) {
  const path = join(scratchFolder(), 'a.sqr');
  fs.writeFileSync(path, content);
  return path;
}

function edit(path, change, declared) {
  const { text, format, stamp } = readDocument(path, declared);
  return saveDocument({ path, text: change(text), format, stamp }, declared);
}

describe('saving', () => {
  it.each([
    ['UTF-8', (word) => Buffer.from(`é\n${word}\n`)],
    ['a byte-order mark and CR LF', (word) => Buffer.from(`\ufeffé\r\n${word}\r\n`)],
    ['Windows-1252', (word) => bytes(`\xe9\x80\r\n${word}`)],
    ['CR', (word) => bytes(`a\r\r${word}\r`)],
    ['UTF-16', (word) => utf16(`\ufeff€😀\r\n${word}\r\n`)],
    ['UTF-16 with its high byte first', (word) => utf16(`\ufeffé\n${word}`).swap16()],
    ['UTF-16 with no mark', (word) => utf16(`show\n${word}`)],
    ['a final Ctrl-Z', (word) => bytes(`${word}\r\n\x1a`)],
    ['mixed line ends', (word) => bytes(`a\n${word}\r\na\r\nb\r\r\nc\rd\r\n`)],
    ['a declared encoding', (word) => bytes(`\xa4\n${word}`), 'iso-8859-15'],
  ])('changes only what was edited in a file with %s', (_, content, declared) => {
    const path = fileWith(content('old'));
    expect(readDocument(path, declared)).toMatchObject({
      faithful: true,
      text: expect.not.stringMatching(/[\r\ufeff]/),
    });
    expect(edit(path, (text) => text.replace('old', 'new'), declared).kind).toBe('saved');
    expect(fs.readFileSync(path)).toEqual(content('new'));
  });

  it('writes a new file in the declared encoding', () => {
    const request = { path: join(scratchFolder(), 'new.sqr'), format: { encoding: 'utf-8', bom: true, lineEnd: '\n' } };
    expect(saveDocument({ ...request, text: 'ł' }, 'iso-8859-15')).toMatchObject({
      kind: 'unwritable',
      declared: true,
    });
    expect(saveDocument({ ...request, text: '€' }, 'iso-8859-15').format.encoding).toBe('iso-8859-15');
    expect(fs.readFileSync(request.path)).toEqual(bytes('\xa4'));
  });

  it('gives new lines the commonest line end', () => {
    const path = fileWith('a\r\nb\nc\r\n');
    edit(path, (text) => `x\n${text}`);
    expect(fs.readFileSync(path, 'utf8')).toBe('x\r\na\r\nb\nc\r\n');
  });

  it.each([
    ['that the encoding lacks', 'é\n ł', { character: 'ł', line: 2, column: 2 }],
    ['outside the basic plane', '😀é', { character: '😀', line: 1, column: 1 }],
    ['whose bytes would be read as another', 'aÃ©', { character: 'Ã', line: 1, column: 2 }],
  ])('names a character %s, and leaves the file alone', (_, text, where) => {
    const path = fileWith(bytes('\xe9'));
    expect(edit(path, () => text)).toMatchObject({ kind: 'unwritable', ...where });
    expect(fs.readFileSync(path)).toEqual(bytes('\xe9'));
  });

  it.each([['\xef\xbb\xbfa\xff'], ['\xc3\xa9\n\xe9\n']])(
    'knows that %j would not be written back as it is',
    (content) => {
      expect(readDocument(fileWith(bytes(content))).faithful).toBe(false);
    },
  );

  it('replaces another program’s version only when told of it', () => {
    const path = fileWith('one');
    const { format, stamp } = readDocument(path);
    fs.writeFileSync(path, 'theirs');
    const refused = saveDocument({ path, text: 'mine', format, stamp });
    expect([refused.kind, fs.readFileSync(path, 'utf8')]).toEqual(['changed-on-disk', 'theirs']);
    saveDocument({ path, text: 'mine', format, stamp: refused.stamp });
    expect(fs.readFileSync(path, 'utf8')).toBe('mine');
  });

  it.skipIf(process.platform === 'win32')('keeps a link and the permissions, and leaves no other file', () => {
    const path = fileWith('old');
    const link = join(scratchFolder(), 'link.sqr');
    fs.chmodSync(path, 0o660);
    fs.symlinkSync(path, link);
    edit(link, () => 'new');
    expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o660]);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(join(path, '..'))).toEqual(['a.sqr']);
  });

  it('refuses a read-only file, a missing folder and the bundled files', () => {
    const path = fileWith('old');
    const { format } = readDocument(path);
    const save = (path) => () => saveDocument({ path, text: 'new', format });
    fs.chmodSync(path, 0o444);
    expect(save(path)).toThrow(/read-only/);
    expect(save(join(scratchFolder(), 'gone', 'a.sqr'))).toThrow(/no such file or folder/);
    expect(save(assetPath('samples', 'mine.sqr'))).toThrow(/come with Squire/);
  });
});

it('refuses to open what is not text, too large or missing', () => {
  expect(() => readDocument(fileWith(bytes('%PDF\0\0\x01\x02 and more')))).toThrow(/not a text file/);
  expect(() => readDocument(scratchFolder())).toThrow(/not a text file/);
  expect(() => readDocument(join(scratchFolder(), 'none'))).toThrow(/no such file/);
  const large = fileWith('');
  fs.truncateSync(large, MAX_DOCUMENT_MEGABYTES * 2 ** 20 + 1);
  expect(() => readDocument(large)).toThrow(/larger than/);
});

describe('drafts', () => {
  const stored = fs.readFileSync(join(__dirname, 'fixtures', 'draft-v1.json'), 'utf8');
  const { draft } = JSON.parse(stored);

  it('are kept until they are dropped', () => {
    const home = scratchFolder();
    const store = new DraftStore(home);
    store.keep({ ...draft, text: 'first' });
    store.keep(draft);
    expect(store.recover()).toEqual({ drafts: [draft], faults: [] });
    store.drop(draft.path);
    store.release();
    expect(new DraftStore(home).recover().drafts).toEqual([]);
  });

  it('belong to their window while it is open, and then to one other', async () => {
    const first = connectToHost();
    const [second, third] = [connectToHost({ home: first.home }), connectToHost({ home: first.home })];
    await first.call('documents.keepDraft', draft);
    expect((await second.call('documents.drafts')).drafts).toEqual([]);
    await second.call('documents.keepDraft', { ...draft, text: 'of the second window' });
    await second.call('documents.dropDraft', { path: draft.path });
    await first.host.close();
    expect((await second.call('documents.drafts')).drafts).toEqual([draft]);
    expect((await third.call('documents.drafts')).drafts).toEqual([]);
  });

  it('are taken over when nobody has touched them, though their process number is in use', () => {
    const home = scratchFolder();
    new DraftStore(home).keep(draft);
    const [name] = fs.readdirSync(join(home, 'drafts'));
    fs.utimesSync(join(home, 'drafts', name), 1, 1);
    expect(new DraftStore(home).recover().drafts).toEqual([draft]);
  });

  it('of one document from two windows both come back, one in each new window', () => {
    const home = scratchFolder();
    for (const text of ['a', 'b']) {
      const store = new DraftStore(home);
      store.keep({ ...draft, text });
      store.release();
    }
    const texts = [1, 2].map(() => new DraftStore(home).recover().drafts.map(({ text }) => text));
    expect(texts.sort()).toEqual([['a'], ['b']]);
  });

  it('are read in version 1, beside a damaged one and a newer one, which are reported and not lost', () => {
    const home = scratchFolder();
    const files = { 'a.json': '{"version":1,"draft":7}', 'b.json': stored, 'c.json': '{"version":2}' };
    fs.mkdirSync(join(home, 'drafts'));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(home, 'drafts', name), text);
    const { drafts, faults } = new DraftStore(home).recover();
    expect(drafts).toEqual([draft]);
    expect(faults).toHaveLength(2);
    for (const fault of [/damaged/, /version 2/]) expect(faults.map(({ text }) => text).join()).toMatch(fault);
    expect(fs.readdirSync(join(home, 'drafts'))).toHaveLength(3);
  });
});
