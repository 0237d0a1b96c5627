// The time as a program knows it. A thread runs one program at a time, so the clock is the thread's.
import { hourOf, minuteOf, secondOf, SqrDate, timeOfDay } from './date';

export interface Clock {
  /** The program asks for the time. A recording keeps each answer. */
  read(): SqrDate;
  /** Something that serves the program needs it: a mask with no year, or SYSDATE on SQLite. */
  glance(): SqrDate;
  /** When the run began, where a replay must write the same bytes. */
  readonly start?: SqrDate;
}

function localTime(): SqrDate {
  const clock = new Date();
  const time = timeOfDay(clock.getHours(), clock.getMinutes(), clock.getSeconds()) + clock.getMilliseconds() * 1000;
  return new SqrDate(clock.getFullYear(), clock.getMonth() + 1, clock.getDate(), time);
}

export const machineClock: Clock = { read: localTime, glance: localTime };

export function stoppedClock(moment: SqrDate): Clock {
  return { read: () => moment, glance: () => moment };
}

let current = machineClock;

export function withClock<Result>(clock: Clock, action: () => Result): Result {
  const outer = current;
  current = clock;
  try {
    return action();
  } finally {
    current = outer;
  }
}

export function now(): SqrDate {
  return current.read();
}

export function glanceAtClock(): SqrDate {
  return current.glance();
}

/** The time of creation that a PDF or an archive states. */
export function creationTime(): Date {
  const time = current.start ?? current.glance();
  return new Date(time.year, time.month - 1, time.day, hourOf(time), minuteOf(time), secondOf(time));
}
