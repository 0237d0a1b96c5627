import type { Place } from '../../base/messages/diagnostic';
import { syntaxMessages, wanted } from '../../base/messages/syntax';
import { firstWordPlace } from '../source/line';
import { blockClosers, isSectionWord, sectionClosers, sectionOpeners } from './boundaries';
import { readBracketed } from './calls';
import { endings, readTarget, readWholeNumber, takeWord } from './operands';
import { list, readOptions, value, type OptionTable } from './options';
import type { Parser } from './parser';
import type { Scanner } from './scanner';
import type { PageSection, Parameter, PlainSection, Procedure, Section } from './tree';

type Header<Kind extends Section> = Omit<Kind, 'body' | 'end' | 'place'>;

const LONE_WORD = /[\w.-]+$/y;

export const pageSectionOptions: OptionTable = { 'for-reports': list, 'for-tocs': list, name: value };

function readParameters(scanner: Scanner, parameters: Parameter[]): void {
  readBracketed(scanner, () => {
    const returned = scanner.accept(':');
    parameters.push({ variable: readTarget(scanner, '$#', endings.list.variable), returned });
  });
}

/** A faulty header still gives what was read of it, so that the body is read in the right scope. */
function readProcedureHeader(scanner: Scanner, parser: Parser): Header<Procedure> | undefined {
  const title = takeWord(scanner, endings.bracket.word);
  const name = title?.value.toLowerCase() ?? '';
  const parameters: Parameter[] = [];
  parser.attempt(scanner, () => {
    if (!title) scanner.fail(scanner.place, syntaxMessages.endsEarly(scanner.command, wanted.procedure));
    if (scanner.keyword('local') || scanner.next === '(') parser.scope = name;
    readParameters(scanner, parameters);
    scanner.keyword('local');
  });
  return title && { kind: 'procedure', name, title, local: parser.scope !== '', parameters };
}

function readPageHeader(scanner: Scanner, kind: PageSection['kind']): Header<PageSection> {
  const lines = readWholeNumber(scanner, scanner.command);
  const options = readOptions(scanner, pageSectionOptions);
  options.oneOf('name', 'for-reports');
  options.oneOf('name', 'for-tocs');
  const [name] = options.names('name') ?? [];
  if (name?.name === 'none' || name?.name === 'default') {
    scanner.fail(name.place, syntaxMessages.reservedSectionName(name.name));
  }
  return {
    kind,
    lines,
    name: name?.name,
    forReports: options.words('for-reports'),
    forTocs: options.words('for-tocs'),
  };
}

/** Some programs give the section a name, which means nothing. */
function readPlainHeader(scanner: Scanner, kind: PlainSection['kind']): Header<PlainSection> {
  scanner.take(LONE_WORD);
  return { kind };
}

/** Lines that start with no command go on from END-PROCEDURE, which ignores its words. */
function passWordsAfterCloser({ lines, findings }: Parser, closer: Place): void {
  for (let line = lines.peek(); line?.file === closer.file && lines.word === undefined; line = lines.peek()) {
    if (!lines.take().doubtful) findings.warn(firstWordPlace(line), syntaxMessages.ignoredLine());
  }
}

function readSection(parser: Parser, opener: string): Section | undefined {
  const written = opener.slice('begin-'.length);
  const kind = (written === 'report' ? 'program' : written) as Section['kind'];
  const scanner = parser.takeCommand(kind === 'setup' || kind === 'program' ? 'line' : undefined);
  parser.section = kind;
  let header;
  if (kind === 'procedure') header = readProcedureHeader(scanner, parser);
  else if (kind === 'heading' || kind === 'footing')
    header = parser.attempt(scanner, () => readPageHeader(scanner, kind));
  else header = parser.attempt(scanner, () => readPlainHeader(scanner, kind));
  const body = parser.block();
  const end = parser.close(scanner, `end-${written}`, ...(kind === 'program' ? ['end-program', 'end-report'] : []));
  // The wrong closer has been reported as a missing one.
  if (sectionClosers.has(parser.word ?? '') && firstWordPlace(parser.lines.peek()!).line === end.line)
    parser.lines.take();
  if (kind === 'procedure') passWordsAfterCloser(parser, end);
  parser.scope = '';
  parser.section = 'fragment';
  return header && { ...header, body, end, place: scanner.place };
}

/** Lines that stand outside every section. */
interface Loose {
  readonly place: Place;
  readonly areCommands: boolean;
}

function readLoose(parser: Parser, lenient: boolean): Loose {
  const { word, lines } = parser;
  const loose = { place: firstWordPlace(lines.peek()!), areCommands: word !== undefined && !blockClosers.has(word) };
  if (lenient && loose.areCommands) parser.block();
  else while (lines.peek() && !isSectionWord(parser.word)) lines.take();
  return loose;
}

/** With `lenient`, a file that has no program section may be an include, of commands or of a part of one. */
function reportLoose(
  { findings }: Parser,
  loose: readonly Loose[],
  sections: readonly Section[],
  lenient: boolean,
): void {
  const isInclude = lenient && !sections.some((section) => section.kind === 'program');
  for (const { place, areCommands } of loose) {
    if (isInclude && areCommands) continue;
    if (isInclude && sections.length === 0) findings.warn(place, syntaxMessages.fragment());
    else findings.error(place, syntaxMessages.outsideSection());
  }
}

export function readSections(parser: Parser, lenient: boolean): Section[] {
  const sections: Section[] = [];
  const loose: Loose[] = [];
  for (let line = parser.lines.peek(); line && !parser.findings.halted; line = parser.lines.peek()) {
    const { word = '' } = parser;
    const missingOpener = sectionClosers.get(word);
    if (sectionOpeners.has(word)) {
      const section = readSection(parser, word);
      if (section) sections.push(section);
    } else if (missingOpener) {
      parser.findings.error(parser.takeCommand('line').place, syntaxMessages.stray(word, missingOpener));
    } else if (line.doubtful && word === '') parser.lines.take();
    else loose.push(readLoose(parser, lenient));
  }
  reportLoose(parser, loose, sections, lenient);
  return sections;
}
