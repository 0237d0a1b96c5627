import { sourceLimits } from './limits';
import type { Replacement } from './line';

/** Stands in for a value that is not known: it passes for a number, a word or a part of either. */
const PLACEHOLDER = '1';
/** Braces round anything else, such as a CSS rule or an ODBC escape, are ordinary text. */
const PLAUSIBLE_NAME = /^[^\s'":;{}]+$/;
const LONGEST_NAME = 256;

export interface Substituted {
  readonly text: string;
  readonly replacements: readonly Replacement[];
  readonly undefinedNames: readonly { name: string; start: number; end: number }[];
  /** A placeholder stands somewhere in it. */
  readonly doubtful: boolean;
}

/** The variables of #DEFINE and ASK. */
export class Substitutions {
  /** Grows whenever a value changes. */
  version = 0;
  private readonly values = new Map<string, { value: string; doubtful: boolean }>();

  get(name: string): string | undefined {
    return this.values.get(name.toLowerCase())?.value;
  }

  names(): Iterable<string> {
    return this.values.keys();
  }

  /** Without a value, the name is defined but its value unknown. */
  define(name: string, value: string | undefined, doubtful = value === undefined): void {
    if (this.get(name) !== (value ?? PLACEHOLDER)) this.version++;
    this.values.set(name.toLowerCase(), { value: value ?? PLACEHOLDER, doubtful });
  }

  /** Replaces each `{name}`, innermost first. Gives nothing if the line grows past its limit. */
  substitute(source: string): Substituted | undefined {
    const replacements: Replacement[] = [];
    const undefinedNames: Substituted['undefinedNames'][number][] = [];
    const opened: { piece: number; start: number; sourceStart: number }[] = [];
    const pieces: string[] = [];
    let [length, sourceEnd, doubtful] = [0, 0, false];
    for (const piece of source.split(/([{}])/)) {
      if (piece === '{') opened.push({ piece: pieces.length, start: length, sourceStart: sourceEnd });
      sourceEnd += piece.length;
      const open = piece === '}' ? opened.pop() : undefined;
      const name = open && length - open.start <= LONGEST_NAME ? pieces.slice(open.piece + 1).join('') : '';
      if (open && PLAUSIBLE_NAME.test(name)) {
        const { start, sourceStart } = open;
        const known = this.values.get(name.toLowerCase());
        const value = known?.value ?? PLACEHOLDER;
        if (!known) undefinedNames.push({ name, start: sourceStart, end: sourceEnd });
        doubtful ||= known?.doubtful ?? true;
        pieces.splice(open.piece, Infinity, value);
        length = start + value.length;
        while ((replacements.at(-1)?.sourceStart ?? -1) > sourceStart) replacements.pop();
        replacements.push({ start, end: length, sourceStart, sourceEnd });
      } else {
        pieces.push(piece);
        length += piece.length;
      }
      if (length > sourceLimits.lineCharacters) return undefined;
    }
    return { text: pieces.join(''), replacements, undefinedNames, doubtful };
  }
}
