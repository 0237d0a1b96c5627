import { applicationMessages } from '../../../engine/base/messages/application';
import { SqrError } from '../../../engine/base/messages/diagnostic';
import type { Session } from '../session';
import { Child } from './child';
import type { errands } from './tasks';

type Errands = typeof errands;

/** Has a child process do one piece of blocking work. */
export function doErrand<Name extends keyof Errands>(
  { folder, environment, onClose }: Pick<Session, 'folder' | 'environment' | 'onClose'>,
  name: Name,
  input: Parameters<Errands[Name]>[0],
): Promise<Awaited<ReturnType<Errands[Name]>>> {
  return new Promise((resolve, reject) => {
    const child = new Child({ kind: 'errand', name, input, where: { folder, environment } }, (message) => {
      if (message.kind === 'done') resolve(message.output as Awaited<ReturnType<Errands[Name]>>);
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
