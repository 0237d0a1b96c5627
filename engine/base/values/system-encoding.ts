// The encoding that applies where none is declared.
import type { Environment } from '../environment';
import { ignoringFaults } from '../ignoring-faults';
import { loadPackage } from '../package';
import type { Settings } from '../settings/settings';
import { encodingNamed, findEncoding, isUnicode, type Encoding } from './encodings';

/** What the choice needs to know of the computer. */
export interface TextPlatform {
  readonly isWindows: boolean;
  ansiCodePage(): number | undefined;
}

let knownCodePage: number | undefined;

function askWindows(name: 'GetACP' | 'GetOEMCP'): number {
  const kernel = loadPackage<typeof import('koffi')>('koffi').load('kernel32.dll');
  return kernel.func(`uint32_t __stdcall ${name}()`)() as number;
}

const thisPlatform: TextPlatform = {
  isWindows: process.platform === 'win32',
  ansiCodePage: () => (knownCodePage ??= ignoringFaults(() => askWindows('GetACP'))),
};

/** The part of a locale such as `de_DE.ISO-8859-15@euro` that names its encoding. */
function localeCodeset({ LC_ALL, LC_CTYPE, LANG }: Environment): string | undefined {
  return /\.([^@]+)/.exec(LC_ALL || LC_CTYPE || LANG || '')?.[1];
}

/** The ANSI code page on Windows, the locale's encoding elsewhere, and UTF-8 where that names none that we know. */
export function systemEncoding(environment: Environment, platform: TextPlatform = thisPlatform): Encoding {
  const name = platform.isWindows ? `CP${platform.ansiCodePage()}` : localeCodeset(environment);
  return findEncoding(name ?? 'UTF-8') ?? encodingNamed('UTF-8');
}

/** What Windows' console programs write in: the OEM code page. */
export function windowsConsoleEncoding(): Encoding | undefined {
  return ignoringFaults(() => findEncoding(`CP${askWindows('GetOEMCP')}`));
}

/** `$sqr-encoding` */
export function defaultEncodingName({ encodings, environment }: Settings): string {
  return encodings.general ?? systemEncoding(environment).name;
}

/** What an undeclared file is taken to be in, if it is not UTF-8. */
export function legacyEncoding(environment: Environment): Encoding {
  const system = systemEncoding(environment);
  return isUnicode(system) ? encodingNamed('CP1252') : system;
}
