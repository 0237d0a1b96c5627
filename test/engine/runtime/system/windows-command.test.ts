import { expect, test, vi } from 'vitest';
import { planWindowsStart } from '../../../../engine/runtime/system/windows-command';

const CMD = 'C:\\Windows\\System32\\cmd.exe';

vi.mock('../../../../engine/base/files/system-calls', () => {
  const files = [
    'C:\\Windows\\System32\\cmd.exe',
    'C:\\Windows\\notepad.exe',
    'C:\\Program Files\\Send\\send.exe',
    'C:\\tools\\powershell.exe',
    'C:\\tools\\dir.list.exe',
    'D:\\jobs\\post.bat',
    'D:\\jobs\\pay.pdf',
  ];
  return { statsOf: (path) => (files.includes(path) ? { isFile: () => true } : undefined) };
});

const environment = { PATH: 'C:\\absent;"C:\\tools"', COMSPEC: CMD };
const plan = (command) => planWindowsStart(command, { folder: 'D:\\jobs', environment });

test.each([
  ['cmd /c cd out && del *.tmp', CMD, '/c cd out && del *.tmp'],
  ['cmd/c dir > list', CMD, '/c dir > list'],
  ['%ComSpec% /c a | b', CMD, '/c a | b'],
  ['powershell -Command a | b', 'C:\\tools\\powershell.exe', '-Command a | b'],
  ['  notepad "a & b.txt" 50%', 'C:\\Windows\\notepad.exe', '"a & b.txt" 50%'],
  ['"C:\\Program Files\\Send\\send" a  b', 'C:\\Program Files\\Send\\send.exe', 'a  b'],
  ['C:\\Program Files\\Send\\send.exe a', 'C:\\Program Files\\Send\\send.exe', 'a'],
  ['dir.list', 'C:\\tools\\dir.list.exe', undefined],
  ['DIR/b', CMD, '/d /s /c "DIR/b"'],
  ['echo.>empty', CMD, '/d /s /c "echo.>empty"'],
  ['cd\\out & del x', CMD, '/d /s /c "cd\\out & del x"'],
  ['notepad>log', CMD, '/d /s /c ""C:\\Windows\\notepad.exe">log"'],
  ['post 1', CMD, '/d /s /c ""D:\\jobs\\post.bat" 1"'],
  ['pay.pdf', CMD, '/d /s /c ""D:\\jobs\\pay.pdf""'],
])('%s', (command, file, line) => {
  expect(plan(command)).toMatchObject({ file, words: line ? [line] : [] });
});

test('a missing program is named without its arguments, which may hold a password', () => {
  expect(plan('sftp user/secret > log')).toEqual({ missing: 'sftp' });
});

test("only a shell's window is hidden", () => {
  expect(['dir', 'notepad'].map((command) => plan(command).options.windowsHide)).toEqual([true, false]);
});
