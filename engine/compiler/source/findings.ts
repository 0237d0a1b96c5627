import { errorAt, isError, warningAt, type Diagnostic, type Message, type Place } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import { sourceLimits } from './limits';

/** The errors and warnings of one reading of a program. */
export class Findings {
  /** Nothing more is read or reported: a limit was passed. */
  halted = false;
  private readonly counts = { errors: 0, warnings: 0 };
  // A file that is included twice must not say everything twice.
  private readonly byKey = new Map<string, Diagnostic>();

  add(diagnostic: Diagnostic): void {
    const { place, text } = diagnostic;
    const key = `${place?.file}:${place?.line}:${place?.column}:${text}`;
    if (this.halted || this.byKey.has(key)) return;
    this.byKey.set(key, diagnostic);
    const kind = isError(diagnostic) ? 'errors' : 'warnings';
    if (++this.counts[kind] === sourceLimits[kind]) this.halt(place, sourceMessages.tooMany(sourceLimits[kind], kind));
  }

  error(place: Place | undefined, what: Message): void {
    this.add(errorAt(place, what));
  }

  warn(place: Place, what: Message): void {
    this.add(warningAt(place, what));
  }

  halt(place: Place | undefined, what: Message): void {
    this.error(place, what);
    this.halted = true;
  }

  /** File by file, and by line within each. */
  sorted(): Diagnostic[] {
    return sortByPlace([...this.byKey.values()]);
  }
}

export function sortByPlace(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map(({ place }) => place?.file))];
  const rank = new Map(files.map((file, index) => [file, index]));
  const fileOf = ({ place }: Diagnostic): number => rank.get(place?.file) ?? 0;
  return diagnostics.toSorted((a, b) => fileOf(a) - fileOf(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0));
}
