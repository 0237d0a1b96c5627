// Run by the build. V8 caches only the functions that it has compiled, so the engine first runs a small program.
import { rmSync } from 'node:fs';
import { writeAtomically } from '../../base/files/home';
import { builtPath } from '../../base/package';
import { borrowedHost } from './borrowed-host';
import { cachePath, loadEngine } from './load-engine';

const program = builtPath('warm-up.sqr');
const source = `begin-program
  let #count = 1
  if #count > 0
    print 'Ready' (1,1)
    print #count (+1,1) edit 9,999.99
  end-if
  show 'Done'
end-program
`;

const job = { args: ['-XL'], folder: builtPath(), environment: {}, overlays: new Map([[program, source]]) };

for (const name of ['engine', 'brief'] as const) {
  rmSync(cachePath(name), { force: true });
  const { engine, script } = loadEngine(name);
  const result = engine.perform({ kind: 'run', program, ...job }, borrowedHost([]));
  if (result?.status !== 0) throw new Error(`The bundle ${name} cannot run a program: ${result?.diagnostics[0]?.text}`);
  for (const file of result.files) rmSync(file, { force: true });
  writeAtomically(cachePath(name), script.createCachedData(), 0o666);
}
