import { hostname } from 'node:os';
import { DAMAGED } from '../../base/files/decode';
import { errorAt, warningAt, type Message, type Place } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import { endsInLiteral, stripComment, type LineMode } from './comments';
import { Conditionals, evaluateCondition } from './conditionals';
import { SourceFiles, type FileOptions } from './files';
import type { Findings } from './findings';
import { IncludeStack } from './include-stack';
import { sourceLimits } from './limits';
import { firstWordPlace, placeIn, type SourceLine } from './line';
import { nearestName } from '../../base/nearest';
import { findLookalike, normalizeBlanks } from './pasted';
import { Substitutions } from './substitutions';

export interface SourceOptions extends FileOptions {
  /** The main file, as an absolute path. */
  readonly file: string;
  /** What follows -DEBUG: empty for the flag alone, missing without it. */
  readonly debugSuffix?: string;
  /** `sqr-database` and its like. Without any, they get the values of a run on Oracle. */
  readonly predefined?: ReadonlyMap<string, string>;
  /** Answers an ASK. Without it, ASK defines a harmless placeholder. */
  ask?(name: string, prompt: string): string;
  /** Takes an include file on its own, and only warns of a missing include or an undefined `{name}`. */
  readonly lenient?: boolean;
}

export interface Inclusion {
  /** As the #INCLUDE has it. */
  readonly name: string;
  readonly place: Place;
  readonly file: string;
}

export interface Definition {
  readonly name: string;
  readonly value: string;
  readonly place: Place;
}

const DIRECTIVE = /^\s*#(define|include|ifdef|ifndef|if|else|end-?if)(?:\s+|$|(?=['"({;]))/i;
const DEBUG_PREFIX = /^\s*#debug([a-z0-9]*)(?=\s|$)/i;
const SUGGESTIONS = 50;

function usualPredefined(): [string, string][] {
  return [
    ['sqr-database', 'ORACLE'],
    ['sqr-dbcs', 'NO'],
    ['sqr-encoding', 'UTF-8'],
    ['sqr-hostname', hostname()],
    ['sqr-platform', process.platform === 'win32' ? 'WINDOWS-NT' : 'UNIX'],
  ];
}

/** Hands out a program's lines one by one, obeying the directives between them. */
export class Preprocessor {
  readonly includes: Inclusion[] = [];
  readonly defines: Definition[] = [];
  /** The text of each line that #IF or #DEBUG left out. */
  readonly inactiveLines: string[] = [];
  readonly files: SourceFiles;
  /** Counts the #INCLUDEs and `{name}`s whose text is missing. */
  gaps = 0;
  lacksInclude = false;
  private readonly stack: IncludeStack;
  private readonly conditionals: Conditionals;
  private readonly substitutions = new Substitutions();
  private readonly undefinedNames = new Set<string>();
  private lines = 0;
  private characters = 0;

  constructor(
    private readonly options: SourceOptions,
    private readonly findings: Findings,
    /** Names to take as defined. */
    flags: readonly string[],
  ) {
    this.files = new SourceFiles(options, findings);
    this.stack = new IncludeStack(this.files, findings);
    this.conditionals = new Conditionals(findings);
    for (const [name, value] of options.predefined ?? usualPredefined()) this.substitutions.define(name, value);
    for (const flag of flags) this.substitutions.define(flag, '');
    if (options.debugSuffix !== undefined) {
      for (const suffix of ['', ...options.debugSuffix]) this.substitutions.define(`debug${suffix}`, '');
    }
    this.stack.openProgram(options.file);
  }

  next(mode: LineMode): SourceLine | undefined {
    while (!this.findings.halted) {
      const saved = this.stack.next();
      if (!saved) break;
      this.lines++;
      const line = this.withinLimits(saved, saved.text.length) ? this.process(saved, mode) : undefined;
      if (line) return line;
    }
    this.conditionals.finish();
    return undefined;
  }

