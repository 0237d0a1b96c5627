// The words of a command line: flags, arguments and @files.
import { resolve } from 'node:path';
import type { Environment } from '../environment';
import { readLines, type Warn } from '../files/text-file';
import { refuseEscapedQuote } from './escaped-quote';
import { applicationMessages } from '../messages/application';
import { SqrError } from '../messages/diagnostic';
import { Flags, parseFlag } from './flags';

export interface CommandLine {
  /** Either may be `?` or empty, which asks for a prompt. */
  readonly program?: string;
  readonly connectivity?: string;
  /** The flags and arguments. */
  readonly args: readonly string[];
}

const isFlag = (word: string): boolean => /^-[^-]/.test(word);
const isFile = (word: string): boolean => /^@[^@]/.test(word);

function fileLines(word: string, folder: string, warn: Warn): string[] {
  return readLines(resolve(folder, word.slice(1)), 'argument file', warn);
}

/** Blanks round a flag, an @file, the program or the connectivity cannot be seen in a file. An argument keeps its own. */
function wordOfLine(line: string, position: number): string {
  return position < 2 || /^(-[^-]|@[^@]|\s+-[a-z])/i.test(line) ? line.trim() : line;
}

function unquote(word: string): string {
  if (/^'.*'$/s.test(word)) return word.slice(1, -1);
  return word.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"'));
}

/**
 * Splits at blanks, as a shell would. Quotes group, and within double quotes `""` stands for one. A backslash is an
 * ordinary character, as in Windows paths.
 */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'(?=\s|$)|(?:"[^"]*"|\S)+)/g) ?? [];
  return words.map(unquote);
}

export function flagsIn(words: readonly string[]): Flags {
  return new Flags(words.filter(isFlag).map(parseFlag));
}

/** A connection's flags come before a run's own words, where any other word would answer the first ASK or INPUT. */
export function connectionFlags(words: readonly string[] = []): readonly string[] {
  const stray = words.find((word) => !isFlag(word));
  if (stray !== undefined) throw new SqrError(applicationMessages.notAFlag(stray));
  return words;
}

/** The queue that ASK and INPUT take from. The lines of an @file are plain data, whatever they begin with. */
export function argumentsIn(words: readonly string[], folder: string, warn: Warn): string[] {
  return words
    .filter((word) => !isFlag(word))
    .flatMap((word) => (isFile(word) ? fileLines(word, folder, warn) : [word.replace(/^([-@])\1/, '$1')]));
}

/** SQRFLAGS comes first, so that the command line overrides it. */
export function withDefaults(args: readonly string[], environment: Environment): string[] {
  return [...splitWords(environment.SQRFLAGS ?? ''), ...args];
}

/**
 * `[program] [connectivity] [flags...] [args...] [@file...]`. An @file that stands for the program or the connectivity
 * gives the rest of the command line too, flags included, one word a line.
 */
export function splitCommandLine(line: readonly string[], folder: string, warn: Warn = () => {}): CommandLine {
  refuseEscapedQuote(line);
  const start = line.findIndex((word) => !isFlag(word));
  if (start < 0) return { args: line };
  const expandAt = (words: readonly string[], at: number): readonly string[] => {
    const word = words[at];
    if (word === undefined || !isFile(word)) return words;
    const given = fileLines(word, folder, warn).map((text, index) => wordOfLine(text, at + index));
    return words.toSpliced(at, 1, ...given);
  };
  const [program, ...rest] = expandAt(expandAt(line.slice(start), 0), 1);
  const connectivity = rest[0] === undefined || isFlag(rest[0]) ? undefined : rest.shift();
  return { program, connectivity, args: [...line.slice(0, start), ...rest] };
}
