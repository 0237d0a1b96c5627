import { applicationMessages, SqrError } from '../../../engine/base';
import type { Session } from '../session';
import { Child } from './child';
import type { tasks } from './tasks';

type Tasks = typeof tasks;

/** Has a child process do one piece of blocking work. */
export function runTask<Name extends keyof Tasks>(
  { folder, environment, onClose }: Pick<Session, 'folder' | 'environment' | 'onClose'>,
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  return new Promise((resolve, reject) => {
    const child = new Child({ kind: 'task', name, input, where: { folder, environment } }, (message) => {
      if (message.kind === 'done') resolve(message.output as Awaited<ReturnType<Tasks[Name]>>);
      else if (message.kind === 'failed') reject(new SqrError(message.failure));
    });
    // Half an export or a print job is of no use, so these are finished even if the window closes.
    const withdraw = onClose(() => void (name === 'exportReport' || name === 'printReport' || child.kill()));
    void child.gone.then((cause) => {
      withdraw();
      reject(new SqrError(applicationMessages.processDied(cause)));
    });
  });
}
