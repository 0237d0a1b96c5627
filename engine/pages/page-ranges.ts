import { SqrError } from '../base/messages/diagnostic';
import { outputMessages } from '../base/messages/output';

/** Counted from 1 in the order of the file, both included. */
export interface PageRange {
  readonly first: number;
  readonly last: number;
}

export type PageRanges = PageRange | readonly PageRange[];

/** The pages in the order in which they were asked for, counted from 0. */
export function* indexesIn(ranges: PageRanges): Generator<number> {
  for (const { first, last } of [ranges].flat()) {
    if (!(first <= last)) throw new SqrError(outputMessages.emptyPageRange(first, last));
    for (let number = first; number <= last; number++) yield number - 1;
  }
}
