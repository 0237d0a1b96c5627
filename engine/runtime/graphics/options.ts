import { SqrError } from '../../base/messages/diagnostic';
import { graphicsMessages } from '../../base/messages/graphics';
import { SqrDate } from '../../base/values/date';
import { numberToText } from '../../base/values/digits';
import type { Value } from '../../base/values/value';
import { OptionValues, type OptionList } from '../../compiler/check/declarations/options';
import type { CommandArguments } from '../arguments';

/** A value as a name, caption or label. Numbers are written in full, and dates as YYYY-MM-DD. */
export function textOf(value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  if (value instanceof SqrDate) {
    return [value.year, value.month, value.day].map((part) => String(part).padStart(2, '0')).join('-');
  }
  return typeof value === 'string' ? value : numberToText(value);
}

/** `name` says whose value it is, should it be no number. */
export function numberOf(value: Value | undefined, name: string): number {
  const number = typeof value === 'number' ? value : Number(textOf(value));
  if (!Number.isFinite(number)) throw new SqrError(graphicsMessages.notANumber(name.toUpperCase(), textOf(value)));
  return number;
}

export function within(value: number, name: string, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new SqrError(graphicsMessages.outOfRange(name.toUpperCase(), value, least, most));
}

export function positive(value: number, name: string): number {
  if (value > 0) return value;
  throw new SqrError(graphicsMessages.notPositive(name.toUpperCase(), value));
}

export function keywordOf<Word extends string>(value: Value | undefined, name: string, choices: readonly Word[]): Word {
  const text = textOf(value).trim();
  const found = choices.find((choice) => choice === text.toLowerCase());
  if (found !== undefined) return found;
  const listed = choices.map((choice) => choice.toUpperCase());
  throw new SqrError(graphicsMessages.unknownKeyword(name.toUpperCase(), text, listed));
}

/** Adds the shapes and the messages of the graphics commands. A command's own options count over those it inherits. */
export class GraphicsOptions extends OptionValues {
  constructor(
    private readonly command: string,
    private readonly own: OptionList,
    private readonly inherited: OptionList = [],
  ) {
    super([...inherited, ...own]);
  }

  /** Every occurrence of an option that is meant to repeat, the command's own first. */
  all(name: string): (readonly Value[])[] {
    return [...this.own, ...this.inherited].filter(([given]) => given === name).map(([, values]) => values);
  }

  missing(name: string): never {
    throw new SqrError(graphicsMessages.missingArgument(this.command.toUpperCase(), name.toUpperCase()));
  }

  override text(name: string): string | undefined {
    const values = this.values(name);
    return values && textOf(values[0]);
  }

  override number(name: string): number | undefined {
    const values = this.values(name);
    return values && numberOf(values[0], name);
  }

  pair(name: string): [number, number] | undefined {
    const values = this.values(name);
    if (!values) return undefined;
    if (values.length !== 2) throw new SqrError(graphicsMessages.needsTwoNumbers(name.toUpperCase()));
    return [numberOf(values[0], name), numberOf(values[1], name)];
  }

  /** A required width and depth. */
  size(name: string): [number, number] {
    const [width, depth] = this.pair(name) ?? this.missing(name);
    return [positive(width, name), positive(depth, name)];
  }

  override choice<Word extends string>(name: string, choices: readonly Word[]): Word | undefined {
    const values = this.values(name);
    return values && keywordOf(values[0], name, choices);
  }
}

/** The named images or charts of the SETUP section. */
export class Declarations {
  private readonly declared = new Map<string, OptionList>();

  constructor(private readonly kind: 'image' | 'chart') {}

  declare({ operands, options }: CommandArguments): void {
    const name = textOf(operands[0]).toLowerCase();
    if (this.declared.has(name)) throw new SqrError(graphicsMessages.declaredTwice(this.kind, name));
    this.declared.set(name, options);
  }

  /** A printing command's own options, over those of the declaration that it names. */
  optionsOf({ operands, options }: CommandArguments): GraphicsOptions {
    const name = textOf(operands[0]).toLowerCase();
    const inherited = name === '' ? [] : this.declared.get(name);
    if (!inherited) throw new SqrError(graphicsMessages.notDeclared(this.kind, name));
    return new GraphicsOptions(`print-${this.kind}`, options, inherited);
  }
}
