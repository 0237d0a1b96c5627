// What a trial leaves in a private folder, for the comparison that follows it on the calling thread.
import type { Place } from '../../../base/messages/diagnostic';
import type { Guess } from '../../../compiler/guesses';

export const MANIFEST = 'manifest.json';

export const lineKey = ({ file, line }: Place): string => `${line} ${file}`;

/** A PRINT or a WRITE: the index of its place, its text without blanks, and the clock's marks on that, if it has any. */
export type Utterance = readonly [place: number, text: string, marks?: string];

/** A line of a report or a record. A file of origins has one on each of its lines, as JSON. */
export type OriginLine = readonly Utterance[];

export interface KeptFile {
  /** Where a real run would have written it. */
  readonly path: string;
  readonly location: string;
  readonly recordLength?: number;
  /** Files of origins, in reading order. */
  readonly origins: readonly string[];
}

export interface Manifest {
  readonly files: readonly KeptFile[];
  /** What the engine prints by itself, such as a table of contents, has no place. */
  readonly places: readonly (Place | null)[];
  readonly guesses: readonly (readonly [line: string, guesses: readonly Guess[]])[];
}
