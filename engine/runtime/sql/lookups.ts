import { SqrError, warningAt, type Place } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import { upper } from '../../base/values/text';
import type { Value } from '../../base/values/value';
import type { OptionValues } from '../../compiler/check/declarations/options';
import { columnTypes, type ColumnType, type ColumnValues } from '../columns';
import type { World } from '../world';
import { Query, type Rows } from './query';
import { NONE, type SqlState } from './site';

/** One table of LOAD-LOOKUP. */
export class LookupTable {
  /** Of the values that it returns. A missing one is empty, never zero. */
  type: ColumnType = columnTypes.text;
  private entries: Map<string, Value> | undefined;
  private ignoresCase = false;

  constructor(private readonly name: string) {}

  find(key: string): Value {
    if (!this.entries) throw new SqrError(sqlMessages.lookupNotLoaded(this.name));
    return this.entries.get(this.ignoresCase ? upper(key) : key) ?? '';
  }

  /** Gives the counts of keys, and of repeated keys with another value. */
  load(rows: Rows, ignoresCase: boolean, values: ColumnValues): { keys: number; duplicates: number } {
    const entries = (this.entries = new Map<string, Value>());
    let duplicates = 0;
    this.ignoresCase = ignoresCase;
    this.type = rows.types[1]!;
    try {
      for (let row; (row = rows.next());) {
        if (row[0] === null) continue;
        const text = values.text(row[0]!, rows.types[0]!);
        const key = ignoresCase ? upper(text) : text;
        const known = entries.get(key);
        if (known === undefined) entries.set(key, row[1] ?? '');
        else if (!values.same(known, row[1]!)) duplicates++;
      }
    } finally {
      rows.close();
    }
    return { keys: entries.size, duplicates };
  }
}

export class Lookups {
  private readonly tables = new Map<string, LookupTable>();
  private readonly queries = new Map<Place, Query>();

  constructor(
    private readonly state: SqlState,
    private readonly values: ColumnValues,
    private readonly world: World,
  ) {}

  table(name: string): LookupTable {
    if (!this.tables.has(name)) this.tables.set(name, new LookupTable(name));
    return this.tables.get(name)!;
  }

  load(options: OptionValues, place: Place): void {
    const { settings, terminal } = this.world;
    const name = options.word('name')!;
    const where = options.text('where')?.trim();
    const columns = `${options.text('key')}, ${options.text('return_value')}`;
    const text = `SELECT ${columns} FROM ${options.text('table')}${where ? ` WHERE ${where}` : ''}`;
    const sort = options.choice('sort', ['dc', 'di', 'sc', 'si']) ?? settings.lookupSort.toLowerCase();
    const rows = this.queryAt(place).open(NONE, NONE, [text], Infinity);
    const { keys, duplicates } = this.table(name).load(rows, sort.endsWith('i'), this.values);
    if (options.has('quiet')) return;
    const loaded = sqlMessages.lookupLoaded(name, keys);
    terminal.write(`(SQR ${loaded.code}) ${loaded.text}\n`);
    if (duplicates > 0) terminal.warn(warningAt(place, sqlMessages.lookupDuplicates(name, duplicates)));
  }

  /** The statement may differ each time, so all of it is pasted. */
  private queryAt(place: Place): Query {
    if (!this.queries.has(place)) {
      const variable = { kind: 'variable', sigil: '$', name: 'lookup', scope: '', place } as const;
      const options = { place, parts: [{ kind: 'paste', variable }], guarded: false } as const;
      this.queries.set(place, new Query(this.state, options, [{ name: 'KEY' }, { name: 'RETURN_VALUE' }]));
    }
    return this.queries.get(place)!;
  }
}
