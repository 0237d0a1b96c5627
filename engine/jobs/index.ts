// The calling thread's side of a job. The work itself starts in perform.ts, on a thread of its own.
export type { Job, Standing, Tool, TrialOrder } from './job';
export { isSettling, SETTLING_MILLISECONDS } from './standing';
export { samples } from './samples';
export type { Listener } from './thread/dispatcher';
export { Supervisor, type SupervisedResult } from './thread/supervisor';