  /** The ASK command. A name that has a value keeps it. */
  ask(name: string, prompt: string, place: Place): void {
    if (this.substitutions.get(name) !== undefined) return;
    // Defined first, so that a refusal to answer is not followed by an error at each use.
    this.substitutions.define(name, undefined);
    const value = this.options.ask?.(name, prompt);
    this.substitutions.define(name, value);
    this.defines.push({ name: name.toLowerCase(), value: value ?? '', place });
  }

  private withinLimits(line: SourceLine, added: number): boolean {
    this.characters += added;
    let passed: Message | undefined;
    if (line.text.length > sourceLimits.lineCharacters)
      passed = sourceMessages.lineTooLong(sourceLimits.lineCharacters);
    else if (this.lines > sourceLimits.lines) passed = sourceMessages.tooLarge(sourceLimits.lines, 'lines');
    else if (this.characters > sourceLimits.characters) {
      passed = sourceMessages.tooLarge(sourceLimits.characters, 'characters');
    }
    if (passed) this.findings.halt(placeIn(line, 0, 1), passed);
    return !passed;
  }

  private process(saved: SourceLine, mode: LineMode): SourceLine | undefined {
    const text = stripComment(saved.text, mode).trimEnd();
    if (text === '') return undefined;
    let line: SourceLine | undefined = { text, file: saved.file, line: saved.line };
    if (this.conditionals.active) line = this.withoutDebugPrefix(line);
    else if (this.obey(line)) return undefined;
    if (!line || !this.conditionals.active) return void this.inactiveLines.push(text);
    this.refuseDamaged(line);
    if (line.text.includes('{')) line = this.substituted(line);
    if (!line || line.text === '' || this.obey(line)) return undefined;
    return mode === 'document' ? line : this.withoutPasted(line, mode === 'literal');
  }

  /** Bytes that could not be decoded do no harm in a comment, but anywhere else they would be misread. */
  private refuseDamaged(line: SourceLine): void {
    const encoding = this.files.damagedEncoding(line.file);
    const at = encoding ? line.text.indexOf(DAMAGED) : -1;
    if (encoding && at >= 0) this.findings.error(placeIn(line, at, at + 1), sourceMessages.notInEncoding(encoding));
  }

  private withoutDebugPrefix(line: SourceLine): SourceLine | undefined {
    const match = DEBUG_PREFIX.exec(line.text);
    if (!match) return line;
    const [prefix, suffix = ''] = match;
    const flag = this.options.debugSuffix?.toLowerCase();
    if (flag === undefined || (suffix && ![...suffix.toLowerCase()].some((one) => flag.includes(one))))
      return undefined;
    const text = (' '.repeat(prefix.length) + line.text.slice(prefix.length)).trimEnd();
    return { ...line, text, debugOnly: true };
  }

  private substituted(line: SourceLine): SourceLine | undefined {
    const result = this.substitutions.substitute(line.text);
    if (!result) {
      return void this.findings.halt(firstWordPlace(line), sourceMessages.lineTooLong(sourceLimits.lineCharacters));
    }
    for (const { name, start, end } of result.undefinedNames) this.reportUndefined(name, placeIn(line, start, end));
    if (!this.withinLimits(line, Math.max(0, result.text.length - line.text.length))) return undefined;
    return { ...line, text: result.text.trimEnd(), replacements: result.replacements, doubtful: result.doubtful };
  }

  private reportUndefined(name: string, place: Place): void {
    const key = name.toLowerCase();
    this.gaps++;
    // An include that is missing may well define it, and has been reported as an error.
    if (this.undefinedNames.has(key) || (this.lacksInclude && !this.options.lenient)) return;
    const worthSearching = this.undefinedNames.add(key).size <= SUGGESTIONS;
    const nearest = worthSearching ? nearestName(key, this.substitutions.names()) : undefined;
    this.reportUnlessLenient(place, sourceMessages.undefinedSubstitution(name, nearest));
  }

