// The calling thread's side of a job. The work itself starts in perform.ts, on a thread of its own.
export { compareAgainst } from './compare/against';
export { consoleText } from './compare/console-text';
export { htmlPage } from './compare/html-page';
export { notesOf, partsOf, titleOf, totalOf } from './compare/wording';
export type { Job, RecordingOrder, Standing, Tool, TrialOrder } from './job';
export { isSettling, SETTLING_MILLISECONDS } from './standing';
export { samples } from './samples';
export type { Listener } from './thread/dispatcher';
export { Supervisor, type SupervisedResult } from './thread/supervisor';
