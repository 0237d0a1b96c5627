// What a survey shows: a row for each program, and the totals.
import { basename } from 'node:path';
import { shownPath } from '../../base/files/shown-path';
import { headline, type Place } from '../../base/messages/diagnostic';
import type { CaptionedTable, TableRow } from '../../printers/table-file';
import type { ProgramFacts } from './program-facts';

const COMMONEST = 10;

const listed = (items: readonly string[]): string => [...new Set(items)].join('; ');
const placed = (places: readonly Place[]): string =>
  listed(places.map(({ file, line }) => `${basename(file)}:${line}`));

/** Each column's caption and value. */
function cellsOf(facts: ProgramFacts, folder: string): Record<string, string | number> {
  const { cause } = facts;
  return {
    Program: shownPath(facts.file, folder),
    Compiles: cause ? 'no' : 'yes',
    Errors: facts.errors,
    'First cause': cause ? headline(cause) : '',
    'Place of cause': cause?.place ? `${shownPath(cause.place.file, folder)}:${cause.place.line}` : '',
    Includes: listed(facts.includes.map((file) => basename(file))),
    'Tables read': listed(facts.tablesRead),
    'Tables changed': listed(facts.tablesChanged),
    'System calls': placed(facts.systemCalls),
    'File changes': placed(facts.fileChanges),
    'Dynamic SQL': placed(facts.dynamicSql),
    'PL/SQL and procedures': placed(facts.proceduralSql),
    Guesses: listed(facts.guesses),
  };
}

/** There must be a program. */
export function programsTable(programs: readonly ProgramFacts[], folder: string): CaptionedTable {
  const cells = programs.map((facts) => cellsOf(facts, folder));
  return { name: 'Programs', captions: Object.keys(cells[0]!), rows: cells.map((row) => Object.values(row)) };
}

function commonest(items: readonly string[]): TableRow[] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  return ranked.slice(0, COMMONEST).map(([item, count]) => [count, item]);
}

/** Each row is a number of programs, and what is true of them. A table with no row is left out. */
export function summaryTables(programs: readonly ProgramFacts[]): CaptionedTable[] {
  const count = (applies: (facts: ProgramFacts) => unknown): number => programs.filter(applies).length;
  const totals: TableRow[] = [
    [programs.length, 'surveyed'],
    [count(({ cause }) => !cause), 'compile'],
    [count(({ cause }) => cause), 'do not compile'],
    [count(({ tablesChanged }) => tablesChanged.length), 'change tables'],
    [count(({ systemCalls }) => systemCalls.length), 'make system calls'],
    [count(({ fileChanges }) => fileChanges.length), 'change files'],
    [count(({ dynamicSql }) => dynamicSql.length), 'have dynamic SQL'],
    [count(({ proceduralSql }) => proceduralSql.length), 'have PL/SQL or call stored procedures'],
  ];
  const table = (name: string, rows: TableRow[]): CaptionedTable => ({ name, captions: ['Programs', name], rows });
  return [
    table('Totals', totals),
    table('Commonest causes', commonest(programs.flatMap(({ cause }) => (cause ? [headline(cause)] : [])))),
    table('Commonest guesses', commonest(programs.flatMap(({ guesses }) => guesses))),
  ].filter(({ rows }) => rows.length > 0);
}

export function summaryText(tables: readonly CaptionedTable[]): string {
  const line = ([count, text]: TableRow): string =>
    `${String(count).padStart('Programs'.length)}  ${String(text).replace(/\p{Cc}+/gu, ' ')}\n`;
  return tables.map(({ captions, rows }) => `${[captions, ...rows].map(line).join('')}\n`).join('');
}
