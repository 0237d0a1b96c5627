// --trace: a line in the log for each statement, with its binds, rows and time.
import { basename } from 'node:path';
import { ignoringFaults } from '../../base/ignoring-faults';
import { counted } from '../../base/messages/wording';
import { isoDate, SqrDate } from '../../base/values/date';
import { numberToText } from '../../base/values/digits';
import type { Value } from '../../base/values/value';
import type { Cursor, Outcome } from '../../databases/database';
import { factsOf, InterposedDatabase, type DatabaseRequest, type Intermediary } from '../../databases/interposed';
import type { OpenAdapter } from '../../databases/open';

function valueText(value: Value): string {
  if (value === null || value === '') return 'NULL';
  if (typeof value === 'string') return JSON.stringify(value);
  return value instanceof SqrDate ? isoDate(value) : numberToText(value);
}

/** On one line. */
export function requestText({ text, binds }: DatabaseRequest): string {
  const values = binds.map((value, index) => `:${index + 1} = ${valueText(value)}`);
  const sql = text.replace(/\s*\n\s*/g, ' ');
  return values.length === 0 ? sql : `${sql} [${values.join(', ')}]`;
}

/** One request on its way. The time is that spent in the database, without the program's own loop. */
class Timing {
  rows: number | undefined;
  private readonly text: string;
  private milliseconds = 0;
  private hasEnded = false;

  constructor(
    private readonly request: DatabaseRequest,
    private readonly log: (line: string) => void,
  ) {
    this.text = requestText(request);
  }

  measure<Result>(action: () => Result): Result {
    const started = performance.now();
    let hasFailed = true;
    try {
      const result = action();
      hasFailed = false;
      return result;
    } finally {
      this.milliseconds += performance.now() - started;
      if (hasFailed) this.end('failed');
    }
  }

  end(remark?: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const { place } = this.request;
    const where = place ? ` ${basename(place.file)}:${place.line}` : '';
    const rows = this.rows === undefined ? undefined : counted(this.rows, 'row');
    const facts = [remark, rows, `${this.milliseconds.toFixed(1)} ms`].filter((fact) => fact !== undefined);
    // A full log must not make a COMMIT that succeeded look refused.
    ignoringFaults(() => this.log(`SQL${where} (${facts.join(', ')}) ${this.text}`));
  }
}

class Tracer implements Intermediary {
  constructor(private readonly log: (line: string) => void) {}

  answer<Answer>(request: DatabaseRequest, real: () => Answer): Answer {
    if (request.kind === 'inner') return real();
    const timing = new Timing(request, this.log);
    const answer = timing.measure(real);
    timing.rows = (answer as Outcome | undefined)?.rowCount;
    timing.end();
    return answer;
  }

  rows(request: DatabaseRequest, real: () => Cursor): Cursor {
    const timing = new Timing(request, this.log);
    const cursor = timing.measure(real);
    timing.rows = 0;
    const next: Cursor['next'] = () => {
      const row = timing.measure(() => cursor.next());
      if (row) timing.rows!++;
      return row;
    };
    const close = (): void => {
      cursor.close();
      timing.end();
    };
    return { kinds: cursor.kinds, next, close };
  }

  check(_text: string, real: () => void): void {
    real();
  }
}

export function traced(real: OpenAdapter, log: (line: string) => void): OpenAdapter {
  return { ...real, adapter: new InterposedDatabase(factsOf(real.adapter), new Tracer(log), real.adapter) };
}
