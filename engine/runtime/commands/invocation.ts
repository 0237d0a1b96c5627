import { toFloat } from '../../base/values/numbers';
import type { Value } from '../../base/values/value';
import { OptionValues } from '../../compiler/check/declarations/options';
import type { CommandArguments } from '../arguments';
import type { Runtime } from '../runtime';

/** A plain command's arguments, ready to read. */
export class Invocation {
  readonly options: OptionValues;

  constructor(
    readonly runtime: Runtime,
    readonly args: CommandArguments,
  ) {
    this.options = new OptionValues(args.options);
  }

  text(index: number): string {
    return this.runtime.formats.toText(this.args.operands[index] ?? null);
  }

  /** Undefined when it is left out. */
  number(index: number): number | undefined {
    const value = this.args.operands[index];
    return value === undefined ? undefined : this.numberOf(value);
  }

  numberOf(value: Value): number {
    return toFloat(this.runtime.formats.toNumber(value));
  }
}

export type PlainCommandHandler = (invocation: Invocation) => void;

export type Commands = Readonly<Record<string, PlainCommandHandler>>;
