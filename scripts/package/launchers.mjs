// Writes the small program that stands for each command and starts Node on it.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../set-up.mjs';

const source = (name) => join(root, 'scripts', 'package', name);

function findMinGw() {
  const names = ['x86_64-w64-mingw32-gcc', 'gcc'];
  return names.find((name) => /mingw/.test(spawnSync(name, ['-dumpmachine']).stdout ?? ''));
}

/** The batch file that puts Visual C++ on PATH. */
function findVisualC() {
  const vswhere = join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft Visual Studio', 'Installer', 'vswhere.exe');
  if (!existsSync(vswhere)) return undefined;
  const words = ['-latest', '-products', '*', '-find', 'VC\\Auxiliary\\Build\\vcvars64.bat'];
  return execFileSync(vswhere, words, { encoding: 'utf8' }).split(/\r?\n/)[0] || undefined;
}

/** Makes `launcher.exe` in the folder. It is for x64, which Windows on Arm runs too, and needs no library of its own. */
function compileLauncher(folder) {
  const options = { cwd: folder, stdio: 'inherit' };
  const gcc = findMinGw();
  if (gcc) {
    execFileSync(gcc, ['-Os', '-Wall', '-s', '-static', '-o', 'launcher.exe', source('launcher.c')], options);
    return;
  }
  const setUp = findVisualC();
  if (!setUp) {
    throw new Error("Windows' commands need a C compiler: Visual C++, or MinGW (Debian: gcc-mingw-w64-x86-64-win32).");
  }
  execSync(`call "${setUp}" >nul && cl /nologo /O1 /MT /Fe:launcher.exe "${source('launcher.c')}"`, options);
}

/** Each is a copy of one program, which takes the command from its own name. */
export function writeLaunchers(folder, commands, platform) {
  mkdirSync(folder, { recursive: true });
  if (platform !== 'win32') {
    for (const name of commands) {
      copyFileSync(source('launcher.sh'), join(folder, name));
      chmodSync(join(folder, name), 0o755);
    }
    return;
  }
  const scratch = mkdtempSync(join(tmpdir(), 'squire-launcher-'));
  try {
    compileLauncher(scratch);
    for (const name of commands) copyFileSync(join(scratch, 'launcher.exe'), join(folder, `${name}.exe`));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
