// Oracle's number formats. Unlike SQR's masks they keep a column for the sign, show no zero before the point, and
// overflow into `#`.
import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { isNegative, numberToText, roundedDigits, tryParseDecimal } from '../../../base/values/digits';
import { scientific } from '../../../base/values/masks/number-mask';
import type { Numeric } from '../../../base/values/value';
import { Refusal } from '../refusal';

const MODEL = /^(FM)?(S)?([$L])?(B)?((?:[09][09,]*)?)(?:([.V])([09]*))?(EEEE)?(S|MI|PR)?$/;
const HEX_MODEL = /^(FM)?(0*X+)$/i;

export interface NumberModel {
  write(value: Numeric): string;
  read(text: string): Numeric | undefined;
}

/** With no format. */
export function plainNumber(value: Numeric): string {
  return numberToText(value).replace(/^(-?)0\./, '$1.');
}

/** Undefined if the digits do not fit. */
function groupDigits(digits: string, positions: string): string | undefined {
  const firstZero = positions.indexOf('0');
  const left = Array.from(digits);
  let text = '';
  for (let at = positions.length - 1; at >= 0 && (left.length > 0 || (firstZero >= 0 && at >= firstZero)); at--) {
    text = (positions[at] === ',' ? ',' : (left.pop() ?? '0')) + text;
  }
  return left.length > 0 ? undefined : text;
}

function withSign(text: string, isMinus: boolean, lead: string | undefined, trail: string | undefined): string {
  if (lead) return (isMinus ? '-' : '+') + text;
  if (trail === 'PR') return isMinus ? `<${text}>` : `${text} `;
  if (trail) return text + (isMinus ? '-' : trail === 'S' ? '+' : ' ');
  return isMinus ? `-${text}` : text;
}

function hexModel(isTrimmed: boolean, positions: string): NumberModel {
  const width = positions.length + 1;
  return {
    write(value) {
      const digits = BigInt(roundedDigits(value, 0))
        .toString(16)
        .padStart(positions[0] === '0' ? positions.length : 0, '0');
      if (isNegative(value) || digits.length >= width) return '#'.repeat(width);
      return (positions.includes('X') ? digits.toUpperCase() : digits).padStart(isTrimmed ? 0 : width);
    },
    read: (text) =>
      text.length < width && /^[\da-f]+$/i.test(text) ? tryParseDecimal(String(BigInt(`0x${text}`))) : undefined,
  };
}

export function compileNumberModel(model: string): NumberModel {
  const hex = HEX_MODEL.exec(model);
  if (hex) return hexModel(hex[1] !== undefined, hex[2]!);
  const parts = MODEL.exec(model.toUpperCase().replaceAll('G', ',').replace('D', '.'));
  const [, trimmed, lead, money, blank, whole = '', mark, fraction = '', exponent, trail] = parts ?? [];
  if (whole + fraction === '' || (lead && trail)) throw new Refusal(oracleSqlMessages.badModel(model));
  const point = mark === '.' ? '.' : '';
  const currency = money ? '$' : '';
  const moneyWidth = money === 'L' ? 10 : currency.length;
  const numberWidth = exponent ? 1 + point.length + fraction.length + 5 : whole.length + point.length + fraction.length;
  const width = moneyWidth + numberWidth + (trail === 'PR' ? 2 : 1);

  const unsigned = (value: Numeric): string | undefined => {
    if (exponent) return scientific(value, fraction.length, point, 'E');
    const digits = roundedDigits(value, fraction.length).padStart(fraction.length, '0');
    const cut = digits.length - fraction.length;
    const kept = trimmed && point ? fraction.lastIndexOf('0') + 1 : fraction.length;
    const decimals = digits.slice(cut).replace(/0+$/, '').padEnd(kept, '0');
    const grouped = groupDigits(digits.slice(0, cut).replace(/^0$/, ''), whole);
    return grouped === undefined ? undefined : (grouped || (decimals ? '' : '0')) + point + decimals;
  };

  return {
    write(value) {
      const text = unsigned(value);
      if (text === undefined) return '#'.repeat(width);
      const signed = blank && !/[1-9]/.test(text) ? '' : withSign(currency + text, isNegative(value), lead, trail);
      return trimmed ? signed.trim() : signed.padStart(width);
    },
    read(text) {
      const [, before = '', symbol, digits = '', decimals = '', power = '', after = ''] =
        /^([-+<]?)(\$?)([\d,]*)(?:\.(\d*))?(e[-+]?\d+)?([-+>]?)$/i.exec(text) ?? [];
      const plain = digits.replaceAll(',', '');
      const fits =
        groupDigits(plain, whole.replaceAll('0', '9')) !== undefined &&
        (digits === plain || digits === groupDigits(plain, whole.replaceAll('0', '9'))) &&
        decimals.length <= fraction.length &&
        symbol === currency &&
        (before === '<') === (after === '>') &&
        (after === '' || trail !== undefined) &&
        (power === '' || exponent !== undefined);
      const sign = /[-<]/.test(before + after) ? '-' : '';
      return fits && mark !== 'V' ? tryParseDecimal(`${sign}${plain}.${decimals}${power}`) : undefined;
    },
  };
}
