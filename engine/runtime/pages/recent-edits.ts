import { textToNumber } from '../../base/values/digits';
import type { Mask } from '../../base/values/formats';
import type { Value } from '../../base/values/value';

/** Enough for a program that edits all the figures of a line before it prints the first. */
const KEPT = 64;

interface Edit {
  text: string;
  value: Value;
  mask: Mask | undefined;
}

/** What a mask has edited. A numeric mask reads text as a number. */
export function figureUnder(mask: Mask, value: Value): Value {
  return typeof value === 'string' && value !== '' && mask.setsWidth(value) ? textToNumber(value) : value;
}

/** Remembers the last texts that masks made on their way to a PRINT, since a text variable holds only characters. */
export class RecentEdits {
  private readonly edits: Edit[] = Array.from({ length: KEPT }, () => ({ text: '', value: null, mask: undefined }));
  private latest = 0;

  /** Gives the text of the value under the mask. */
  edit(value: Value, mask: Mask): string {
    this.latest = (this.latest + 1) % KEPT;
    const edit = this.edits[this.latest]!;
    edit.text = mask.edit(value);
    edit.value = value;
    edit.mask = mask;
    return edit.text;
  }

  /** The number and the numeric mask that made a text, whatever blanks it has gained or lost at its ends. */
  find(text: string): { value: Value; mask: string } | undefined {
    const wanted = text.trim();
    for (let age = 0; age < KEPT; age++) {
      const { text: made, value, mask } = this.edits[(this.latest - age + KEPT) % KEPT]!;
      if (!mask) return undefined;
      if (made !== text && made.trim() !== wanted) continue;
      return mask.setsWidth(value) ? { value: figureUnder(mask, value), mask: mask.text } : undefined;
    }
    return undefined;
  }
}
