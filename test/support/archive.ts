import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../../engine/base/package';
import { needsOtherFiles } from '../../scripts/package/node-binary.mjs';
import { skipBecause } from './tools';

export function canPackageThisNode() {
  return !needsOtherFiles(process.execPath) || skipBecause('a Node that is one file, as from nodejs.org, is missing');
}

/** What `npm run package:cli` does after the build. */
export function packageCommands(...words) {
  return promisify(execFile)(process.execPath, [join(packageRoot, 'scripts', 'package', 'cli.mjs'), ...words]);
}
