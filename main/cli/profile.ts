import { shownPath, type Place } from '../../engine/base';
import type { Profile } from '../../engine/runtime/portable';

const MAX_ROWS = 20;
const SQL_COLUMNS = 100;

const count = (value: number): string => Math.round(value).toLocaleString('en-US');
const time = (milliseconds: number): string => milliseconds.toFixed(1);

/** The first `numbers` columns are set to the right. */
function table(rows: readonly (readonly string[])[], numbers: number): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    column < numbers ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

function shortSql(sql: string): string {
  const line = sql.replace(/\s+/g, ' ').trim();
  return line.length > SQL_COLUMNS ? `${line.slice(0, SQL_COLUMNS - 3)}...` : line;
}

const more = (length: number): string[] => (length > MAX_ROWS ? [`and ${length - MAX_ROWS} more`] : []);

/** The costliest procedures and statements, as two tables. */
export function profileText({ elapsed, procedures, statements }: Profile, folder: string): string {
  const at = ({ file, line }: Place): string => `${shownPath(file, folder)}:${line}`;
  const share = (part: number): string => `${Math.round((100 * part) / (elapsed || 1))}%`;
  const slowProcedures = procedures.toSorted((a, b) => b.self - a.self).slice(0, MAX_ROWS);
  const slowStatements = statements.toSorted((a, b) => b.time - a.time).slice(0, MAX_ROWS);
  const procedureLines = table(
    [
      ['Own ms', 'Share', 'Total ms', 'Calls', 'Procedure', 'At'],
      ...slowProcedures.map((one) => [
        time(one.self),
        share(one.self),
        time(one.total),
        count(one.calls),
        one.name,
        at(one.place),
      ]),
    ],
    4,
  );
  const statementLines = table(
    [
      ['SQL ms', 'Share', 'Runs', 'Rows', 'At', 'Statement'],
      ...slowStatements.map((one) => [
        time(one.time),
        share(one.time),
        count(one.executions),
        count(one.rows),
        at(one.place),
        shortSql(one.sql),
      ]),
    ],
    4,
  );
  const hints = statements.flatMap(({ place, hint }) => (hint === undefined ? [] : [`Hint for ${at(place)}: ${hint}`]));
  const parts = [
    [`Profile: ${time(elapsed)} ms`],
    procedures.length > 0 ? [...procedureLines, ...more(procedures.length)] : [],
    statements.length > 0 ? [...statementLines, ...more(statements.length)] : [],
    hints,
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).join('\n') + '\n';
}
