import { errorAt, isError, SqrError, type Diagnostic, type Place } from '../../base/messages/diagnostic';
import { syntaxMessages } from '../../base/messages/syntax';
import { stripComment } from '../source/comments';
import { Findings } from '../source/findings';
import { firstWordPlace } from '../source/line';
import { Preprocessor, type Definition, type Inclusion, type SourceOptions } from '../source/preprocessor';
import { withoutSilenced, type Silencer } from '../source/silencers';
import { commands } from './commands';
import { readExpression } from './expressions';
import { Parser } from './parser';
import { Scanner } from './scanner';
import { readSections } from './sections';
import type { Expression, Name, Program, Section } from './tree';

export type ParseOptions = SourceOptions;

export interface Parsed {
  /** A command that has an error is left out. */
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** Each #INCLUDE that found its file. */
  readonly includes: readonly Inclusion[];
  /** Each #DEFINE and ASK. */
  readonly defines: readonly Definition[];
  /** The text of each line that #IF or #DEBUG left out. */
  readonly inactiveLines: readonly string[];
  /** Each option that is written with `_` for `-`. */
  readonly respelledOptions: readonly Name[];
  readonly silencers: readonly Silencer[];
  /** An #INCLUDE did not find its file. */
  readonly lacksInclude: boolean;
  /** The lines of the program and of its includes, by file. */
  readonly sourceLines: ReadonlyMap<string, readonly string[]>;
  /** The line as it was saved. */
  lineText(place: Place): string | undefined;
}

/** What a PeopleSoft site's own includes define, for #IFDEF to choose by. */
const SITE_FLAGS = ['oracle', 'unix'];

/** Reads a program and its includes. Faults of the source are diagnostics, never exceptions. */
export function parse(options: ParseOptions): Parsed {
  const { parsed, isWhole } = read(options, []);
  const errors = parsed.diagnostics.filter(isError).length;
  const isPartial = options.lenient ? !isWhole : parsed.lacksInclude;
  if (!isPartial || errors === 0 || parsed.inactiveLines.length === 0) return parsed;
  // Without those includes every branch is left out, and with it perhaps the FROM of a paragraph or the IF of an END-IF.
  // This reading is never run, so it asks nothing again, and it must not hide that an include is missing.
  const flagged = read({ ...options, ask: undefined }, SITE_FLAGS).parsed;
  if (!options.lenient && !flagged.lacksInclude) return parsed;
  return flagged.diagnostics.filter(isError).length < errors ? flagged : parsed;
}

/** `isWhole`: it is a program, and no include or `{name}` of it is missing. */
function read(options: ParseOptions, flags: readonly string[]): { parsed: Parsed; isWhole: boolean } {
  const findings = new Findings();
  const source = new Preprocessor(options, findings, flags);
  const parser = new Parser(source, findings, commands);
  const sections = readSections(parser, options.lenient ?? false);
  const { respelledOptions } = parser;
  const { includes, defines, inactiveLines, files, lacksInclude } = source;
  const lineText = (place: Place): string | undefined => files.lineText(place.file, place.line);
  const silencers = files.silencers();
  const diagnostics = withoutSilenced(findings.sorted(), silencers);
  const sourceLines = files.lines;
  const program = { file: options.file, sections };
  return {
    parsed: {
      program,
      diagnostics,
      includes,
      defines,
      inactiveLines,
      respelledOptions,
      silencers,
      lacksInclude,
      sourceLines,
      lineText,
    },
    isWhole: source.gaps === 0 && sections.some(({ kind }) => kind === 'program'),
  };
}

/** Reads one expression, such as a debugger's watch. `scope` is the local procedure that it is read in, or `''`. */
export function parseExpression(text: string, scope: string): { expression?: Expression; diagnostics: Diagnostic[] } {
  const line = { text: stripComment(text.replace(/[\r\n]/g, ' '), 'code').trimEnd(), file: '', line: 1 };
  const context = { scope, warn: () => {}, notACommand: syntaxMessages.missingLet };
  const scanner = new Scanner([line], 'The expression', firstWordPlace(line), context);
  try {
    const expression = readExpression(scanner);
    scanner.finish();
    return { expression, diagnostics: [] };
  } catch (error) {
    if (!(error instanceof SqrError)) throw error;
    return { diagnostics: [errorAt(error.diagnostic.place, error.diagnostic)] };
  }
}

/** The `scope` of the variables that a section writes without an underscore. */
export function scopeOf(section: Section): string {
  return section.kind === 'procedure' && section.local ? section.name : '';
}
