import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { builtPath, type Environment } from '../../engine/base';

/** As shells report a command that a signal ended. */
const SIGNAL_STATUS = 128;

/** Has the `sqrw` command do a command line that needs no window. Gives its exit status. */
export async function handToCommand(
  words: readonly string[],
  folder: string,
  environment: Environment,
): Promise<number> {
  const env = { ...environment, ELECTRON_RUN_AS_NODE: '1' };
  const command = spawn(process.execPath, [builtPath('bin', 'sqrw.cjs'), ...words], {
    cwd: folder,
    env,
    stdio: 'inherit',
  });
  const passOn = (): void => void command.kill('SIGTERM');
  process.on('SIGTERM', passOn);
  const [status, signal] = (await once(command, 'exit')) as [number | null, NodeJS.Signals];
  process.off('SIGTERM', passOn);
  return status ?? SIGNAL_STATUS + constants.signals[signal];
}
