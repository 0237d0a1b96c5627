// Finds again, in the rows of a written file, the text of each PRINT and WRITE. So it serves every kind of file.
import { createReadStream } from 'node:fs';
import type { Row, RowSource, Sheet, Span } from '../row';
import type { Manifest, OriginLine } from './evidence';

/** How many lines may be out of order, or absent from the file. */
const REACH = 60;

async function* originLines(files: readonly string[]): AsyncGenerator<OriginLine[]> {
  for (const file of files) {
    let rest = '';
    for await (const text of createReadStream(file, 'utf8') as AsyncIterable<string>) {
      const lines = (rest + text).split('\n');
      rest = lines.pop()!;
      yield lines.map((line) => JSON.parse(line) as OriginLine);
    }
  }
}

/** Where each utterance starts in a row that has no blanks, or -1. */
function startsIn(bare: string, line: OriginLine): number[] {
  let from = 0;
  return line.map(([, text]) => {
    const start = bare.indexOf(text, from);
    if (start >= 0) from = start + text.length;
    return start;
  });
}

export class Annotator {
  private readonly batches: AsyncGenerator<OriginLine[]>;
  /** Those that no row has taken. The next row most likely has the one at `next`. */
  private waiting: (OriginLine | undefined)[] = [];
  private next = 0;

  constructor(
    files: readonly string[],
    private readonly places: Manifest['places'],
  ) {
    this.batches = originLines(files);
  }

  async annotate({ rows }: Sheet): Promise<void> {
    this.waiting = this.waiting.slice(Math.max(this.next - REACH, 0));
    this.next = Math.min(this.next, REACH);
    while (this.waiting.length < this.next + rows.length + REACH) {
      const batch = await this.batches.next();
      if (batch.done) break;
      this.waiting = this.waiting.concat(batch.value);
    }
    for (const row of rows) if (!row.isEnd) this.annotateRow(row);
  }

  async close(): Promise<void> {
    await this.batches.return(undefined);
  }

  private annotateRow(row: Row): void {
    const bare = row.text.replaceAll(' ', '');
    const index = this.bestFor(bare);
    if (index === undefined) return;
    const line = this.waiting[index]!;
    const starts = startsIn(bare, line);
    // A row that has only part of the line may not be the line's own.
    if (!starts.includes(-1)) this.waiting[index] = undefined;
    this.next = index + 1;
    const indexes: number[] = [];
    for (let at = 0; at < row.text.length; at++) if (row.text[at] !== ' ') indexes.push(at);
    const sources: RowSource[] = [];
    const clock: Span[] = [];
    for (const [at, start] of starts.entries()) {
      if (start < 0) continue;
      const [place, , marks = ''] = line[at]!;
      sources.push({ start: indexes[start]!, place: this.places[place] ?? undefined });
      for (const { index: offset, 0: run } of marks.matchAll(/[^ ]+/g))
        clock.push([indexes[start + offset]!, indexes[start + offset + run.length - 1]! + 1]);
    }
    row.sources = sources;
    row.clock = clock.length > 0 ? clock : undefined;
  }

  /** The nearest line that is the whole row; else the one that has most of it, if that is most of the line too. */
  private bestFor(bare: string): number | undefined {
    let best: number | undefined;
    let mostFound = 0;
    for (let step = 0; step < 2 * REACH; step++) {
      const index = step < REACH ? this.next + step : this.next + REACH - 1 - step;
      const line = this.waiting[index];
      if (!line) continue;
      const starts = startsIn(bare, line);
      const found = line.reduce((sum, [, text], at) => sum + (starts[at]! < 0 ? 0 : text.length), 0);
      const length = line.reduce((sum, [, text]) => sum + text.length, 0);
      if (found === length && (found === bare.length || (step === 0 && 2 * found > bare.length))) return index;
      if (found <= mostFound || 2 * found < length) continue;
      best = index;
      mostFound = found;
    }
    return best;
  }
}
