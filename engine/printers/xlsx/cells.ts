import { DAY, julianDay } from '../../base/values/calendar';
import { SqrDate } from '../../base/values/date';
import { tryParseDecimal } from '../../base/values/digits';
import type { TextItem } from '../../pages/page';
import { dateFormat, numberFormat, unmaskedDateFormat, unmaskedNumberFormat } from './formats';

export interface TypedCell {
  readonly number: number;
  readonly format: string;
}

/** Excel counts days from here, but is right only from 1 March 1900. */
const DAY_ZERO = { year: 1899, month: 12, day: 30 };
const FIRST_TRUE_DAY = 61;
/** All that Excel keeps of a number. */
const MAX_DIGITS = 15;
const MAX_CACHED_FORMATS = 1000;

function hasTooManyDigits(text: string): boolean {
  return text.length > MAX_DIGITS && text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > MAX_DIGITS;
}

/** Decides which printed items become numbers and dates. Whatever Excel would change or cannot show stays text. */
export class CellTyper {
  private readonly formats = new Map<string, string | undefined>();

  typed({ value, mask }: TextItem, text: string): TypedCell | undefined {
    if (value === null || text === '') return undefined;
    if (value instanceof SqrDate) return this.date(value, mask, text);
    const numeric = typeof value !== 'string' ? value : mask === '' ? undefined : tryParseDecimal(value.trim());
    if (numeric === undefined || hasTooManyDigits(text)) return undefined;
    const number = typeof numeric === 'number' ? numeric : numeric.toNumber();
    // A mask's format is the same for all values, but for the money sign.
    const key = mask.includes('$') ? `${mask} ${text.replace(/[\d\s.,]+/g, '0')}` : mask;
    const format = mask === '' ? unmaskedNumberFormat(text) : this.cached(key, () => numberFormat(mask, text));
    return format === undefined || !Number.isFinite(number) ? undefined : { number, format };
  }

  private date(date: SqrDate, mask: string, text: string): TypedCell | undefined {
    const days = julianDay(date) - julianDay(DAY_ZERO);
    const format = mask === '' ? unmaskedDateFormat(text) : this.cached(`date ${mask}`, () => dateFormat(mask));
    return format === undefined || days < FIRST_TRUE_DAY
      ? undefined
      : { number: days + date.microseconds / DAY, format };
  }

  private cached(key: string, make: () => string | undefined): string | undefined {
    if (this.formats.size > MAX_CACHED_FORMATS) this.formats.clear();
    if (!this.formats.has(key)) this.formats.set(key, make());
    return this.formats.get(key);
  }
}
