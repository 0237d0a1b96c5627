import type { DataType, Variable } from '../syntax/tree';

const names = [
  '#current-column',
  '#current-line',
  '#end-file',
  '#page-count',
  '#return-status',
  '#sql-count',
  '#sql-status',
  '#sqr-max-columns',
  '#sqr-max-lines',
  '#sqr-pid',
  '#sqr-toc-level',
  '#sqr-toc-page',
  '$current-date',
  '$sql-error',
  '$sql-text',
  '$sqr-database',
  '$sqr-dbcs',
  '$sqr-encoding',
  '$sqr-encoding-console',
  '$sqr-encoding-database',
  '$sqr-encoding-database-api',
  '$sqr-encoding-file-input',
  '$sqr-encoding-file-output',
  '$sqr-encoding-report-output',
  '$sqr-encoding-source',
  '$sqr-hostname',
  '$sqr-locale',
  '$sqr-platform',
  '$sqr-program',
  '$sqr-report',
  '$sqr-toc-text',
  '$sqr-ver',
  '$username',
] as const;

export type ReservedName = (typeof names)[number];

export const reservedNames: ReadonlySet<string> = new Set(names);

/** Reserved variables are global: in a local procedure the same name without its underscore is an ordinary local. */
export function reservedName(variable: Variable): ReservedName | undefined {
  const name = variable.sigil + variable.name;
  return variable.scope === '' && reservedNames.has(name) ? (name as ReservedName) : undefined;
}

export function reservedType(name: ReservedName): DataType {
  if (name === '$current-date') return { kind: 'date' };
  return { kind: name.startsWith('#') ? 'float' : 'text' };
}
