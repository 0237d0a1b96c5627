import { commandLineMessages } from '../base/messages/command-line';
import { SqrError } from '../base/messages/diagnostic';

export function isCancelled(flag: Int32Array): boolean {
  return Atomics.load(flag, 0) !== 0;
}

export function stopIfCancelled(flag: Int32Array): void {
  if (isCancelled(flag)) throw new SqrError(commandLineMessages.cancelled());
}
