// SQR blames a paragraph's last line for a fault in its SQL. An editor can do better, and underline the word.
import type { Diagnostic, Place } from '../../../engine/base';

const SQL_HEADING = '\nSQL: ';
const PARAGRAPH_START = /^\s*begin-(select|sql)\b/i;
const PARAGRAPH_END = /^\s*end-(select|sql)\b/i;

/** Most messages quote the word. The others are SQLite's, and PostgreSQL's for a column with an alias. */
const NAMED = /"([^"\n]+)"|'([^'\n]+)'|(?:no such \w+:|column name:|column named|column(?= \S+ does not)) ([\w$#.]+)/g;

interface SqlLine {
  readonly line: number;
  readonly text: string;
}

/** In the order in which to look for them: `c.name` may be written as `name`. */
function wordsIn(complaint: string): string[] {
  const named = [...complaint.replaceAll('"."', '.').matchAll(NAMED)].map((match) => match.slice(1).join(''));
  return named.flatMap((word) => [word, word.replace(/^.*\.(?=.)/, '')]);
}

/** The lines of the statement at a line, without comments and without the commands among a select's columns. */
function statementAt(lines: readonly string[], line: number): SqlLine[] {
  const start = lines.findLastIndex((text, at) => at < line && PARAGRAPH_START.test(text));
  const end = lines.findIndex((text, at) => at > start && PARAGRAPH_END.test(text));
  if (start < 0 || end < line - 1) return [];
  const body = lines.slice(start + 1, end).map((text, at) => ({ line: start + at + 2, text: withoutComment(text) }));
  if (/^\s*begin-select/i.test(lines[start]!)) {
    const from = body.findIndex(({ text }) => /^\s*from\b/i.test(text));
    return body.filter(({ text }, at) => at >= from || /^\S/.test(text));
  }
  const written = body.filter(({ text }) => text.trim() !== '');
  const before = written.slice(0, -1).findLastIndex((one) => one.line < line && /;\s*$/.test(one.text));
  return written.slice(before + 1);
}

function withoutComment(text: string): string {
  return text.replace(/(?<!!)!(?![!=]).*/, '');
}

function find(word: string, statement: readonly SqlLine[]): Omit<Place, 'file'> | undefined {
  const literal = word.replace(/[^\w\s]/g, (sign) => `[\\${sign}]`);
  const before = /^\w/.test(word) ? '(?<![\\w$#&])' : '';
  const after = /\w$/.test(word) ? '(?![\\w$#])' : '';
  const pattern = new RegExp(before + literal + after, 'i');
  for (const { line, text } of statement) {
    const found = pattern.exec(text);
    if (found) return { line, column: found.index + 1, length: word.length };
  }
  return undefined;
}

/** The diagnostic, moved to the word that the database names, or else to the start of the statement. */
export function atFaultyWord(diagnostic: Diagnostic, source: ReadonlyMap<string, readonly string[]>): Diagnostic {
  const { place, text } = diagnostic;
  if (!place || !text.includes(SQL_HEADING)) return diagnostic;
  const statement = statementAt(source.get(place.file) ?? [], place.line);
  const [firstWord] = statement.flatMap((one) => one.text.match(/\w+/) ?? []);
  if (firstWord === undefined) return diagnostic;
  const fallback = /\btable or view\b/.test(text) ? ['from', firstWord] : [firstWord];
  const words = [...wordsIn(text.slice(0, text.indexOf(SQL_HEADING))), ...fallback];
  const found = words.map((word) => find(word, statement)).find(Boolean);
  return { ...diagnostic, place: { ...place, ...found } };
}
