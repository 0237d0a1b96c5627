import { SqrError, type Message, type Place } from '../../base/messages/diagnostic';
import { syntaxMessages } from '../../base/messages/syntax';
import type { Findings } from '../source/findings';
import { sourceLimits } from '../source/limits';
import { firstWordPlace, indentOf, placeIn, type SourceLine } from '../source/line';
import { nearestName } from '../../base/nearest';
import type { Preprocessor } from '../source/preprocessor';
import { blockClosers, isSectionWord, sectionClosers, sectionOpeners } from './boundaries';
import type { CommandExtent, CommandSyntax } from './command-syntax';
import { LABEL, LineReader } from './line-reader';
import { ASSIGNMENT, Scanner, type ScannerContext } from './scanner';
import type { Statement } from './statements';
import type { Section } from './tree';

/** Inside a SELECT paragraph, columns stand between the commands. */
export interface SelectBody {
  /** What the next line is: FROM, a column, or (when it is neither) `undefined`. */
  classify(line: SourceLine): 'from' | 'column' | undefined;
  /** Whether a line that starts with no command is a column or FROM, and so no part of the command before it. */
  breaksOff(this: void, line: SourceLine, command: readonly SourceLine[]): boolean;
  /** Reads the next column line, and gives the PRINTs that it implies. */
  readColumns(): Statement[];
}

const LATER_LINES_SEARCHED = 50;
/** Of other languages. */
const FOREIGN_WORDS = new Map([
  ['elseif', 'else'],
  ['elsif', 'else'],
  ['else-if', 'else'],
  ['return', 'goto'],
]);

/** Turns lines into statements: finds each command in the table, keeps blocks matched, and goes on after an error. */
export class Parser implements ScannerContext {
  readonly lines: LineReader;
  scope = '';
  /** A fragment is an include file read on its own, which might stand in any section. */
  section: Section['kind'] | 'fragment' = 'fragment';
  select: SelectBody | undefined;
  /** Numbers the columns that have no name. */
  unnamedColumns = 0;
  readonly respelledOptions: { name: string; place: Place }[] = [];
  /** For each open block, the words that end it. */
  private readonly open: (readonly string[])[] = [];
  private readonly words: ReadonlySet<string>;

  constructor(
    readonly source: Preprocessor,
    readonly findings: Findings,
    private readonly commands: ReadonlyMap<string, CommandSyntax>,
  ) {
    this.words = new Set([...commands.keys(), ...blockClosers.keys(), ...sectionOpeners, ...sectionClosers.keys()]);
    this.lines = new LineReader(source, this.words);
  }

  warn(place: Place, what: Message): void {
    this.findings.warn(place, what);
  }

  notACommand(text: string, nearestOption?: string): Message {
    const [word = ''] = /^[a-z][\w.-]*|^\S+/i.exec(text) ?? [];
    if (ASSIGNMENT.test(text)) return syntaxMessages.missingLet(word);
    const name = word.toLowerCase();
    const nearest = nearestOption ?? FOREIGN_WORDS.get(name) ?? nearestName(name, this.words);
    return this.select && !nearest ? syntaxMessages.indentedColumn(word) : syntaxMessages.unknownCommand(word, nearest);
  }

  /** What starts the next line: a known word, LABEL, or in a SELECT paragraph `from` or `column`. */
  get word(): string | undefined {
    const line = this.lines.peek();
    return line && (this.select?.classify(line) ?? this.lines.word);
  }

  /** Whether a block that this word closes is open. */
  isInside(closer: string): boolean {
    return this.open.some((closers) => closers.includes(closer));
  }

  /** Takes the command that starts on the next line, and stands after its first word. */
  takeCommand(extent?: CommandExtent): Scanner {
    const word = this.lines.word ?? '';
    const lines = this.lines.takeCommand(extent, this.select?.breaksOff);
    const start = indentOf(lines[0]!.text);
    const scanner = new Scanner(lines, word.toUpperCase(), placeIn(lines[0]!, start, start + word.length), this);
    scanner.at = start + word.length;
    return scanner;
  }

