import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../../engine/base/package';

/** What `npm run package:cli` does after the build. */
export function packageCommands(...words) {
  return promisify(execFile)(process.execPath, [join(packageRoot, 'scripts', 'package', 'cli.mjs'), ...words]);
}
