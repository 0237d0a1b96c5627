// Squire's part of the Windows installer, in a small frame that stands in for electron-builder's.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../../engine/base/package';
import { systemTool } from '../../support/tools';
import { hasWine, windowsMachine } from '../../support/wine';

const makensis = hasWine && systemTool('makensis', 'nsis');
const FOLDER = 'C:\\Program Files\\Squire';
const FRAME = `Target amd64-unicode
OutFile frame.exe
InstallDir "${FOLDER}"
!include "${join(packageRoot, 'scripts', 'package', 'installer.nsh')}"
!define isUpdated '\${FileExists} "$INSTDIR\\updated"'
Var appExe
Section
  SetOutPath $INSTDIR
  WriteUninstaller uninstall.exe
  StrCpy $appExe "$INSTDIR\\Squire.exe"
  !insertmacro customInstall
SectionEnd
Section Uninstall
  !insertmacro customUnInstall
  Delete "$INSTDIR\\updated"
SectionEnd
`;
const CLASSES = 'HKLM\\Software\\Classes';
const ENVIRONMENT = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Session Manager\\Environment';
const PATH = '%SystemRoot%\\system32;C:\\SQR\\bin';
const COMMANDS = `${FOLDER}\\resources\\bin`;

describe.skipIf(!makensis)('the installer', () => {
  const windows = windowsMachine();
  const install = (...words) => windows.run(['C:\\frame.exe', '/S', ...words]);
  const uninstall = () => windows.run(['cmd', '/c', 'C:\\uninstall.bat']);
  const setOwner = (type, owner) => windows.run(['reg', 'add', `${CLASSES}\\${type}`, '/ve', '/d', owner, '/f']);
  const setPath = (path) =>
    windows.run(['reg', 'add', ENVIRONMENT, '/v', 'Path', '/t', 'REG_EXPAND_SZ', '/d', path, '/f']);
  const valueOf = async (...words) => /REG_\w+ +(.*)/.exec((await windows.run(['reg', 'query', ...words])).output)?.[1];
  const state = async () => ({
    sqr: await valueOf(`${CLASSES}\\.sqr`, '/ve'),
    spf: await valueOf(`${CLASSES}\\.spf`, '/ve'),
    path: await valueOf(ENVIRONMENT, '/v', 'Path'),
  });

  beforeAll(() => {
    writeFileSync(join(windows.drive, 'frame.nsi'), FRAME);
    // The last word, which must have no quotes, makes it work in place, so that it can be waited for.
    writeFileSync(join(windows.drive, 'uninstall.bat'), `"${FOLDER}\\uninstall.exe" /S _?=${FOLDER}\r\n`);
    execFileSync(makensis, ['-WX', 'frame.nsi'], { cwd: windows.drive });
  });

  test('with no consent it takes only the types that nobody has, and leaves PATH alone', async () => {
    await setOwner('.sqr', 'Other.Program');
    await setPath(PATH);
    await install();
    expect(await state()).toEqual({ sqr: 'Other.Program', spf: 'Squire.Report', path: PATH });
    expect(await valueOf(`${CLASSES}\\Squire.Program\\shell\\edit\\command`, '/ve')).toBe(
      `"${FOLDER}\\Squire.exe" --edit "%1"`,
    );
    await uninstall();
    expect(await state()).toEqual({ sqr: 'Other.Program', spf: '(value not set)', path: PATH });
  });

  test('what it took with consent outlasts an upgrade, and is given back unless another has taken it since', async () => {
    await setOwner('.sqr', 'Other.Program');
    await setPath(PATH);
    await install('/TAKETYPES', '/ADDPATH');
    writeFileSync(join(windows.drive, 'Program Files', 'Squire', 'updated'), '');
    await uninstall();
    await install();
    expect(await state()).toEqual({ sqr: 'Squire.Program', spf: 'Squire.Report', path: `${PATH};${COMMANDS}` });
    await setOwner('.spf', 'Later.Viewer');
    await setPath(`${PATH};${COMMANDS};C:\\Later`);
    await uninstall();
    expect(await state()).toEqual({ sqr: 'Other.Program', spf: 'Later.Viewer', path: `${PATH};C:\\Later` });
  });

  test.each([1000, 9000])('a PATH of %i characters, which NSIS would cut, is left whole', async (length) => {
    const path = `${PATH};`.padEnd(length, 'x');
    await setPath(path);
    await install('/ADDPATH');
    expect(await valueOf(ENVIRONMENT, '/v', 'Path')).toBe(path);
  });
});
