import { join, resolve } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { homeFolder } from '../../../../engine/base/files/home';

vi.mock('node:os', () => ({
  homedir() {
    throw new Error('uv_os_homedir returned ENOENT');
  },
}));

describe('the home folder', () => {
  it.each([
    [{ SQUIRE_HOME: '/h', HOME: '/u' }, 'linux', resolve('/h')],
    [{ HOME: '/u' }, 'linux', join('/u/.local/share/squire')],
    [{ HOME: '/u', XDG_DATA_HOME: '/x' }, 'linux', join('/x/squire')],
    [{ HOME: '/u' }, 'darwin', join('/u/Library/Application Support/Squire')],
    [{}, 'linux', join('/nonexistent/.local/share/squire')],
    [{ APPDATA: '/a' }, 'win32', join('/a/Squire')],
  ])('for %o on %s', (environment, platform, folder) => expect(homeFolder(environment, platform)).toBe(folder));
});
