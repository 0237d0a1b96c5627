// On Windows SQR starts a command's program directly. cmd.exe comes in only where the command cannot run without it.
import type { SpawnOptions } from 'node:child_process';
import { win32 } from 'node:path';
import type { Environment } from '../../base/environment';
import { statsOf } from '../../base/files/system-calls';
import type { Settings } from '../../base/settings/settings';

/** What `spawn` needs to start a command. */
export interface CommandStart {
  readonly file: string;
  readonly words?: readonly string[];
  readonly options: SpawnOptions;
}

type Surroundings = Pick<Settings, 'folder' | 'environment'>;

/** The commands that are part of cmd.exe. */
const BUILT_IN_NAMES =
  'assoc|call|cd|chdir|cls|copy|date|del|dir|echo|erase|exit|for|ftype|if|md|mkdir|mklink|move|path|pause|popd|pushd|' +
  'rd|rem|ren|rename|rmdir|set|start|time|title|type|ver|vol';
/** One of them, as in `dir/b`, `cd..` or `echo.`; or a start that only cmd.exe reads, such as `D:` to change the drive. */
const BUILT_IN = new RegExp(`^(?:[@(]|[a-z]:(?:\\s|&|$)|(?:${BUILT_IN_NAMES})(?![\\w\\\\-]|\\.\\w)|cd\\\\)`, 'i');
/** A command that names one of these is given to it whole, with its redirections and its `&&`. */
const SHELLS = /^(cmd|powershell|pwsh)\.exe$/i;
const EXTENSIONS = ['.exe', '.com', '.bat', '.cmd'];

function systemFolder(environment: Environment): string {
  return win32.join(environment.SYSTEMROOT ?? 'C:\\Windows', 'System32');
}

/** How to start a command line, or the name of its program if there is none such. */
export function planWindowsStart(line: string, where: Surroundings): CommandStart | { readonly missing: string } {
  const command = line.trim();
  if (BUILT_IN.test(command)) return throughShell(command, where.environment);
  const readings = readingsOf(command);
  for (const { program, rest } of readings) {
    const file = findProgram(expanded(program, where.environment), where);
    if (file === undefined) continue;
    const name = win32.basename(file);
    const hasOperator = /[<>|&]/.test(rest.replace(/"[^"]*"?/g, ''));
    const isDirect = SHELLS.test(name) || (/\.(exe|com)$/i.test(name) && !hasOperator);
    return isDirect ? directly(file, rest.trim()) : throughShell(`"${file}"${rest}`, where.environment);
  }
  return { missing: readings[0]?.program ?? command };
}

/** As in Windows itself, a program's name with no quotation marks may end at any blank: `C:\Program Files\a.exe b`. */
function readingsOf(command: string): { program: string; rest: string }[] {
  const quoted = /^"([^"]*)"(.*)/s.exec(command);
  if (quoted) return [{ program: quoted[1]!, rest: quoted[2]! }];
  const [start] = /^(?:cmd(?:\.exe)?(?=\/)|[^<>|&"]*)/i.exec(command)!;
  const ends = [...start.matchAll(/\S+/g)].map((word) => word.index + word[0].length);
  return ends.map((end) => ({ program: command.slice(0, end), rest: command.slice(end) }));
}

/** For `%COMSPEC% /c ...` and its like. */
function expanded(program: string, environment: Environment): string {
  return program.replace(/%([^%]+)%/g, (whole, name: string) => environment[name.toUpperCase()] ?? whole);
}

function findProgram(program: string, { folder, environment }: Surroundings): string | undefined {
  const system = systemFolder(environment);
  const listed = (environment.PATH ?? '').replaceAll('"', '').split(';');
  const folders = /[\\/:]/.test(program) ? [folder] : [folder, system, win32.dirname(system), ...listed];
  const names = EXTENSIONS.map((extension) => program + extension);
  if (win32.extname(program) !== '') names.unshift(program);
  const paths = folders.flatMap((each) => names.map((name) => win32.resolve(folder, each, name)));
  return paths.find((path) => statsOf(path)?.isFile());
}

/** A shell's console window is hidden. Any other program may be one whose window the user is meant to see. */
function directly(file: string, rest: string): CommandStart {
  const windowsHide = SHELLS.test(win32.basename(file));
  const options = { argv0: `"${file}"`, windowsVerbatimArguments: true, windowsHide };
  return { file, words: rest === '' ? [] : [rest], options };
}

function throughShell(command: string, environment: Environment): CommandStart {
  return directly(win32.join(systemFolder(environment), 'cmd.exe'), `/d /s /c "${command}"`);
}
