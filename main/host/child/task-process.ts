import { serve } from './serve';
import { tasks } from './tasks';

serve<'task'>(async ({ name, input, where }) => {
  const task = tasks[name as keyof typeof tasks];
  return { kind: 'done', output: await task(input as never, where) };
});
