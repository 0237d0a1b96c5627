import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { isNegative, scaledDigits, scientificForm } from '../digits';
import type { Locale } from '../locales/locale';
import type { Numeric } from '../value';
import { NumberField } from './number-field';
import { layOut } from './number-layout';
import { isDigitPosition, readPicture, splitAtPoint, type NumberPicture } from './number-picture';

export interface NumberEditor {
  readonly decimals: number;
  edit(value: Numeric | null): string;
}

/** One digit before the point, as C's `%e` has it. */
export function scientific(value: Numeric, decimals: number, point: string, letter: string): string {
  let { exponent } = scientificForm(value);
  const digits = scaledDigits(value, decimals - exponent).padEnd(decimals + 1, '0');
  if (digits.length > decimals + 1) exponent++;
  const mantissa = decimals > 0 ? digits[0] + point + digits.slice(1, decimals + 1) : digits[0];
  return `${mantissa}${letter}${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function scientificEditor({ body, point, sign, nullText }: NumberPicture, letter: string): NumberEditor {
  const decimals = splitAtPoint(body).fraction.filter(isDigitPosition).length;
  const { open, close } = sign ?? { open: '-', close: '' };
  return {
    decimals,
    edit(value) {
      const text = scientific(value ?? 0, decimals, point, letter);
      if (value === null && nullText !== undefined) return nullText.padStart(text.length);
      if (isNegative(value ?? 0)) return open + text + close;
      return sign ? `${open && ' '}${text} ` : text;
    },
  };
}

export function compileNumberMask(mask: string, locale: Locale): NumberEditor {
  const picture = readPicture(mask, locale);
  const layout = layOut(picture);
  if (layout.digitSlots.length + layout.decimalColumns.length === 0) {
    throw new SqrError(valueMessages.maskWithoutDigits(mask));
  }
  return picture.exponent ? scientificEditor(picture, picture.exponent) : new NumberField(picture, layout);
}
