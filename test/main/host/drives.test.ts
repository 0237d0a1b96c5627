import { expect, test } from 'vitest';
import { listDrives } from '../../../main/host/drives';

test('the drives are those that answer, and one that never does holds up no other', async () => {
  async function look(root) {
    if (root === 'N:\\') await new Promise(() => {});
    if (root !== 'C:\\' && root !== 'Z:\\') throw new Error('ENOENT');
  }
  expect(await listDrives(look)).toEqual(['C:\\', 'Z:\\']);
});
