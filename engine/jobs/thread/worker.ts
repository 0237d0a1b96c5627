// The first script of the engine's thread. The engine is a bundle of its own, so that Node can cache its compiled code.
import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { homeFolder } from '../../base/files/home';
import { builtPath, loadPackage } from '../../base/package';
import type { WorkerData } from './channel';

/** Node has these from release 22.10. */
interface CompileCache {
  enableCompileCache?(folder: string): unknown;
  flushCompileCache?(): void;
}

const cache = nodeModule as CompileCache;
// Node's default place is the shared temporary folder, where another user could plant code.
const home = homeFolder((workerData as WorkerData).job.environment);
if (existsSync(home)) cache.enableCompileCache?.(join(home, 'compile-cache'));
const engine = loadPackage<typeof import('./serve')>(builtPath('engine.cjs'));
cache.flushCompileCache?.();
engine.serve();
