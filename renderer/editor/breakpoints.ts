import { signal } from '@preact/signals';
import type { Desk } from '../../main/host/contract/app';
import type { LineBreakpoint } from './codemirror/breakpoint-gutter';

type KeptBreakpoint = Desk['breakpoints'][number];

export const sameBreakpoints = (a: readonly LineBreakpoint[], b: readonly LineBreakpoint[]): boolean =>
  a.length === b.length && a.every(({ line, condition }, at) => line === b[at]?.line && condition === b[at].condition);

/** The nearest line that says what the breakpoint's line said, or else its old one. */
function lineOf({ line, text }: KeptBreakpoint, lines: readonly string[]): number {
  const alike = lines.flatMap((one, at) => (one.trim() === text ? [at + 1] : []));
  return alike.sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0] ?? Math.min(line, lines.length);
}

/** The breakpoints of all files, open or not, in order of file and line. */
export class BreakpointList {
  readonly all = signal<readonly KeptBreakpoint[]>([]);

  /** `textAt` knows the lines of open files. */
  constructor(private readonly textAt: (file: string, line: number) => string | undefined) {}

  get files(): string[] {
    return [...new Set(this.all.value.map(({ file }) => file))];
  }

  inFile(file: string): KeptBreakpoint[] {
    return this.all.value.filter((one) => one.file === file);
  }

  at(file: string, line: number): KeptBreakpoint | undefined {
    return this.inFile(file).find((one) => one.line === line);
  }

  replace(file: string, lines: readonly (LineBreakpoint & { readonly text?: string })[]): void {
    const old = this.inFile(file);
    const kept = lines.map(({ line, condition, text = '' }) => {
      return { file, line, condition, text: this.textAt(file, line)?.trim() ?? text };
    });
    if (sameBreakpoints(old, kept) && old.every(({ text }, at) => text === kept[at]?.text)) return;
    const others = this.all.value.filter((one) => one.file !== file);
    this.all.value = [...others, ...kept].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  }

  move(from: string, to: string): void {
    const lines = this.inFile(from);
    this.replace(from, []);
    this.replace(to, lines);
  }

  /** For a file that may have changed while it was closed. `lines` is its text now, and `path` its name. */
  findAgain(file: string, lines: readonly string[], path = file): void {
    const byLine = new Map(this.inFile(file).map((one) => [lineOf(one, lines), one]));
    const found = [...byLine].map(([line, one]) => ({ ...one, line }));
    if (path !== file) this.replace(file, []);
    this.replace(path, found);
  }

  set(file: string, line: number, condition?: string): void {
    this.replace(file, [...this.without(file, line), { line, condition }]);
  }

  toggle(file: string, line: number): void {
    if (this.at(file, line)) this.replace(file, this.without(file, line));
    else this.set(file, line);
  }

  private without(file: string, line: number): KeptBreakpoint[] {
    return this.inFile(file).filter((one) => one.line !== line);
  }
}
