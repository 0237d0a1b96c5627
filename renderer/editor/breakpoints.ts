import { signal } from '@preact/signals';
import type { Breakpoint } from '../../engine/runtime/portable';
import type { LineBreakpoint } from './codemirror/breakpoint-gutter';

export const sameBreakpoints = (a: readonly LineBreakpoint[], b: readonly LineBreakpoint[]): boolean =>
  a.length === b.length && a.every(({ line, condition }, at) => line === b[at]?.line && condition === b[at].condition);

/** The breakpoints of all files, open or not, in order of file and line. */
export class BreakpointList {
  readonly all = signal<readonly Breakpoint[]>([]);

  inFile(file: string): Breakpoint[] {
    return this.all.value.filter((one) => one.file === file);
  }

  at(file: string, line: number): Breakpoint | undefined {
    return this.inFile(file).find((one) => one.line === line);
  }

  replace(file: string, lines: readonly LineBreakpoint[]): void {
    if (sameBreakpoints(this.inFile(file), lines)) return;
    const others = this.all.value.filter((one) => one.file !== file);
    const all = [...others, ...lines.map((one) => ({ ...one, file }))];
    this.all.value = all.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  }

  set(file: string, line: number, condition?: string): void {
    this.replace(file, [...this.without(file, line), { line, condition }]);
  }

  toggle(file: string, line: number): void {
    if (this.at(file, line)) this.replace(file, this.without(file, line));
    else this.set(file, line);
  }

  private without(file: string, line: number): Breakpoint[] {
    return this.inFile(file).filter((one) => one.line !== line);
  }
}
