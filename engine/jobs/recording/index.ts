// Chooses a run's senses: the real ones, those of a recorder, or those of a replay.
import { resolve } from 'node:path';
import { shownPath } from '../../base/files/shown-path';
import { SqrError } from '../../base/messages/diagnostic';
import { recordingMessages, recordingNotices } from '../../base/messages/recording';
import { machineClock, stoppedClock, type Clock } from '../../base/values/clock';
import { isoDate, parseIsoDate } from '../../base/values/date';
import { portOf } from '../../databases';
import type { Caller, RunJob } from '../job';
import type { Log } from '../log/log';
import type { SetUp } from '../set-up';
import { RecordingWriter } from './file';
import { Player } from './player';
import { Recorder } from './recorder';
import { plainSenses, type Senses } from './senses';
import { traced } from './trace';

function clockOf({ now }: RunJob): Clock {
  if (now === undefined) return machineClock;
  const moment = parseIsoDate(now);
  if (!moment) throw new SqrError(recordingMessages.badTime(now));
  return stoppedClock(moment);
}

function sourceOf(job: RunJob, { connection, replay }: SetUp, log: Log, caller: Caller): Senses {
  if (replay) {
    const other = (['trial', 'record', 'now'] as const).find((option) => job[option] !== undefined);
    if (other) throw new SqrError(recordingMessages.notInReplay(`--${other}`));
    const time = isoDate(replay.start.time).replace(/\.\d+$/, '');
    log.notice(recordingNotices.replaying(shownPath(replay.file, job.folder), time));
    return new Player(replay.file, replay.start);
  }
  const clock = clockOf(job);
  if (job.record === undefined) return plainSenses(clock);
  const file = new RecordingWriter(resolve(job.folder, job.record), (path) => caller.tell('temporaryFile', path));
  return new Recorder(file, clock, connection && portOf(connection.settings));
}

export function sensesFor(job: RunJob, setUp: SetUp, log: Log, caller: Caller): Senses {
  const senses = sourceOf(job, setUp, log, caller);
  if (!job.trace) return senses;
  const logOn = senses.logOn.bind(senses);
  senses.logOn = (connectivity, open) => traced(logOn(connectivity, open), (line) => log.notice(line));
  return senses;
}
