import { commandLineMessages, SqrError } from '../../engine/base';

export interface LongOptions {
  readonly help: boolean;
  readonly version: boolean;
  readonly profile: boolean;
  readonly lsp: boolean;
  readonly check: boolean;
  readonly syntaxOnly: boolean;
  readonly json: boolean;
  readonly connect?: string;
  /** SQR's own command line; under --check, the files and flags. */
  readonly words: readonly string[];
}

const CONNECT = '--connect=';
const known = ['--help', '--version', '--profile', '--lsp', '--check', '--check=syntax', '--json'];

const isLong = (word: string): boolean => word.startsWith('--');

/** Ours stand before the program, because after it `--x` is the argument `-x`. A check has no arguments. */
export function readOptions(line: readonly string[]): LongOptions {
  const end = line.findIndex((word) => !word.startsWith('-'));
  const leading = end < 0 ? line : line.slice(0, end);
  const check = leading.some((word) => word.startsWith('--check'));
  const searched = check ? line : leading;
  const options = searched.filter(isLong);
  const has = (option: string): boolean => options.includes(option);
  const connect = options.findLast((word) => word.startsWith(CONNECT))?.slice(CONNECT.length);

  // Editors add options of their own to a language server's command.
  const unknown = has('--lsp') ? undefined : options.find((word) => !known.includes(word) && !word.startsWith(CONNECT));
  if (unknown) throw new SqrError(commandLineMessages.unknownOption(unknown.replace(/=.*[/:].*/, '=...')));
  if (!check && (has('--json') || connect !== undefined)) {
    throw new SqrError(commandLineMessages.needsCheck(has('--json') ? '--json' : '--connect'));
  }
  if (has('--check=syntax') && connect !== undefined) throw new SqrError(commandLineMessages.needsCheck('--connect'));
  return {
    help: has('--help') || leading.some((word) => /^-[?h]$/.test(word)),
    version: has('--version'),
    profile: has('--profile'),
    lsp: has('--lsp'),
    check,
    syntaxOnly: has('--check=syntax'),
    json: has('--json'),
    connect,
    words: line.filter((word, index) => index >= searched.length || !isLong(word)),
  };
}
