import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { SqrError } from '../../messages/diagnostic';
import { variableKey } from '../../environment';
import { inContext, type Builtins, type FunctionContext } from './builtin';

/** An empty name must not come to mean the folder itself. */
function pathOf({ folder }: FunctionContext, name: string): string {
  return name === '' ? '' : resolve(folder, name);
}

/** 0 for success, else the system's error number. */
function statusOf(action: () => unknown): number {
  try {
    action();
    return 0;
  } catch (error) {
    if (error instanceof SqrError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    return constants.errno[code as keyof typeof constants.errno] ?? constants.errno.EINVAL;
  }
}

function exists(context: FunctionContext, name: string): number {
  context.beforeUsingFile?.(pathOf(context, name));
  return statusOf(() => statSync(context.files.toRead(pathOf(context, name))));
}

function fileSize(context: FunctionContext, name: string): number {
  context.beforeUsingFile?.(pathOf(context, name));
  let size = -1;
  statusOf(() => (size = statSync(context.files.toRead(pathOf(context, name))).size));
  return size;
}

function getenv({ environment }: FunctionContext, name: string): string {
  const key = variableKey(name);
  return Object.hasOwn(environment, key) ? (environment[key] ?? '') : '';
}

export const systemFunctions: Builtins = {
  command_line: inContext([], 'text', ({ commandLine }) => commandLine),
  delete: inContext(['text'], 'float', (context, name: string) =>
    statusOf(() => context.files.remove(pathOf(context, name))),
  ),
  exists: inContext(['text'], 'float', exists),
  filesize: inContext(['text'], 'float', fileSize),
  getenv: inContext(['text'], 'text', getenv),
  rename: inContext(['text', 'text'], 'float', (context, from: string, to: string) =>
    statusOf(() => context.files.rename(pathOf(context, from), pathOf(context, to))),
  ),
};
