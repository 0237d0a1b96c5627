import { errands } from './tasks';
import { serve } from './serve';

serve<'errand'>(async ({ name, input, where }) => {
  const errand = errands[name as keyof typeof errands];
  return { kind: 'done', output: await errand(input as never, where) };
});
