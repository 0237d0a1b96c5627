import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../../../engine/base/files/pending-file';
import { StoredFile } from '../../../../engine/base/files/stored-file';
import { scratchFolder } from '../../../support/tools';

const counter = (folder) =>
  new StoredFile(join(folder, 'count.json'), { version: 2, empty: { count: 0 }, parse: ({ count }) => ({ count }) });
const addOne = ({ count }) => ({ count: count + 1 });

describe('a stored file', () => {
  it('is made with its folder and its version, and leaves nothing else', () => {
    const folder = join(scratchFolder(), 'new');
    counter(folder).update(addOne);
    expect([readdirSync(folder), JSON.parse(readFileSync(counter(folder).path))]).toEqual([
      ['count.json'],
      { version: 2, count: 1 },
    ]);
  });

  it.each([
    ['{"version":3,"count":1}', 'Squire reads up to version 2'],
    ['{"version":2,"cou', 'not valid JSON'],
    ['', 'not valid JSON'],
    ['null', 'no version'],
  ])('refuses %s and leaves it alone', (text, cause) => {
    const file = counter(scratchFolder());
    writeFileSync(file.path, text);
    expect(() => file.update(addOne)).toThrow(cause);
    expect(readFileSync(file.path, 'utf8')).toBe(text);
  });

  it('takes over the lock of a program that died', () => {
    const file = counter(scratchFolder());
    writeFileSync(`${file.path}.lock`, '');
    utimesSync(`${file.path}.lock`, 0, 0);
    expect(file.update(addOne)).toEqual({ count: 1 });
  });

  it('loses no change among several writers', async () => {
    const folder = scratchFolder();
    buildSync({
      entryPoints: [join(__dirname, '../../../../engine/base/files/stored-file.ts')],
      bundle: true,
      platform: 'node',
      outfile: join(folder, 'stored.cjs'),
    });
    const script = `const format = { version: 2, empty: { count: 0 }, parse: (stored) => stored };
      const file = new (require('./stored.cjs').StoredFile)('count.json', format);
      for (let n = 0; n < 20; n++) file.update(({ count }) => ({ count: count + 1 }));`;
    await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, ['-e', script], { cwd: folder })));
    expect(counter(folder).read()).toEqual({ count: 60 });
  });

  it('leaves no draft when it cannot be written', () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'taken'));
    expect(() => writeAtomically(join(folder, 'taken'), 'text')).toThrow();
    expect(readdirSync(folder)).toEqual(['taken']);
  });
});
