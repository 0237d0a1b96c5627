import { applicationMessages, SqrError } from '../../../engine/base';
import type { PrintProgress } from '../contract/reports';
import type { Session } from '../session';
import { Child } from './child';
import type { tasks } from './tasks';

type Tasks = typeof tasks;

export interface TaskControl {
  /** The folder for the process's temporary files. */
  readonly scratch?: string;
  /** Kills the process. */
  readonly signal?: AbortSignal;
  onProgress?(progress: PrintProgress): void;
}

/** Has a child process do one piece of blocking work. */
export function runTask<Name extends keyof Tasks>(
  { folder, environment, onClose }: Pick<Session, 'folder' | 'environment' | 'onClose'>,
  name: Name,
  input: Parameters<Tasks[Name]>[0],
  { scratch, signal, onProgress }: TaskControl = {},
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  return new Promise((resolve, reject) => {
    const child = new Child({ kind: 'task', name, input, scratch, where: { folder, environment } }, (message) => {
      if (message.kind === 'done') resolve(message.output as Awaited<ReturnType<Tasks[Name]>>);
      else if (message.kind === 'failed') reject(new SqrError(message.failure));
      else if (message.kind === 'progress') onProgress?.(message.progress);
    });
    signal?.addEventListener('abort', () => child.kill());
    const withdraw = onClose(async () => {
      // Half an export or a print job is of no use, so these are finished even if the window closes.
      if (name === 'exportReport' || name === 'printReport') await child.gone;
      else child.kill();
    });
    void child.gone.then((cause) => {
      withdraw();
      reject(new SqrError(applicationMessages.processDied(cause)));
    });
  });
}
