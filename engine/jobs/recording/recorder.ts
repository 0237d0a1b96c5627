import { SqrError } from '../../base/messages/diagnostic';
import { remembered } from '../../base/remembered';
import type { Clock } from '../../base/values/clock';
import { HIDDEN, hidePassword } from '../../databases/connections/connectivity';
import type { Cursor } from '../../databases/database';
import { factsOf, InterposedDatabase, type DatabaseRequest, type Intermediary } from '../../databases/interposed';
import type { OpenAdapter } from '../../databases/open';
import type { Terminal } from '../../runtime/world';
import { Chronicle, END_OF_ROWS, faultReply, toLine, tracks, type RecordedInput, type RecordedStart } from './entries';
import type { RecordingWriter } from './file';
import type { RecordedLogon, Senses } from './senses';
import { StatementTracks } from './statement-tracks';

/** Adds a line for what `real` gives, as `shown` puts it, or for its fault. */
function noting<Result>(
  add: (line: string) => void,
  real: () => Result,
  shown: (result: Result) => unknown = (result) => result,
): Result {
  const result = notingFault(add, real);
  add(toLine({ answer: shown(result) }));
  return result;
}

function notingFault<Result>(add: (line: string) => void, real: () => Result): Result {
  try {
    return real();
  } catch (error) {
    if (error instanceof SqrError) add(toLine(faultReply(error)));
    throw error;
  }
}

class DatabaseRecorder implements Intermediary {
  private readonly keys: StatementTracks<string>;

  constructor(
    private readonly logon: string,
    private readonly file: RecordingWriter,
    private readonly chronicle: Chronicle,
  ) {
    this.keys = new StatementTracks(logon, (key) => key);
  }

  answer<Answer>(request: DatabaseRequest, real: () => Answer): Answer {
    return noting(this.replyWriter(request), real);
  }

  rows(request: DatabaseRequest, real: () => Cursor): Cursor {
    const key = this.keys.of(request.text);
    const add = (line: string): void => this.file.add(key, line);
    const cursor = noting(this.replyWriter(request), real, ({ kinds }) => kinds);
    const leave = this.keys.enter(request.text);
    let hasEnded = false;
    const next: Cursor['next'] = () => {
      if (hasEnded) return undefined;
      const row = notingFault(add, () => cursor.next());
      hasEnded = row === undefined;
      add(hasEnded ? END_OF_ROWS : toLine(row));
      return row;
    };
    const close = (): void => {
      leave();
      cursor.close();
    };
    return { kinds: cursor.kinds, next, close };
  }

  check(text: string, real: () => void): void {
    noting((line) => this.file.add(tracks.check(this.logon, text), line), real);
  }

  private replyWriter(request: DatabaseRequest): (line: string) => void {
    const key = this.keys.of(request.text);
    const prefix = this.chronicle.prefixOf(request);
    return (line) => this.file.add(key, prefix + line);
  }
}

/** Lets a run be told everything as usual, and keeps it. */
export class Recorder implements Senses {
  readonly clock: Clock;
  private readonly chronicle = new Chronicle();
  private readonly databases = new Map<string, DatabaseRecorder>();
  /** Held back to the end, when it is known which of them were passwords. */
  private readonly inputs: RecordedInput[] = [];
  private readonly connectivities = new Set<string>();

  constructor(
    private readonly file: RecordingWriter,
    clock: Clock,
    port: string | undefined,
  ) {
    const start: RecordedStart = { time: clock.glance(), port };
    file.add(tracks.start(), toLine(start));
    const key = tracks.clock();
    const read = (): ReturnType<Clock['read']> => noting((line) => file.add(key, line), clock.read);
    this.clock = { read, glance: clock.glance, start: start.time };
  }

  terminal(real: Terminal): Terminal {
    return {
      ...real,
      nextArgument: () => {
        const text = real.nextArgument();
        if (text !== undefined) this.inputs.push({ text });
        return text;
      },
      ask: (question) => {
        const text = real.ask(question);
        this.inputs.push({ text, prompt: question.prompt });
        return text;
      },
    };
  }

  logOn(connectivity: string, open: () => OpenAdapter): OpenAdapter {
    this.connectivities.add(connectivity.trim());
    const name = hidePassword(connectivity);
    const shown = ({ adapter, definitionCommits }: OpenAdapter): RecordedLogon => ({
      ...factsOf(adapter),
      definitionCommits,
    });
    const real = noting((line) => this.file.add(tracks.logon(name), line), open, shown);
    const recorder = remembered(this.databases, name, () => new DatabaseRecorder(name, this.file, this.chronicle));
    return { ...real, adapter: new InterposedDatabase(factsOf(real.adapter), recorder, real.adapter) };
  }

  close(): void {
    for (const input of this.inputs) this.file.add(tracks.inputs(), toLine(this.withoutPassword(input)));
    this.file.finish();
  }

  /** An input may have been the password of a CONNECT, or its whole connectivity. */
  private withoutPassword(input: RecordedInput): RecordedInput {
    const used = [...this.connectivities].filter((connectivity) => connectivity.includes(input.text.trim()));
    const secret = used.map(secretIn).find((part) => part !== '' && input.text.includes(part));
    return secret === undefined ? input : { ...input, text: hiddenInput(input.text, secret) };
  }
}

/** The stretch that `hidePassword` hides. */
function secretIn(connectivity: string): string {
  const hidden = hidePassword(connectivity);
  if (hidden === connectivity) return '';
  const tail = hidden.length - hidden.lastIndexOf(HIDDEN) - HIDDEN.length;
  return connectivity.slice(hidden.indexOf(HIDDEN), connectivity.length - tail);
}

/** The user's name may be the password too, and comes first. */
function hiddenInput(text: string, secret: string): string {
  if (text.trim() === secret) return HIDDEN;
  const hidden = hidePassword(text);
  return hidden.includes(HIDDEN) ? hidden : text.replace(secret, HIDDEN);
}
