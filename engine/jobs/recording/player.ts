import { SqrError } from '../../base/messages/diagnostic';
import { recordingMessages } from '../../base/messages/recording';
import { remembered } from '../../base/remembered';
import type { Clock } from '../../base/values/clock';
import type { SqrDate } from '../../base/values/date';
import type { ColumnKind } from '../../base/values/value';
import { hidePassword } from '../../databases/connections/connectivity';
import type { Cursor, Row } from '../../databases/database';
import { InterposedDatabase, type DatabaseRequest, type Intermediary } from '../../databases/interposed';
import type { OpenAdapter } from '../../databases/open';
import type { Terminal } from '../../runtime/world';
import { Chronicle, END_OF_ROWS, fromLine, replied, tracks, type RecordedInput, type RecordedStart } from './entries';
import { RecordingReader, type Track, type TrackPosition } from './file';
import type { RecordedLogon, Senses } from './senses';
import { StatementTracks } from './statement-tracks';
import { requestText } from './trace';

/** The replies to one statement. */
class Replies {
  private latest: TrackPosition | undefined;

  constructor(readonly track: Track) {}

  /**
   * The next reply with this prefix, after which the track stands. A changed program may pass some over. If it asks a
   * question once more, as a heading does on a further page, the latest reply serves again.
   */
  find(prefix: string, mayRepeat: boolean): string | undefined {
    const from = this.track.position;
    const reply =
      this.search(from, prefix) ?? (mayRepeat && this.latest ? this.search(this.latest, prefix) : undefined);
    if (reply === undefined) this.track.position = from;
    return reply;
  }

  private search(from: TrackPosition, prefix: string): string | undefined {
    const { track } = this;
    track.position = from;
    for (;;) {
      const at = track.position;
      const line = track.next();
      if (line === undefined || Chronicle.isLater(line, prefix)) return undefined;
      if (!line.startsWith(prefix)) continue;
      this.latest = at;
      return line.slice(prefix.length);
    }
  }
}

class DatabasePlayer implements Intermediary {
  private readonly statements: StatementTracks<Replies>;

  constructor(
    private readonly logon: string,
    private readonly player: Player,
    file: RecordingReader,
    private readonly chronicle: Chronicle,
  ) {
    this.statements = new StatementTracks(logon, (key) => new Replies(file.track(key)));
  }

  answer<Answer>(request: DatabaseRequest): Answer {
    const reply = this.statements.of(request.text).find(this.chronicle.prefixOf(request), request.kind === 'question');
    if (reply !== undefined) return replied(reply);
    // A run may end otherwise than the recorded one. Any later request is then out of step, and refused.
    if (request.kind === 'order') return undefined as Answer;
    throw new SqrError(recordingMessages.lacks(requestText(request)));
  }

  rows(request: DatabaseRequest): Cursor {
    const { track } = this.statements.of(request.text);
    const kinds = this.answer<ColumnKind[]>(request);
    const close = this.statements.enter(request.text);
    let hasEnded = false;
    const next = (): Row | undefined => {
      const line = hasEnded ? END_OF_ROWS : track.next();
      if (line?.startsWith('[')) return fromLine(line);
      if (!line?.startsWith('{')) throw new SqrError(recordingMessages.lacksRows(requestText(request)));
      hasEnded = true;
      return replied(line);
    };
    return { kinds, next, close };
  }

  /** A statement that is new passes, and is refused if it comes to be run. */
  check(text: string): void {
    const reply = this.player.nextOn(tracks.check(this.logon, text));
    if (reply !== undefined) replied(reply);
  }
}

function startOf(file: RecordingReader): RecordedStart {
  const line = file.track(tracks.start()).next();
  if (line === undefined) throw new SqrError(recordingMessages.damaged(file.path));
  return fromLine(line);
}

export function readStart(path: string): RecordedStart {
  const file = new RecordingReader(path);
  try {
    return startOf(file);
  } finally {
    file.close();
  }
}

/** Tells a run what the recorded one was told. */
export class Player implements Senses {
  readonly clock: Clock;
  private readonly file: RecordingReader;
  private readonly open = new Map<string, Track>();
  private readonly chronicle = new Chronicle();
  private readonly databases = new Map<string, DatabasePlayer>();

  constructor(path: string, start: RecordedStart) {
    this.file = new RecordingReader(path);
    const readings = this.file.track(tracks.clock());
    let { time } = start;
    const read = (): SqrDate => {
      const reply = readings.next();
      if (reply !== undefined) time = replied(reply);
      return time;
    };
    this.clock = { read, glance: () => time, start: start.time };
  }

  /** An argument that is given now takes the place of the recorded input. */
  terminal(real: Terminal): Terminal {
    const inputs = this.file.track(tracks.inputs());
    const take = (fits: (input: RecordedInput) => boolean): string | undefined => {
      const from = inputs.position;
      const line = inputs.next();
      const input = line === undefined ? undefined : fromLine<RecordedInput>(line);
      if (input && fits(input)) return input.text;
      inputs.position = from;
      return undefined;
    };
    return {
      ...real,
      nextArgument() {
        const given = real.nextArgument();
        const recorded = take(({ prompt }) => given !== undefined || prompt === undefined);
        return given ?? recorded;
      },
      ask: (question) => take(({ prompt }) => prompt === question.prompt) ?? real.ask(question),
    };
  }

  logOn(connectivity: string): OpenAdapter {
    const name = hidePassword(connectivity);
    const reply = this.nextOn(tracks.logon(name));
    if (reply === undefined) throw new SqrError(recordingMessages.lacks(`CONNECT ${name}`));
    const logon = replied<RecordedLogon>(reply);
    const player = remembered(this.databases, name, () => new DatabasePlayer(name, this, this.file, this.chronicle));
    return { adapter: new InterposedDatabase(logon, player), definitionCommits: logon.definitionCommits };
  }

  close(): void {
    this.file.close();
  }

  nextOn(key: string): string | undefined {
    return remembered(this.open, key, () => this.file.track(key)).next();
  }
}
