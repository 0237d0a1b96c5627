import { stripComment } from '../compiler/source/comments';
import { sqlTokens } from '../sql/lexer';
import type { Completion } from './answers';
import { blockRole } from './blocks';
import type { Caret } from './cursor';
import { sqlKeywords, tableIntroducers } from './sql-words';

export interface Table {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

/** A connection's tables, by their names in lower case. */
export type Schema = ReadonlyMap<string, Table>;

/** A PeopleSoft database has tens of thousands of tables; the list narrows as the user types. */
export const MAX_TABLES_OFFERED = 2000;

function wordsOf(lines: readonly string[]): string[] {
  const sql = lines.map((line) => stripComment(line, 'operand')).join('\n');
  return sqlTokens(sql, 'program').flatMap(({ kind, key, source }) => {
    if (kind === 'quoted') return source.slice(1, -1).toLowerCase();
    return kind === 'word' || key === ',' ? key : [];
  });
}

/** The words of the paragraph around the cursor: those before the name being typed, and all. */
function paragraphWords({ above, lineText, below }: Caret, head: string): { before: string[]; all: string[] } {
  const isEdge = (text: string): boolean => /^(?:select|sql|section)$/.test(blockRole(text)?.block ?? '');
  const earlier = above.slice(above.findLastIndex(isEdge) + 1);
  const later = below.some(isEdge) ? below.slice(0, below.findIndex(isEdge)) : below;
  return { before: wordsOf([...earlier, head]), all: wordsOf([...earlier, lineText, ...later]) };
}

function expectsTable(before: readonly string[]): boolean {
  const last = before.at(-1) ?? '';
  return tableIntroducers.has(last) || (last === ',' && before.findLast((word) => sqlKeywords.has(word)) === 'from');
}

/** The tables that a paragraph names, under their own names and their aliases. */
function namedTables(words: readonly string[], schema: Schema): Map<string, Table> {
  const named = new Map<string, Table>();
  words.forEach((word, index) => {
    const table = schema.get(word) ?? schema.get(word.slice(word.lastIndexOf('.') + 1));
    if (!table || !expectsTable(words.slice(0, index))) return;
    const alias = words[words[index + 1] === 'as' ? index + 2 : index + 1] ?? ',';
    named.set(word, table);
    if (alias !== ',' && !sqlKeywords.has(alias)) named.set(alias, table);
  });
  return named;
}

function columnsOf(table: Table): Completion[] {
  return table.columns.map(({ name, type }) => ({ kind: 'column', label: name, detail: `${table.name} · ${type}` }));
}

function tablesMatching(schema: Schema, typed: string): Completion[] {
  const matching = [...schema].filter(([name]) => name.includes(typed.toLowerCase()));
  return matching.slice(0, MAX_TABLES_OFFERED).map(([, { name }]) => ({ kind: 'table', label: name }));
}

/** `head` is the line before the name being typed, and `typed` that name so far. */
export function sqlCompletions(cursor: Caret, head: string, typed: string, schema: Schema): Completion[] {
  const qualifier = /([\w$#]+)\.$/.exec(head)?.[1]?.toLowerCase();
  const { before, all } = paragraphWords(cursor, head.replace(/[\w$#.]+$/, ''));
  if (expectsTable(before)) return tablesMatching(schema, typed);
  const named = namedTables(all, schema);
  if (qualifier === undefined) return [...new Set(named.values())].flatMap(columnsOf);
  const table = named.get(qualifier) ?? schema.get(qualifier);
  return table ? columnsOf(table) : [];
}
