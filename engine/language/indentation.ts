import { blockRole, findPartner, firstWord, isSectionEdge } from './blocks';
import { commandHelp } from './reference';

/** Where a line belongs: at the indentation of the line `like`, or one step deeper. */
export interface Indentation {
  readonly like: string;
  readonly deeper: boolean;
}

const MARGIN: Indentation = { like: '', deeper: false };
const PARAGRAPH_EDGE = /^\s*(?:begin-|end-(?:select|sql|document|procedure|program))/i;
const PARAGRAPH_START = /^begin-(?:select|sql|document)$/;

const isCode = (line: string): boolean => !/^\s*(?:!|$|#(?:if|else|end|define|include))/i.test(line);
const isCommand = (line: string): boolean => isCode(line) && commandHelp.has(firstWord(line));
const closesOrDivides = (line: string): boolean => (blockRole(line)?.part ?? 'opener') !== 'opener';

function find(lines: Iterable<string>, wanted: (line: string, index: number) => boolean): string | undefined {
  let index = 0;
  for (const line of lines) if (wanted(line, index++)) return line;
  return undefined;
}

function likeItsOpener(line: string, earlier: () => Iterable<string>): Indentation | undefined {
  const role = blockRole(line);
  const partner = role && findPartner(role, earlier());
  const opener = find(earlier(), (_, index) => index === partner);
  return opener === undefined ? undefined : { like: opener, deeper: firstWord(line).startsWith('when') };
}

function afterLine(previous: string): Indentation {
  const role = blockRole(previous);
  // By custom a paragraph may stand at the margin of an indented section.
  const endsParagraphAtMargin = /^end-(?:select|sql|document)/i.test(previous);
  return { like: previous, deeper: endsParagraphAtMargin || (role !== undefined && role.part !== 'closer') };
}

/** A line that cannot go on to the next one, as other commands can. */
export const endsCommand = (line: string): boolean => /^\s+(?:end-(?:if|while|evaluate)|else)\s*(?:!|$)/i.test(line);

/** It starts with a word that is no command, and that cannot become one as the user types on. */
function startsWithName(line: string): boolean {
  const [, word, rest] = /^\s+([a-z][\w.-]*)(.*)/i.exec(line.toLowerCase()) ?? [];
  if (word === undefined || rest!.startsWith(':')) return false;
  return rest === '' ? ![...commandHelp.keys()].some((name) => name.startsWith(word)) : !commandHelp.has(word);
}

/**
 * Among a select's columns only a command is indented, so a line is moved to the margin only where it can be neither a
 * command nor the rest of one, and none is moved from it.
 */
function amongColumns(line: string, earlier: () => Iterable<string>): Indentation | undefined {
  if (line.trim() === '') return afterLine(find(earlier(), isCode) ?? '');
  if (startsWithName(line) && endsCommand(find(earlier(), isCode) ?? '')) return MARGIN;
  const found = /^\s/.test(line) && closesOrDivides(line) ? likeItsOpener(line, earlier) : undefined;
  return found && /^\s/.test(found.like) ? found : undefined;
}

/** `earlier` gives the lines above, nearest first, each time it is called. Undefined means "leave it as it is". */
export function indentationOf(line: string, earlier: () => Iterable<string>): Indentation | undefined {
  const isBlank = line.trim() === '';
  if (isSectionEdge(line)) return MARGIN;
  if (PARAGRAPH_EDGE.test(line)) return closesOrDivides(line) ? likeItsOpener(line, earlier) : undefined;
  if (isBlank && PARAGRAPH_START.test(firstWord(find(earlier(), isCode) ?? ''))) return MARGIN;
  const edge = firstWord(find(earlier(), (one) => PARAGRAPH_EDGE.test(one) || firstWord(one) === 'from') ?? '');
  if (edge === 'begin-select') return amongColumns(line, earlier);
  // SQL and a document's text have a WHEN, ELSE or IF of their own.
  if (edge === 'from' || PARAGRAPH_START.test(edge)) return undefined;
  if (closesOrDivides(line)) return likeItsOpener(line, earlier);
  return isBlank || isCommand(line) ? afterLine(find(earlier(), isCommand) ?? '') : undefined;
}
