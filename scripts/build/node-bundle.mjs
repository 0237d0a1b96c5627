import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles for Node. `entryPoints` maps a name under dist/ to its source. Packages come through `loadPackage`. */
export function bundleForNode(entryPoints, options = {}) {
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    external: ['electron'],
    alias: { pdfkit: './scripts/build/pdfkit/deferred.ts' },
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
}