  private reportUnlessLenient(place: Place, what: Message): void {
    this.findings.add((this.options.lenient ? warningAt : errorAt)(place, what));
  }

  private withoutPasted(line: SourceLine, startsInLiteral: boolean): SourceLine {
    const text = normalizeBlanks(line.text, startsInLiteral);
    const lookalike = findLookalike(text, startsInLiteral);
    if (!lookalike) return text === line.text ? line : { ...line, text };
    this.findings.error(placeIn(line, lookalike.at, lookalike.at + 1), lookalike.what);
    return { ...line, text, doubtful: true };
  }

  /** Whether the line was a directive. */
  private obey(line: SourceLine): boolean {
    const match = DIRECTIVE.exec(line.text);
    if (!match) return false;
    const [head, written = ''] = match;
    const directive = `#${written.toUpperCase()}`;
    const place = firstWordPlace(line);
    const { conditionals } = this;
    if (directive === '#ELSE') conditionals.otherwise(place);
    else if (directive.startsWith('#END')) conditionals.end(place);
    else if (directive.startsWith('#IF')) {
      conditionals.begin(directive, place, conditionals.active && this.holds(directive, line, head.length));
    } else if (conditionals.active && directive === '#DEFINE') this.define(line, head.length);
    else if (conditionals.active) this.include(line, head.length);
    return true;
  }

  private nameAt(line: SourceLine, start: number, directive: string): string | undefined {
    const [name] = /^[^\s!]+/.exec(line.text.slice(start)) ?? [];
    if (!name) this.findings.error(firstWordPlace(line), sourceMessages.nameMissing(directive));
    return name;
  }

  private holds(directive: string, line: SourceLine, start: number): boolean {
    if (directive !== '#IF') {
      const name = this.nameAt(line, start, directive);
      return name !== undefined && (this.substitutions.get(name) !== undefined) === (directive === '#IFDEF');
    }
    const checked = this.withoutPasted(line, false);
    const wasReplaced = (at: number): boolean =>
      line.replacements?.some((one) => one.start <= at && at < one.end) ?? false;
    const result = evaluateCondition(checked.text.slice(start), (word, offset) =>
      wasReplaced(start + offset) ? undefined : this.substitutions.get(word),
    );
    if (result === undefined && !checked.doubtful) {
      this.findings.error(placeIn(line, start, line.text.length), sourceMessages.badCondition());
    }
    return result ?? false;
  }

  private define(line: SourceLine, start: number): void {
    const name = this.nameAt(line, start, '#DEFINE');
    if (!name) return;
    const rest = line.text.slice(start + name.length);
    // An apostrophe in unquoted text opens no literal, and so must not hide the comment.
    const value = (endsInLiteral(rest, false) ? rest.split(/\s!(?![!=])/, 1)[0]! : rest).trim();
    this.substitutions.define(name, value, line.doubtful ?? false);
    this.defines.push({ name: name.toLowerCase(), value, place: placeIn(line, start, start + name.length) });
  }

  private include(line: SourceLine, start: number): void {
    const found = this.findInclude(this.withoutPasted(line, false), start);
    if (!found) return void this.gaps++;
    this.includes.push(found);
    this.stack.include(found.file, found.place, this.substitutions.version);
  }

  private findInclude(line: SourceLine, start: number): Inclusion | undefined {
    if (line.doubtful) return undefined;
    const [written, ...forms] = /^(?:'([^']*)'?|"([^"]*)"?|(\S+))/.exec(line.text.slice(start)) ?? [];
    const name = forms.find(Boolean)?.trim();
    if (!written || !name)
      return void this.findings.error(firstWordPlace(line), sourceMessages.nameMissing('#INCLUDE'));
    const place = placeIn(line, start, start + written.length);
    const file = this.files.findInclude(name, line.file);
    if (file !== undefined) return { name, place, file };
    this.lacksInclude = true;
    this.reportUnlessLenient(place, sourceMessages.includeNotFound(name, this.files.foldersFor(line.file)));
    return undefined;
  }
}
