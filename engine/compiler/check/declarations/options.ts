import { checkMessages } from '../../../base/messages/check';
import { SqrError } from '../../../base/messages/diagnostic';
import type { Value } from '../../../base/values/value';
import type { Operand, Option } from '../../syntax/tree';

/** In source order; a name may repeat. Bare words are text. */
export type OptionList = readonly (readonly [name: string, values: readonly Value[]])[];

/** Reads a command's `NAME=value` options once they are values, for the checker and for a run. Of a repeated name the last counts. */
export class OptionValues {
  constructor(private readonly list: OptionList) {}

  has(name: string): boolean {
    return this.values(name) !== undefined;
  }

  values(name: string): readonly Value[] | undefined {
    return this.list.findLast((option) => option[0] === name)?.[1];
  }

  text(name: string): string | undefined {
    const values = this.values(name);
    return values && String(values[0] ?? '');
  }

  /** In lower case. */
  word(name: string): string | undefined {
    return this.text(name)?.trim().toLowerCase();
  }

  words(name: string): string[] | undefined {
    return this.values(name)?.map((value) => String(value).toLowerCase());
  }

  number(name: string): number | undefined {
    const values = this.values(name);
    if (!values) return undefined;
    const number = Number(values[0]);
    return Number.isFinite(number) ? number : this.refuse(name, 'a number');
  }

  choice<Word extends string>(name: string, allowed: readonly Word[]): Word | undefined {
    const word = this.word(name) as Word | undefined;
    return word === undefined || allowed.includes(word) ? word : this.refuse(name, allowed.join(' or ').toUpperCase());
  }

  yesOrNo(name: string): boolean | undefined {
    const word = this.choice(name, ['yes', 'no']);
    return word && word === 'yes';
  }

  refuse(name: string, wanted: string): never {
    throw new SqrError(checkMessages.badOption(name, this.values(name)?.join(',') ?? '', wanted));
  }
}

/** A declaration takes literals only; a variable has no value yet. */
export function literalValue(operand: Operand): Value {
  if (operand.kind === 'variable') return null;
  return operand.kind === 'text' ? operand.value : Number(operand.digits);
}

export function literalOptions(options: readonly Option[]): OptionValues {
  return new OptionValues(options.map(({ name, values }) => [name, values.map(literalValue)]));
}
