import { dirname, resolve } from 'node:path';
import type { Warn } from '../base/files/text-file';
import { extensionMessages } from '../base/messages/command-line';
import { SqrError, warningAt, type Place } from '../base/messages/diagnostic';
import { loadPackage } from '../base/package';
import { isNativeExtension, moduleEntries, type IniEntry } from '../base/settings/ini';
import type { Extensions, UserFunction, UserSubroutine } from '../runtime/world';
import type { Caller, SourceJob } from './job';

interface ExtensionModule {
  readonly functions?: Readonly<Record<string, UserFunction>>;
  readonly subroutines?: Readonly<Record<string, UserSubroutine>>;
  readonly default?: ExtensionModule;
}

const isType = (type: unknown): boolean => type === 'text' || type === 'number';

function loadModule({ key, place }: IniEntry): ExtensionModule {
  const file = resolve(dirname(place.file), key);
  let exported: ExtensionModule | undefined;
  try {
    exported = loadPackage<ExtensionModule | undefined>(file);
  } catch (error) {
    throw new SqrError({ ...extensionMessages.cannotLoad(file, error), place });
  }
  const module = [exported, exported?.default].find((found) => found?.functions ?? found?.subroutines);
  if (!module) throw new SqrError({ ...extensionMessages.empty(file), place });
  return module;
}

/** The modules of `[SQR Extension]`, and then the caller's own functions, which win. */
export function loadExtensions(ini: readonly IniEntry[], job: SourceJob, caller: Caller, warn: Warn): Extensions {
  const functions = new Map<string, UserFunction>();
  const subroutines = new Map<string, UserSubroutine>();
  const addFunction = (name: string, entry: UserFunction | undefined, place?: Place): void => {
    const hasTypes = Array.isArray(entry?.parameters) && [...entry.parameters, entry.returns].every(isType);
    if (!hasTypes || typeof entry.call !== 'function')
      throw new SqrError({ ...extensionMessages.badFunction(name), place });
    functions.set(name.toLowerCase(), entry);
  };

  for (const { key, place } of ini.filter(isNativeExtension)) warn(warningAt(place, extensionMessages.native(key)));
  for (const entry of moduleEntries(ini)) {
    const { place } = entry;
    const module = loadModule(entry);
    for (const [name, added] of Object.entries(module.functions ?? {})) addFunction(name, added, place);
    for (const [name, added] of Object.entries(module.subroutines ?? {})) {
      if (typeof added !== 'function') throw new SqrError({ ...extensionMessages.badSubroutine(name), place });
      subroutines.set(name.toLowerCase(), added);
    }
  }
  for (const [name, signature] of job.functions ?? []) {
    addFunction(name, { ...signature, call: (...values) => caller.call('userFunction', name, values) });
  }
  for (const name of job.subroutines ?? []) {
    subroutines.set(name.toLowerCase(), (input, parameter) => caller.call('subroutine', name, input, parameter));
  }
  return { functions, subroutines };
}
