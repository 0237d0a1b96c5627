import type { Place } from '../base/messages/diagnostic';
import type { Value } from '../base/values/value';
import type { OptionList } from '../compiler/check/declarations/options';

/** A position qualifier with its variables read. An omitted or zero line or column is relative, by 0. */
export interface Spot {
  readonly line: number;
  readonly lineIsRelative: boolean;
  readonly column: number;
  readonly columnIsRelative: boolean;
  /** 0 when omitted. */
  readonly width: number;
}

/** A plain command as it runs (see `PlainCommand`): its operands and options are values by now. */
export interface CommandArguments {
  readonly place: Place;
  /** The cursor's own position when the command has none. */
  readonly spot: Spot;
  readonly operands: readonly Value[];
  readonly options: OptionList;
}

export function spotAt(
  line: number,
  lineIsRelative: boolean,
  column: number,
  columnIsRelative: boolean,
  width: number,
): Spot {
  const [down, across] = [Math.trunc(line), Math.trunc(column)];
  return {
    line: down,
    lineIsRelative: lineIsRelative || down === 0,
    column: across,
    columnIsRelative: columnIsRelative || across === 0,
    width: Math.trunc(width),
  };
}

/** `()` */
export const HERE: Spot = spotAt(0, true, 0, true, 0);
