import { expect, onTestFinished, test, vi } from 'vitest';
import { systemPasswordStore } from '../../../engine/databases/connections/password-store';
import { failure } from './support/session';

vi.mock('../../../engine/base/package', async (original) => ({
  ...(await original()),
  loadPackage() {
    throw new Error('Cannot find native binding. npm has a bug related to optional dependencies.');
  },
}));

test('on Windows, a keyring that cannot be loaded names the library that it needs', () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  expect(systemPasswordStore.available()).toBe(false);
  expect(failure(() => systemPasswordStore.set('a', 'b')).diagnostic.hint).toContain('VCRUNTIME140.dll');
});
