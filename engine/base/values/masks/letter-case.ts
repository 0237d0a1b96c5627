import { lower, upper } from '../text';

/** Writes `text` the way that the mask writes its code: `MON`, `Mon` or `mon`. */
export function inCaseOf(code: string, text: string): string {
  if (/^[a-z]/.test(code)) return lower(text);
  return /^.[a-z]/.test(code) ? lower(text).replace(/^./u, upper) : upper(text);
}
