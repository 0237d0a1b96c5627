import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mayWrite, pickOnDesktop, withExtension } from '../../../renderer/services/save-target';
import { connectToHost } from '../../support/host';

const filter = { name: 'PDF', extensions: ['pdf', 'ps'] };

test.each([
  ['/out/keep', '/out/keep.pdf'],
  ['/out/keep.', '/out/keep.pdf'],
  ['/out.d/keep', '/out.d/keep.pdf'],
  ['C:\\out.d\\keep', 'C:\\out.d\\keep.pdf'],
  ['/out/keep.PDF', '/out/keep.PDF'],
  ['/out/keep.txt', '/out/keep.txt'],
])('%s is saved as %s', (typed, saved) => {
  expect(withExtension(typed, filter)).toBe(saved);
  expect(withExtension(typed, undefined)).toBe(typed);
});

/** A system dialog in which the user types these names in turn, and answers our question so. */
function desktop(names, agrees) {
  const { call, folder } = connectToHost({ files: { 'keep.pdf': 'older' } });
  const asked = [];
  const host = {
    call: async (name, input) => (name === 'files.pick' ? join(folder, names.shift()) : call(name, input)),
  };
  const dialogs = {
    async confirm(title) {
      asked.push(title);
      return agrees;
    },
  };
  const pick = () => pickOnDesktop(host, dialogs, { mode: 'save', title: 'Export', filter });
  return { pick, asked, folder, host, dialogs };
}

test.each([
  [['new'], false, 'new.pdf', []],
  [['keep.pdf'], false, 'keep.pdf', []],
  [['keep'], true, 'keep.pdf', ['Replace keep.pdf?']],
  [['keep', 'other'], false, 'other.pdf', ['Replace keep.pdf?']],
])("after %j in the system's dialog and the answer %s, the file is %s", async (names, agrees, file, questions) => {
  const { pick, asked, folder } = desktop(names, agrees);
  expect(await pick()).toBe(join(folder, file));
  expect(asked).toEqual(questions);
});

test('a file in a missing folder is refused', async () => {
  const { host, dialogs, folder } = desktop([], true);
  await expect(mayWrite(host, dialogs, join(folder, 'gone', 'a.pdf'))).rejects.toThrow('There is no folder');
});
