// How a running program stays in touch with the calling thread.
import type { DebugChannel, DebugOptions } from '../runtime/debug/protocol';
import type { World } from '../runtime/world';
import { stopIfCancelled } from './cancel';
import type { Caller } from './job';
import { portable } from './report-outputs';

const PROGRESS_MILLISECONDS = 200;

export function createHeartbeat(caller: Caller): World['heartbeat'] {
  let reported = 0;
  return ({ rows, pages }) => {
    stopIfCancelled(caller.cancelFlag);
    const now = Date.now();
    if (Math.abs(now - reported) < PROGRESS_MILLISECONDS) return;
    reported = now;
    caller.tell('progress', { rows, pages });
  };
}

export function debugChannel(options: DebugOptions, source: DebugChannel['source'], caller: Caller): DebugChannel {
  return {
    options,
    source,
    paused(pause, progress) {
      caller.tell('progress', progress);
      caller.tell('paused', { ...pause, page: { ...pause.page, page: portable(pause.page.page) } });
    },
    answer: (answer) => caller.tell('answer', answer),
    receive: (wait) => caller.receive(wait),
  };
}
