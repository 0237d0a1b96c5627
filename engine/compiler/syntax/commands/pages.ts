import { wanted } from '../../../base/messages/syntax';
import type { CommandSyntax, CommandTable } from '../command-syntax';
import { readMask } from '../masks';
import { readOperands, takeName, takeVariable } from '../operands';
import { choice, each, flag, value } from '../options';
import { readPosition } from '../position';
import type { Scanner } from '../scanner';
import type { Statement } from '../statements';
import { plain, readCountedOperands } from './plain';

const COLUMN_VARIABLE = /&\S+/y;

function readPositionCommand(scanner: Scanner): Statement {
  const position = readPosition(scanner);
  const marker = scanner.accept('@') ? (takeName(scanner) ?? scanner.expected(wanted.name)) : undefined;
  const columns = marker && scanner.keyword('columns') ? readOperands(scanner) : undefined;
  return { kind: 'position', position, marker, columns, place: scanner.place };
}

const pageCount = (kind: 'page-number' | 'last-page'): CommandSyntax => ({
  parse(scanner) {
    const position = readPosition(scanner);
    const [before, after] = readCountedOperands(scanner, 0, 2);
    return { kind, position, before, after, place: scanner.place };
  },
});

function readDateTime(scanner: Scanner): Statement {
  const position = readPosition(scanner);
  const mask = scanner.done || scanner.next === '&' ? undefined : readMask(scanner);
  return { kind: 'date-time', position, mask, column: takeVariable(scanner, COLUMN_VARIABLE), place: scanner.place };
}

export const pageCommands: CommandTable = {
  position: { parse: readPositionCommand },
  'page-number': pageCount('page-number'),
  'last-page': pageCount('last-page'),
  'date-time': { parse: readDateTime },
  'new-page': plain({ operands: [0, 1] }),
  'next-listing': plain({ options: { 'no-advance': flag, ...each(['skiplines', 'need'], value) } }),
  columns: plain({ operands: [1, Infinity] }),
  'next-column': plain({
    options: { 'at-end': choice('newline', 'newpage'), ...each(['goto-top', 'erase-page'], value) },
  }),
  'use-column': plain({ operands: [1, 1] }),
  'toc-entry': plain({ options: each(['text', 'level'], value), required: ['text'] }),
};
