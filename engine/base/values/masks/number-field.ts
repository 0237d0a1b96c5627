import { isNegative, roundedUnits, scaledDigits } from '../digits';
import type { Numeric } from '../value';
import { BLANK, type NumberLayout } from './number-layout';
import type { NumberPicture } from './number-picture';

const ZERO = 0x30;
const MINUS = 0x2d;
/** Digits are taken eight at a time, so that the divisions are of small integers. */
const CHUNK = 1e8;
const CHUNK_DIGITS = 8;

/** Edits numbers under one mask that is not scientific. This is the inner loop of most reports. */
export class NumberField {
  /** The field being written, as character codes. */
  private readonly cells: number[];
  /** The rounded value, last digit first. */
  private readonly digits: number[] = [];
  private readonly blanksZero: boolean;
  private readonly trims: boolean;

  constructor(
    private readonly picture: NumberPicture,
    private readonly layout: NumberLayout,
  ) {
    this.cells = [...layout.template];
    this.blanksZero = picture.body.includes('B');
    this.trims = picture.body.includes('8');
  }

  get decimals(): number {
    return this.layout.decimalColumns.length;
  }

  edit(value: Numeric | null): string {
    if (value === null && this.picture.nullText !== undefined) return this.withoutDigits(this.picture.nullText);
    const count = this.takeDigits(value ?? 0);
    if (count === 0 && this.blanksZero) return this.withoutDigits('');
    const negative = count > 0 && isNegative(value ?? 0);
    const { layout } = this;
    const needed = Math.max(count - layout.decimalColumns.length, 0);
    if (needed > layout.digitSlots.length) return layout.overflow;
    const shown = Math.max(needed, layout.leastDigits);
    if (this.write(count, shown, negative)) return this.result();
    // The minus sign may take the place of a leading zero.
    return shown > needed && this.write(count, shown - 1, negative) ? this.result() : layout.overflow;
  }

  /** Returns how many there are; zero has none. */
  private takeDigits(value: Numeric): number {
    const { digits } = this;
    const places = this.layout.decimalColumns.length;
    const units = roundedUnits(value, places);
    let count = 0;
    if (Number.isNaN(units)) {
      const text = scaledDigits(value, places);
      for (let at = text === '0' ? 0 : text.length; at > 0;) digits[count++] = text.charCodeAt(--at);
      return count;
    }
    const high = Math.floor(units / CHUNK) | 0;
    count = this.takeChunk((units - high * CHUNK) | 0, 0);
    if (high === 0) return count;
    while (count < CHUNK_DIGITS) digits[count++] = ZERO;
    return this.takeChunk(high, count);
  }

  private takeChunk(chunk: number, from: number): number {
    let count = from;
    for (let rest = chunk; rest > 0;) {
      const next = (rest / 10) | 0;
      this.digits[count++] = ZERO + rest - next * 10;
      rest = next;
    }
    return count;
  }

  /** Writes `shown` digits before the point. False if the signs find no room. */
  private write(count: number, shown: number, negative: boolean): boolean {
    const { cells, digits } = this;
    const { decimalColumns, slotColumns, slotFillers, digitSlots } = this.layout;
    const first = shown > 0 ? digitSlots[shown - 1]! : slotColumns.length;
    for (let slot = 0; slot < slotColumns.length; slot++) {
      cells[slotColumns[slot]!] = slot < first ? BLANK : slotFillers[slot]!;
    }
    let next = 0;
    for (; next < decimalColumns.length; next++) cells[decimalColumns[next]!] = next < count ? digits[next]! : ZERO;
    for (let at = 0; at < shown; at++, next++)
      cells[slotColumns[digitSlots[at]!]!] = next < count ? digits[next]! : ZERO;
    return this.writeSigns(first, negative);
  }

  private writeSigns(firstDigit: number, negative: boolean): boolean {
    const { cells } = this;
    const { slotColumns, lastMoneySlot, firstFreeSlot } = this.layout;
    const { sign, moneySign } = this.picture;
    let first = firstDigit;
    if (negative && !sign) {
      if (first === 0) return false;
      cells[slotColumns[--first]!] = MINUS;
    }
    if (lastMoneySlot >= 0) {
      const end = Math.min(lastMoneySlot + 1, first);
      const start = end - moneySign.length;
      if (start < firstFreeSlot) return false;
      for (let at = 0; at < moneySign.length; at++) cells[slotColumns[start + at]!] = moneySign.charCodeAt(at);
      if (end === first) first = start;
    }
    if (sign) {
      cells[cells.length - 1] = negative ? sign.close.charCodeAt(0) : BLANK;
      if (sign.open) cells[sign.floats ? slotColumns[first - 1]! : 0] = negative ? sign.open.charCodeAt(0) : BLANK;
    }
    return true;
  }

  private result(): string {
    return String.fromCharCode.apply(null, this.trims ? this.trimmedCells() : this.cells);
  }

  /** Without the unused slots, wherever a money sign or a bracket has left them. */
  private trimmedCells(): number[] {
    const { cells } = this;
    const { slotColumns } = this.layout;
    const firstDigit =
      slotColumns.find((column) => cells[column]! >= ZERO && cells[column]! <= ZERO + 9) ?? cells.length;
    const kept = cells.filter((code, column) => code !== BLANK || column > firstDigit || !slotColumns.includes(column));
    return kept[0] === BLANK && this.picture.sign?.open ? kept.slice(1) : kept;
  }

  private withoutDigits(text: string): string {
    return this.trims ? text : text.padStart(this.cells.length);
  }
}
