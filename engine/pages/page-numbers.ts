import type { Page } from './page';

/** Pages whose printed numbers go up by one. The run lasts until the next begins. */
export interface NumberedRun extends Pick<Page, 'number' | 'role'> {
  /** The index of its first page. */
  readonly from: number;
}

const ROMAN_DIGITS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  let text = '';
  let rest = number;
  for (const [digits, value] of ROMAN_DIGITS) {
    text += digits.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}

function numberIn({ from, number }: NumberedRun, index: number): number {
  return number + index - from;
}

/** Adds the page that follows those of `runs`. */
export function extendRuns(runs: NumberedRun[], index: number, { number, role }: Page): void {
  const last = runs.at(-1);
  if (last?.role !== role || numberIn(last, index) !== number) runs.push({ from: index, number, role });
}

/**
 * What the pages of a report are called. Contents pages are i, ii and so on, and the others go by their printed numbers.
 * Where a program repeats those, they cannot name a page, so all pages are counted from the first instead.
 */
export class PageNumbers {
  private readonly contentsCount: number;
  private readonly goesByPrinted: boolean;

  /** With no `runs`, the printed numbers are not known yet. */
  constructor(
    readonly count: number,
    private readonly runs: readonly NumberedRun[] = [],
  ) {
    const body = runs.filter(({ role }) => role === 'report');
    this.contentsCount = body[0]?.from ?? 0;
    this.goesByPrinted = body.every(({ from, number }, at) => {
      const before = body[at - 1];
      return Number.isSafeInteger(number) && number >= (before ? numberIn(before, from) : 0);
    });
  }

  printed(index: number): string {
    if (index < this.contentsCount) return roman(index + 1);
    const run = this.runs.findLast(({ from }) => from <= index);
    return String(run ? numberIn(run, index) : index + 1);
  }

  /** No other page has this name. */
  nameOf(index: number): string {
    return this.goesByPrinted ? this.printed(index) : String(index + 1);
  }

  indexOf(name: string): number | undefined {
    const wanted = name.toLowerCase().replace(/^0+(?=\d)/, '');
    const number = Number(wanted);
    const run = this.runs.findLast((run) => run.role === 'report' && run.number <= number);
    const contents = Array.from({ length: this.contentsCount }, (_, index) => index);
    const candidates = [number - 1, ...contents];
    if (run) candidates.push(run.from + number - run.number);
    const exists = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < this.count;
    return candidates.find((index) => exists(index) && this.nameOf(index) === wanted);
  }

  /** For messages, such as `from i to 12`. */
  get span(): string {
    return `from ${this.nameOf(0)} to ${this.nameOf(this.count - 1)}`;
  }
}
