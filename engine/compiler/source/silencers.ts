import { isError, type Diagnostic } from '../../base/messages/diagnostic';

/** A line whose warnings `! squire-ignore` silences. An .sqt stores these, since it has no source. */
export interface Silencer {
  readonly file: string;
  readonly line: number;
  /** With none, it silences every warning. */
  readonly codes: readonly number[];
}

const SILENCER = /!\s*squire-ignore\b([\d\s,]*)/i;

/** The comment stands at the end of its line, or alone on the line above. */
export function silencersIn(file: string, lines: readonly string[]): Silencer[] {
  const silencers: Silencer[] = [];
  lines.forEach((text, index) => {
    const listed = SILENCER.exec(text)?.[1];
    if (listed === undefined) return;
    const codes = (listed.match(/\d{1,9}/g) ?? []).map(Number);
    silencers.push({ file, line: index + 1, codes });
    if (text.trimStart().startsWith('!')) silencers.push({ file, line: index + 2, codes });
  });
  return silencers;
}

function silences({ file, line, codes }: Silencer, { place, code }: Diagnostic): boolean {
  return line === place?.line && file === place.file && (codes.length === 0 || codes.includes(code));
}

/** Errors cannot be silenced. */
export function withoutSilenced(diagnostics: readonly Diagnostic[], silencers: readonly Silencer[]): Diagnostic[] {
  return diagnostics.filter((found) => isError(found) || !silencers.some((silencer) => silences(silencer, found)));
}
