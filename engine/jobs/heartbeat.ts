// How a running program stays in touch with the calling thread.
import type { DebugChannel, DebugOptions } from '../runtime/debug/protocol';
import type { World } from '../runtime/world';
import { stopIfCancelled } from './cancel';
import type { Host } from './job';
import { portable } from './report-outputs';

const PROGRESS_MILLISECONDS = 200;

export function createHeartbeat(host: Host): World['heartbeat'] {
  let reported = 0;
  return ({ rows, pages }) => {
    stopIfCancelled(host.cancelFlag);
    const now = Date.now();
    if (Math.abs(now - reported) < PROGRESS_MILLISECONDS) return;
    reported = now;
    host.tell('progress', { rows, pages });
  };
}

export function debugChannel(options: DebugOptions, host: Host): DebugChannel {
  return {
    options,
    paused(pause, progress) {
      host.tell('progress', progress);
      host.tell('paused', { ...pause, page: { ...pause.page, page: portable(pause.page.page) } });
    },
    answer: (answer) => host.tell('answer', answer),
    receive: (wait) => host.receive(wait),
  };
}
