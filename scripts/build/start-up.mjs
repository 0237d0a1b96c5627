// esbuild plug-ins that keep start-up short, while the source keeps its ordinary imports.
import { join } from 'node:path';
import { root } from './node-bundle.mjs';

/** A module whose every export is `exported`. esbuild copies own properties as it imports, but keeps the prototype. */
function standIn(prelude, exported) {
  const get = `(_, name) => (name === '__esModule' ? undefined : ${exported})`;
  return { contents: `${prelude}; module.exports = Object.create(new Proxy({}, { get: ${get} }));`, resolveDir: root };
}

const costly = /^node:(child_process|crypto|readline|stream|v8|worker_threads|zlib)$/;

/** Loads those of Node's modules that cost milliseconds at their first use. */
export const deferNodeModules = {
  name: 'defer-node-modules',
  setup(build) {
    build.onResolve({ filter: costly }, ({ path, namespace }) =>
      namespace === 'deferred' ? { path, external: true } : { path, namespace: 'deferred' },
    );
    build.onLoad({ filter: costly, namespace: 'deferred' }, ({ path }) =>
      standIn('let loaded', `(loaded ??= require('${path}'))[name]`),
    );
  },
};

/** What a brief program (engine/jobs/brief.ts) cannot reach. Only functions and classes are imported from these. */
const beyondBrief = [
  ...['csv', 'html', 'local', 'pcl', 'pdf', 'postscript', 'xlsx'].map((type) => `printers/${type}/index.ts`),
  ...['runtime/graphics/charts/print-chart.ts', 'runtime/graphics/bar-codes/print-bar-code.ts', 'pages/spf/index.ts'],
  ...[
    'databases/open.ts',
    'databases/connections/resolve.ts',
    'runtime/debug/debugger.ts',
    'runtime/debug/profiler.ts',
  ],
  ...['jobs/check.ts', 'jobs/convert.ts', 'jobs/log-on.ts', 'compiler/sqt/index.ts'],
].map((path) => join(root, 'engine', path));

/** Leaves those parts out. Asking for one hands the run over to the whole engine. */
export const onlyBriefRuns = {
  name: 'only-brief-runs',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const isLeftOut = [`${path}.ts`, `${path}/index.ts`].some((name) => beyondBrief.includes(join(resolveDir, name)));
      return isLeftOut ? { path: 'left-out', namespace: 'left-out' } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'left-out' }, () =>
      standIn("import { NeedsThread } from './engine/jobs/brief'", 'function () { throw new NeedsThread(); }'),
    );
  },
};
