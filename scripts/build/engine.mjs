import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode, root } from './node-bundle.mjs';
import { deferNodeModules, onlyBriefRuns } from './start-up.mjs';

const runNode = (...words) => execFileSync(process.execPath, words, { cwd: root, stdio: 'inherit' });

/** As the function, in ASCII, that engine/api/load-engine.ts can read fastest. */
async function bundleEngine(name, options) {
  const entry = { [name]: 'engine/jobs/thread/engine-entry.ts' };
  const [{ path, text }] = (await bundleForNode(entry, { ...options, legalComments: 'none', write: false }))
    .outputFiles;
  // esbuild escapes all but regular expressions.
  const ascii = text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(path, `(function (module, require, __dirname) {${ascii}})`);
}

export async function buildEngine() {
  const commands = { 'bin/sqr': 'main/cli/sqr.ts', 'bin/sqrt': 'main/cli/sqrt.ts', 'bin/sqrp': 'main/cli/sqrp.ts' };
  await bundleForNode(commands, { plugins: [deferNodeModules] });
  await bundleForNode({
    index: 'engine/index.ts',
    worker: 'engine/jobs/thread/worker.ts',
    'make-cache': 'engine/jobs/thread/make-cache.ts',
    'database-worker': 'engine/databases/bridge/worker.ts',
    'language-worker': 'main/host/language/worker.ts',
    lsp: 'main/lsp/index.ts',
  });
  await bundleEngine('engine', { plugins: [deferNodeModules], minifyWhitespace: true });
  await bundleEngine('brief', { plugins: [deferNodeModules, onlyBriefRuns], minify: true });
  runNode(join('dist', 'make-cache.cjs'));
}

export function buildTypes() {
  runNode(join('node_modules', 'typescript', 'bin', 'tsc'), '-p', join('scripts', 'build', 'tsconfig.types.json'));
}
