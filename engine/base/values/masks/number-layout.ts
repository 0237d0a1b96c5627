import { isDigitPosition, splitAtPoint, type NumberPicture } from './number-picture';

/**
 * The columns of a numeric field. A slot is a column before the decimal point that a digit, separator or sign may
 * take; constants lie between the slots.
 */
export interface NumberLayout {
  /** The character codes of the field, with every slot and digit blank. */
  readonly template: readonly number[];
  /** The column of each slot, left to right. */
  readonly slotColumns: readonly number[];
  /** What each slot shows when a digit stands to its left: a separator's code, or a blank. */
  readonly slotFillers: readonly number[];
  /** The slots that take digits, from the units leftward. */
  readonly digitSlots: readonly number[];
  /** The columns of the decimals, from the last one leftward. */
  readonly decimalColumns: readonly number[];
  /** The digits before the point that show even when they are leading zeros. */
  readonly leastDigits: number;
  /** The slot that the money sign may float to; -1 if no sign stands before the digits. */
  readonly lastMoneySlot: number;
  /** The slot kept for PF's bracket comes before this one. */
  readonly firstFreeSlot: number;
  readonly overflow: string;
}

export const BLANK = 0x20;

class LayoutBuilder {
  readonly template: number[] = [];
  readonly slotColumns: number[] = [];
  readonly slotFillers: number[] = [];
  readonly digitSlots: number[] = [];
  readonly decimalColumns: number[] = [];
  lastMoneySlot = -1;

  constructor(private readonly picture: NumberPicture) {}

  addConstant(text: string): void {
    for (let at = 0; at < text.length; at++) this.template.push(text.charCodeAt(at));
  }

  addSlots(fillers: string): void {
    for (let at = 0; at < fillers.length; at++) {
      this.slotColumns.push(this.template.push(BLANK) - 1);
      this.slotFillers.push(fillers.charCodeAt(at));
    }
  }

  addWhole(positions: readonly string[]): void {
    const { group, moneySign, moneySignIsRight } = this.picture;
    const firstMoney = positions.indexOf('$');
    const firstFigure = positions.findIndex((position) => /^[980]$/.test(position));
    positions.forEach((position, at) => {
      if (position === '$' && (firstFigure < 0 || at < firstFigure)) {
        if (at !== firstMoney) this.addDigitSlot();
        else if (!moneySignIsRight) this.addSlots(' '.repeat(moneySign.length));
        if (!moneySignIsRight) this.lastMoneySlot = this.slotColumns.length - 1;
      } else if (isDigitPosition(position)) this.addDigitSlot();
      else if (position === ',') this.addSlots(group);
      else this.addOther(position);
    });
  }

  addFraction(positions: readonly string[]): void {
    // In a mask made only of money signs, those after the point are decimals too.
    const isAllMoney = !this.picture.body.some(isDigitPosition);
    for (const position of positions) {
      const isDecimal = isDigitPosition(position) || (isAllMoney && position === '$');
      if (isDecimal) this.decimalColumns.unshift(this.template.push(BLANK) - 1);
      else this.addOther(position);
    }
  }

  private addDigitSlot(): void {
    this.digitSlots.unshift(this.slotColumns.length);
    this.addSlots(' ');
  }

  private addOther(position: string): void {
    const { point, group, moneySign, moneySignIsRight } = this.picture;
    if (position === '$') this.addConstant(moneySignIsRight ? '' : moneySign);
    else if (position === ',') this.addConstant(group);
    else if (position === '.') this.addConstant(point);
    else this.addConstant(position.slice(1));
  }
}

function leastDigits(whole: readonly string[], hasDecimals: boolean): number {
  const firstZero = whole.indexOf('0');
  if (firstZero >= 0) return whole.slice(firstZero).filter(isDigitPosition).length;
  return whole.some(isDigitPosition) || !hasDecimals ? 1 : 0;
}

export function layOut(picture: NumberPicture): NumberLayout {
  const { whole, mark, fraction } = splitAtPoint(picture.body);
  const { sign } = picture;
  const builder = new LayoutBuilder(picture);
  if (sign?.floats) builder.addSlots(' ');
  else if (sign?.open) builder.addConstant(' ');
  builder.addWhole(whole);
  const before = builder.template.length;
  const point = mark === '.' ? picture.point : '';
  builder.addConstant(point);
  builder.addFraction(fraction);
  if (picture.moneySignIsRight && picture.body.includes('$')) builder.addConstant(picture.moneySign);
  if (sign) builder.addConstant(' ');

  const { template, slotColumns, slotFillers, digitSlots, decimalColumns, lastMoneySlot } = builder;
  return {
    template,
    slotColumns,
    slotFillers,
    digitSlots,
    decimalColumns,
    lastMoneySlot,
    leastDigits: Math.min(leastDigits(whole, decimalColumns.length > 0), digitSlots.length),
    firstFreeSlot: sign?.floats ? 1 : 0,
    overflow: ('*'.repeat(before) + point).padEnd(template.length, '*'),
  };
}
