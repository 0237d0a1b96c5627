import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeLicences } from './licences.mjs';
import { bundleForNode, root } from './node-bundle.mjs';

function buildRenderer() {
  return build({
    absWorkingDir: root,
    entryPoints: { window: 'renderer/main.tsx' },
    outdir: 'dist/renderer',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    target: ['chrome123', 'firefox128', 'safari18'],
    loader: { '.woff2': 'dataurl', '.svg': 'dataurl' },
    logLevel: 'warning',
  });
}

/** The four programs share one bundle. */
function writeLaunchers() {
  mkdirSync(join(root, 'dist', 'bin'), { recursive: true });
  for (const tool of ['sqrw', 'sqrwt', 'sqrwp', 'sqrwv']) {
    const script = `#!/usr/bin/env node\nrequire('../sqrw.cjs').main('${tool}');\n`;
    writeFileSync(join(root, 'dist', 'bin', `${tool}.cjs`), script, { mode: 0o755 });
  }
}

export async function buildWindow() {
  writeLaunchers();
  const builds = await Promise.all([
    buildRenderer(),
    bundleForNode({
      sqrw: 'main/cli/sqrw/main.ts',
      'run-process': 'main/host/child/run-process.ts',
      'task-process': 'main/host/child/task-process.ts',
      'electron/main': 'main/electron/main.ts',
      'electron/preload': 'main/electron/preload.ts',
    }),
  ]);
  writeLicences(builds, 'dist/window-licences.txt');
}
