import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { writeLicences } from './licences.mjs';
import { bundleForNode, root } from './node-bundle.mjs';

function buildPdfKit() {
  const leftOut = './scripts/build/pdfkit/left-out.mjs';
  const alias = { fontkit: leftOut, linebreak: leftOut, 'png-js': leftOut };
  return bundleForNode({ pdfkit: 'pdfkit' }, { alias, define: { 'import.meta.url': '__filename' }, minify: true });
}

export async function buildEngine() {
  const programs = await bundleForNode({
    'bin/sqr': 'main/cli/sqr.ts',
    'bin/sqrt': 'main/cli/sqrt.ts',
    'bin/sqrp': 'main/cli/sqrp.ts',
    index: 'engine/index.ts',
    worker: 'engine/jobs/thread/worker.ts',
    'database-worker': 'engine/databases/bridge/worker.ts',
    'language-worker': 'main/host/language/worker.ts',
    compare: 'main/cli/compare.ts',
    lsp: 'main/lsp/index.ts',
  });
  // Every run reads this one, and Node reads it faster when it is minified.
  const engine = await bundleForNode({ engine: 'engine/jobs/thread/serve.ts' }, { minify: true });
  writeLicences([programs, engine, await buildPdfKit()], 'dist/engine-licences.txt');
}

export function buildTypes() {
  const tsc = join('node_modules', 'typescript', 'bin', 'tsc');
  const project = join('scripts', 'build', 'tsconfig.types.json');
  execFileSync(process.execPath, [tsc, '-p', project], { cwd: root, stdio: 'inherit' });
}
