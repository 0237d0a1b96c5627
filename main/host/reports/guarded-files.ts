import { existsSync } from 'node:fs';
import { FileMap, RunFiles } from '../../../engine/base';

/** The files of an export. If one would replace a file that the user was not asked about, none is written. */
export class GuardedFiles extends RunFiles {
  readonly inTheWay: string[] = [];

  constructor(private readonly mayReplace: readonly string[]) {
    super();
  }

  override publish(files: Parameters<RunFiles['publish']>[0]): void {
    const allowed = new FileMap<true>();
    for (const path of this.mayReplace) allowed.set(path, true);
    for (const { path } of files) if (!allowed.has(path) && existsSync(path)) this.inTheWay.push(path);
    if (this.inTheWay.length === 0) super.publish(files);
  }
}