  /** Reads all of a command's text. If that fails, reports why and gives what `read` gave, if anything. */
  attempt<Result>(scanner: Scanner, read: () => Result): Result | undefined {
    let result: Result | undefined;
    try {
      result = read();
      scanner.finish();
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      if (!scanner.lines.some((line) => line.doubtful)) {
        this.findings.add({ ...error.diagnostic, place: error.diagnostic.place ?? scanner.place });
        this.reportLaterCommands(scanner, error.diagnostic.place);
      }
      scanner.abandon();
    }
    return result;
  }

  /** A faulty command may have swallowed more lines that were meant as commands, and are indented like them. */
  private reportLaterCommands({ lines, command }: Scanner, fault: Place | undefined): void {
    if (/^(BEGIN-S|DECLARE|IF|WHILE)/.test(command)) return;
    const faulty = lines.findIndex(({ line, file }) => line === fault?.line && file === fault.file);
    const indent = Math.max(indentOf(lines[0]!.text), indentOf(lines[faulty]?.text ?? ''));
    for (const line of lines.slice(Math.max(faulty, 0) + 1, faulty + LATER_LINES_SEARCHED)) {
      const text = line.text.trimStart();
      const [word = ''] = /^[a-z][\w-]{3,}(?!\S)/i.exec(text) ?? [];
      if (indentOf(line.text) <= indent && (ASSIGNMENT.test(text) || nearestName(word.toLowerCase(), this.words))) {
        this.findings.error(firstWordPlace(line), this.notACommand(text));
      }
    }
  }

  /** Reads statements up to one of the closers, or to a word that belongs to an outer block or section. */
  block(...closers: string[]): Statement[] {
    const statements: Statement[] = [];
    if (this.open.push(closers) > sourceLimits.blockDepth + 1) {
      const line = this.lines.peek();
      this.findings.halt(line && firstWordPlace(line), syntaxMessages.tooDeep('Blocks', sourceLimits.blockDepth));
    }
    while (this.lines.peek() && !this.findings.halted) {
      const { word } = this;
      if (word === 'from' || isSectionWord(word) || (blockClosers.has(word ?? '') && this.isInside(word!))) break;
      const read = this.statement(word) ?? [];
      if ('kind' in read) statements.push(read);
      else for (const statement of read) statements.push(statement);
    }
    this.open.pop();
    return statements;
  }

  /** Takes the line that closes a block, or reports that it is missing. Words after the closer are ignored. */
  close(opener: Scanner, ...closers: string[]): Place {
    if (closers.includes(this.word ?? '')) return this.takeCommand('line').place;
    this.findings.error(opener.place, syntaxMessages.unclosed(opener.command, closers[0]!));
    const line = this.lines.peek();
    return line ? firstWordPlace(line) : opener.place;
  }

  private statement(word: string | undefined): Statement | readonly Statement[] | undefined {
    if (word === 'column') return this.select?.readColumns();
    if (word === LABEL) {
      const line = this.lines.take();
      const place = placeIn(line, indentOf(line.text), line.text.length - 1);
      return { kind: 'label', name: line.text.trim().slice(0, -1).toLowerCase(), place };
    }
    const syntax = this.commands.get(word ?? '');
    const scanner = this.takeCommand(syntax?.extent);
    if (!syntax) return this.attempt(scanner, () => this.refuse(scanner, word));
    this.checkSection(scanner, syntax);
    return this.attempt(scanner, () => syntax.parse(scanner, this));
  }

  private refuse(scanner: Scanner, word: string | undefined): never {
    const opener = blockClosers.get(word ?? '');
    if (word && opener) scanner.fail(scanner.place, syntaxMessages.stray(word, opener));
    scanner.fail(firstWordPlace(scanner.lines[0]!), this.notACommand(scanner.text.trimStart()));
  }

  private checkSection({ command, place }: Scanner, { allowed }: CommandSyntax): void {
    if (allowed === 'anywhere' || this.section === 'fragment') return;
    if (allowed === 'setup' && this.section !== 'setup')
      this.findings.error(place, syntaxMessages.onlyInSetup(command));
    if (!allowed && this.section === 'setup') this.findings.error(place, syntaxMessages.notInSetup(command));
  }
}
