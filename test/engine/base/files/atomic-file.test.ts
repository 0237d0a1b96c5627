import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { AtomicFile } from '../../../../engine/base/files/atomic-file';
import { scratchFolder } from '../../../support/tools';

it.each([false, true])('leaves the older file alone when it is kept under another name (append: %s)', (append) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.lis'), 'older');
  const file = new AtomicFile(join(folder, 'a.lis'), { append });
  file.write('new');
  file.close();
  expect(file.keepAs(join(folder, 'a.partial.lis'))).toBe(true);
  file.discard();
  const contents = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  expect(Object.fromEntries(contents)).toEqual({ 'a.lis': 'older', 'a.partial.lis': 'new' });
});
