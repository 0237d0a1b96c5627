import type { PrintProgress } from '../contract/reports';
import type { FromChild } from './protocol';
import { serve } from './serve';
import { tasks } from './tasks';

function tell(progress: PrintProgress): void {
  // The job goes on even if the host has gone.
  process.send?.({ kind: 'progress', progress } satisfies FromChild, () => undefined);
}

serve<'task'>(async ({ name, input, where }) => {
  const task = tasks[name as keyof typeof tasks];
  return { kind: 'done', output: await task(input as never, where, tell) };
});
