import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { builtPath } from '../../base/package';

export type Engine = typeof import('./engine-entry');

/** The whole engine, and the part of it that a brief program needs. */
export type EngineName = 'engine' | 'brief';

export const cachePath = (name: EngineName): string => builtPath(`${name}.cache`);

function readCache(name: EngineName): Buffer | undefined {
  try {
    return readFileSync(cachePath(name));
  } catch {
    return undefined;
  }
}

/** Loads a bundle with V8's code cache. V8 ignores a cache that another version of it has made. */
export function loadEngine(name: EngineName): { readonly engine: Engine; readonly script: Script } {
  const filename = builtPath(`${name}.cjs`);
  // The build has made it ASCII, and wrapped it in a function.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: readCache(name) });
  const module = { exports: {} as Engine };
  script.runInThisContext()(module, createRequire(filename), dirname(filename));
  return { engine: module.exports, script };
}
