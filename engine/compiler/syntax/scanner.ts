import { SqrError, type Message, type Place } from '../../base/messages/diagnostic';
import { syntaxMessages } from '../../base/messages/syntax';
import { firstWordPlace, placeIn, type SourceLine } from '../source/line';

export interface ScannerContext {
  /** The local procedure that the command stands in, or `''`. */
  readonly scope: string;
  warn(place: Place, what: Message): void;
  /** Collects the options that are written with `_` for `-`. */
  readonly respelledOptions?: { name: string; place: Place }[];
  /** The error for a line that starts with no command and does not fit the one before it. */
  notACommand(text: string, nearestOption?: string): Message;
}

const [TAB, NEWLINE, BLANK, HYPHEN] = [9, 10, 32, 45];
const KEYWORD = /[\w-]+(?![^\s(=,'])/y;
const WORD = /\S+/y;
/** What a line looks like when its LET was forgotten. */
export const ASSIGNMENT = /^(?:[$#][^\s=]+|[\w-]+\.[\w-]+\s*\([^=\n]{0,200}\))\s*=/;

/** Reads the text of one command, which may have come from several lines. Its faults are thrown, with their place. */
export class Scanner {
  /** The lines, joined by line feeds. */
  readonly text: string;
  at = 0;
  private readonly starts: number[] = [0];

  constructor(
    readonly lines: readonly SourceLine[],
    /** In capitals, for messages. */
    readonly command: string,
    /** Of the command word. */
    readonly place: Place,
    readonly context: ScannerContext,
  ) {
    this.text = lines.length === 1 ? lines[0]!.text : lines.map((line) => line.text).join('\n');
    for (let index = 1; index < lines.length; index++)
      this.starts.push(this.starts[index - 1]! + lines[index - 1]!.text.length + 1);
  }

  private lineIndex(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** From `start` to here, or to the end of its line. */
  placeFrom(start: number, end = this.at): Place {
    const index = this.lineIndex(start);
    const line = this.lines[index]!;
    const base = this.starts[index]!;
    return placeIn(line, start - base, Math.min(end - base, line.text.length));
  }

  /** Passes blanks and continuation hyphens, and gives the offset reached. */
  skip(): number {
    const { text } = this;
    for (; ; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === BLANK || code === TAB || code === NEWLINE) continue;
      if (code !== HYPHEN || (this.at + 1 < text.length && text.charCodeAt(this.at + 1) !== NEWLINE)) return this.at;
    }
  }

  get done(): boolean {
    return this.skip() >= this.text.length;
  }

  /** The next character, or `''`. */
  get next(): string {
    return this.text.charAt(this.skip());
  }

  /** Whether the next word is the first of a line that continues the command. */
  get startsLine(): boolean {
    const index = this.lineIndex(this.skip());
    return index > 0 && this.text.slice(this.starts[index], this.at).trim() === '';
  }

  /** `pattern` is sticky. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skip();
    return pattern.test(this.text) ? this.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const taken = this.peek(pattern);
    if (taken !== undefined) this.at += taken.length;
    return taken;
  }

  accept(character: string): boolean {
    if (this.next !== character) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.expected(character);
  }

  /** The next word in lower case, if it could be a keyword. */
  peekKeyword(): string | undefined {
    return this.peek(KEYWORD)?.toLowerCase();
  }

  keyword<Word extends string>(...words: readonly Word[]): Word | undefined {
    const word = this.peekKeyword() as Word | undefined;
    if (word === undefined || !words.includes(word)) return undefined;
    this.at += word.length;
    return word;
  }

  expectKeyword<Word extends string>(word: Word): Word {
    return this.keyword(word) ?? this.expected(word.toUpperCase());
  }

  /** Drops the rest of the command. */
  abandon(): void {
    this.at = this.text.length;
  }

  fail(place: Place, what: Message): never {
    throw new SqrError({ ...what, place });
  }

  /** The command before a forgotten LET takes what it can of that line, and fails further on. */
  private refuseAssignment(): void {
    const index = this.lineIndex(this.at);
    const line = this.lines[index]!;
    const text = line.text.trimStart();
    if (index > 0 && ASSIGNMENT.test(text)) this.fail(firstWordPlace(line), this.context.notACommand(text));
  }

  expected(what: string): never {
    const found = this.peek(WORD);
    if (found === undefined) this.fail(this.place, syntaxMessages.endsEarly(this.command, what));
    this.fail(this.placeFrom(this.at, this.at + found.length), syntaxMessages.expected(this.command, what, found));
  }

  /** The next word has no part in the command. At the start of a line it was most likely meant as a command. */
  unexpected(nearestOption?: string): never {
    const found = this.peek(WORD) ?? '';
    const place = this.placeFrom(this.at, this.at + found.length);
    if (this.startsLine) this.fail(place, this.context.notACommand(this.text.slice(this.at), nearestOption));
    if (found.startsWith('=')) this.refuseAssignment();
    this.fail(place, syntaxMessages.unexpected(this.command, found, nearestOption));
  }

  finish(): void {
    if (!this.done) this.unexpected();
  }
}
