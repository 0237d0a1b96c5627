import { isError, type Diagnostic, type Place } from '../../base/messages/diagnostic';

const SILENCER = /!\s*squire-ignore\b([\d\s,]*)/i;

function silences(line: string, code: number): boolean {
  const codes = SILENCER.exec(line)?.[1]?.split(/\D+/).filter(Boolean);
  return codes !== undefined && (codes.length === 0 || codes.includes(String(code)));
}

/** Drops each warning that has `! squire-ignore [codes]` at the end of its line, or alone on the line above. */
export function withoutSilenced(
  diagnostics: readonly Diagnostic[],
  lineText: (place: Place) => string | undefined,
): Diagnostic[] {
  return diagnostics.filter((diagnostic) => {
    const { place, code } = diagnostic;
    if (!place || isError(diagnostic)) return true;
    const above = lineText({ ...place, line: place.line - 1 })?.trimStart() ?? '';
    return !silences(lineText(place) ?? '', code) && !(above.startsWith('!') && silences(above, code));
  });
}
