import { now } from '../base/values/clock';
import type { Value } from '../base/values/value';
import { reservedNames, type ReservedName } from '../compiler/check/reserved';
import { systemValues } from '../compiler/system-values';
import type { Runtime } from './runtime';

export type Reserved = Record<ReservedName, Value>;

type Link = readonly [get: () => Value, set?: (value: never) => void];

/** Variables that show the state of another part of the runtime. */
function linksTo({ reports, sql, formats }: Runtime): Partial<Record<ReservedName, Link>> {
  return {
    '#current-line': [
      () => reports.current.sheet.line,
      (line: number) => (reports.current.sheet.line = Math.trunc(line)),
    ],
    '#current-column': [
      () => reports.current.sheet.column,
      (column: number) => (reports.current.sheet.column = Math.trunc(column)),
    ],
    '#page-count': [
      () => reports.current.pageNumber,
      (page: number) => (reports.current.pageNumber = Math.trunc(page)),
    ],
    '#sql-count': [() => sql.count, (count: number) => (sql.count = count)],
    '#sql-status': [() => sql.status, (status: number) => (sql.status = status)],
    '$sql-error': [() => sql.error, (text: string) => (sql.error = text)],
    '#sqr-max-columns': [() => reports.current.info.layout.columns],
    '#sqr-max-lines': [() => reports.current.info.layout.lines],
    '$sql-text': [() => sql.last?.text ?? ''],
    '$sqr-locale': [() => formats.localeName],
    '$sqr-report': [() => reports.current.outputName],
  };
}

/** A value that the program gives such a variable lasts until the state that it shows next changes. */
function overridable(get: () => Value): Link {
  let override: { readonly value: Value; readonly over: Value } | undefined;
  return [
    () => (override && override.over === get() ? override.value : get()),
    (value: Value) => (override = { value, over: get() }),
  ];
}

export function createReserved(runtime: Runtime): Reserved {
  const { world } = runtime;
  const links = linksTo(runtime);
  const initial: Partial<Reserved> = {
    ...systemValues(world.settings, world.sessions.current?.traits.port),
    '#sqr-pid': process.pid,
    '$current-date': now(),
    '$sqr-program': world.programName,
    $username: world.sessions.current?.username ?? '',
  };
  const properties: PropertyDescriptorMap = {};
  for (const name of reservedNames as ReadonlySet<ReservedName>) {
    const link = links[name];
    const [get, set] = link && !link[1] ? overridable(link[0]) : (link ?? []);
    properties[name] = get
      ? { get, set: set as (value: Value) => void }
      : { value: initial[name] ?? (name.startsWith('#') ? 0 : ''), writable: true };
  }
  return Object.defineProperties({} as Reserved, properties);
}
