import { basename } from 'node:path';
import type { Place } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import type { SourceFiles } from './files';
import type { Findings } from './findings';
import { sourceLimits } from './limits';
import type { SourceLine } from './line';

interface OpenFile {
  readonly file: string;
  readonly lines: readonly string[];
  /** Of the substitution variables when it was opened. */
  readonly version: number;
  read: number;
}

/** The files being read, the main file first. */
export class IncludeStack {
  private readonly open: OpenFile[] = [];

  constructor(
    private readonly files: SourceFiles,
    private readonly findings: Findings,
  ) {}

  openProgram(file: string): void {
    const lines = this.files.read(file);
    if (typeof lines === 'string') this.findings.halt(undefined, sourceMessages.cannotOpenProgram(file, lines));
    else this.open.push({ file, lines, version: 0, read: lines[0]?.startsWith('#!') ? 1 : 0 });
  }

  /** A file may come round again if a #DEFINE has changed since, for an #IFNDEF may then end the round. */
  include(file: string, place: Place, version: number): void {
    const chain = (from: number): string[] => [...this.open.slice(from), { file }].map((one) => basename(one.file));
    const again = this.open.findLastIndex((one) => one.file === file);
    const tooDeep = this.open.length > sourceLimits.includeDepth;
    if (again >= 0 && (tooDeep || this.open[again]?.version === version)) {
      return this.findings.halt(place, sourceMessages.includeCycle(chain(again)));
    }
    if (tooDeep) return this.findings.halt(place, sourceMessages.includesTooDeep(sourceLimits.includeDepth, chain(0)));
    const lines = this.files.read(file);
    if (typeof lines === 'string') this.findings.error(place, sourceMessages.cannotOpenInclude(file, lines));
    else this.open.push({ file, lines, version, read: 0 });
  }

  /** The next line as it was saved. */
  next(): SourceLine | undefined {
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) {
      const text = top.lines[top.read++];
      if (text !== undefined) return { text, file: top.file, line: top.read };
      this.open.pop();
    }
    return undefined;
  }
}
