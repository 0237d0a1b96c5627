import { SqrError } from '../base/messages/diagnostic';
import { runtimeMessages } from '../base/messages/runtime';
import type { Extensions, UserFunction } from './world';

function guarded(name: string, call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof SqrError) throw error;
    throw new SqrError(runtimeMessages.extensionFailed(name, error instanceof Error ? error.message : String(error)));
  }
}

export function callFunction(name: string, extension: UserFunction, ...values: (string | number)[]): string | number {
  const result = guarded(name, () => extension.call(...values));
  if (extension.returns === 'text' ? typeof result === 'string' : Number.isFinite(result))
    return result as string | number;
  throw new SqrError(runtimeMessages.extensionResult(name, extension.returns === 'text' ? 'text' : 'a finite number'));
}

export function callSubroutine(
  extensions: Extensions,
  name: string,
  input: string | number,
  parameter: string,
): string | number {
  const subroutine = extensions.subroutines.get(name);
  if (!subroutine) throw new SqrError(runtimeMessages.unknownSubroutine(name));
  const result = guarded(name, () => subroutine(input, parameter));
  if (typeof result === 'string' || Number.isFinite(result)) return result as string | number;
  throw new SqrError(runtimeMessages.extensionResult(name, 'text or a finite number'));
}
