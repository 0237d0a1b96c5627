import { placeIn, type SourceLine } from '../../source/line';
import { isSectionWord } from '../boundaries';
import type { CommandSyntax } from '../command-syntax';
import { variableAt } from '../operands';
import type { Parser } from '../parser';
import { readPosition } from '../position';
import { Scanner } from '../scanner';
import type { DocumentPiece } from '../statements';

const TAB_WIDTH = 8;
/** A sigil inside a word (`R&D`) is text, and so is the full stop after a name. */
const FIELD = /(?<![\p{L}\d])[$#&@][\p{L}_](?:[\p{L}\w.-]*[\p{L}\w])?/gu;

/** Text as it prints when it starts in that column. */
function printed(text: string, column: number): string {
  let result = '';
  for (const piece of text.replaceAll('!!', '!').split(/(\t)/)) {
    result += piece === '\t' ? ' '.repeat(TAB_WIDTH - ((column + result.length) % TAB_WIDTH)) : piece;
  }
  return result;
}

function piecesOf(source: SourceLine, line: number, opener: Scanner, pieces: DocumentPiece[]): void {
  const { text } = source;
  if (text.trim().toLowerCase() === '.b') {
    pieces.push({
      kind: 'value',
      line,
      column: 0,
      value: { kind: 'text', value: '', place: placeIn(source, 0, text.length) },
    });
    return;
  }
  const scanner = new Scanner([source], opener.command, opener.place, opener.context);
  let [at, column] = [0, 0];
  const addTextUpTo = (end: number): void => {
    const run = printed(text.slice(at, end), column);
    const value = run.trim();
    const start = column + run.indexOf(value);
    if (value)
      pieces.push({
        kind: 'value',
        line,
        column: start,
        value: { kind: 'text', value, place: placeIn(source, at, end) },
      });
    column += run.length;
  };
  for (const { 0: field, index } of text.matchAll(FIELD)) {
    addTextUpTo(index);
    at = index + field.length;
    if (field.startsWith('@')) pieces.push({ kind: 'marker', line, column, name: field.slice(1).toLowerCase() });
    else pieces.push({ kind: 'value', line, column, value: variableAt(scanner, index, at) });
    column += field.length;
  }
  addTextUpTo(text.length);
}

function readPieces(opener: Scanner, { lines }: Parser): DocumentPiece[] {
  const pieces: DocumentPiece[] = [];
  for (let line = 0; lines.peek('document') && lines.word !== 'end-document' && !isSectionWord(lines.word); line++) {
    piecesOf(lines.take(), line, opener, pieces);
  }
  return pieces;
}

export const beginDocument: CommandSyntax = {
  extent: 'paragraph',
  parse(scanner, parser) {
    const { place } = scanner;
    const position = parser.attempt(scanner, () => readPosition(scanner)) ?? { place };
    const pieces = readPieces(scanner, parser);
    return { kind: 'document', position, pieces, end: parser.close(scanner, 'end-document'), place };
  },
};
