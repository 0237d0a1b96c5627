import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { SqrDate } from '../date';
import { numberToText } from '../digits';
import type { Locale } from '../locales/locale';
import { roundTo } from '../numbers';
import type { Numeric, Value } from '../value';
import { readDateMask } from './date-codes';
import { compileDateReader, type DateReader, type ReadingRules } from './date-reader';
import { compileDateWriter, type DateWriter } from './date-writer';
import { compileNumberMask, type NumberEditor } from './number-mask';
import { splitSuffixes } from './number-picture';
import { compileTextMask, REVERSE_MASK } from './text-mask';

export const MAX_MASK_LENGTH = 1000;

/** What a mask needs from its run. */
export interface MaskContext {
  readonly locales: { readonly current: Locale };
  readonly readingRules: ReadingRules;
  toText(value: Value): string;
  toDate(value: Value): SqrDate | null;
  toNumber(value: Value): Numeric;
}

/** How a mask edits a value that does not decide for itself. */
type Kind = 'number' | 'text' | 'date' | 'none';

function kindOf(mask: string, dollarSymbol: string): Kind {
  if (mask === '') return 'none';
  if (REVERSE_MASK.test(mask)) return 'text';
  const plain = mask.replace(/\\./gs, '').replaceAll(dollarSymbol, '$$');
  // In `YYYY-MM-01` and `DD-MON-YYYY 00:00` the zeros are constants.
  const isDate = /YY|DD|MM|MON|HH/i.test(plain) && !/[89$]/.test(plain);
  if (!isDate && (/[890V$]/i.test(plain) || /^[,.]*B[B,.]*$/i.test(splitSuffixes(plain).body))) return 'number';
  return /[X~]/i.test(plain) ? 'text' : 'date';
}

/** A mask under one locale. Each use of it is compiled when first needed. */
interface Compiled {
  readonly locale: Locale;
  readonly kind: Kind;
  number: NumberEditor | undefined;
  text: ((text: string) => string) | undefined;
  writer: DateWriter | undefined;
  reader: DateReader | undefined;
}

/** An edit mask. It follows the locale that is current when it is used. */
export class Mask {
  private compiled: Compiled;
  private readonly isScientific: boolean;
  private readonly impliesPoint: boolean;

  constructor(
    readonly text: string,
    private readonly context: MaskContext,
  ) {
    if (text.length > MAX_MASK_LENGTH) throw new SqrError(valueMessages.maskTooLong(MAX_MASK_LENGTH));
    this.isScientific = splitSuffixes(text).suffixes.has('E');
    this.impliesPoint = /v/i.test(text);
    this.compiled = this.start(context.locales.current);
  }

  edit(value: Value): string {
    const compiled = this.current();
    const { kind } = compiled;
    if (kind === 'none') return this.context.toText(value);
    if (value instanceof SqrDate) return this.editDate(compiled, value);
    if (kind === 'text') {
      const text = value === null ? '' : typeof value === 'string' ? value : numberToText(value);
      return (compiled.text ??= compileTextMask(this.text))(text);
    }
    if (typeof value !== 'string' && value !== null) return this.editNumber(compiled, value);
    if (kind === 'number') return this.editNumber(compiled, value ? this.context.toNumber(value) : null);
    return this.editDate(compiled, this.context.toDate(value));
  }

  /** For a numeric variable, which takes the rounding but no separator, sign or overflow mark. */
  figure(value: Value): Numeric {
    const compiled = this.current();
    if (!this.setsWidth(value) || this.impliesPoint) return this.context.toNumber(this.edit(value));
    const { decimals } = (compiled.number ??= compileNumberMask(this.text, compiled.locale));
    return roundTo(this.context.toNumber(value), decimals);
  }

  /** Whether the mask, not the width of PRINT's position, gives the length of the field. */
  setsWidth(value: Value): boolean {
    return this.current().kind === 'number' && !this.isScientific && !(value instanceof SqrDate);
  }

  /** Undefined when the text does not fit. */
  readDate(text: string): SqrDate | undefined {
    const compiled = this.current();
    const { locale } = compiled;
    compiled.reader ??= compileDateReader(
      this.text,
      readDateMask(this.text, locale),
      locale,
      this.context.readingRules,
    );
    return compiled.reader(text);
  }

  private editNumber(compiled: Compiled, value: Numeric | null): string {
    return (compiled.number ??= compileNumberMask(this.text, compiled.locale)).edit(value);
  }

  private editDate(compiled: Compiled, date: SqrDate | null): string {
    if (date === null) return '';
    return (compiled.writer ??= compileDateWriter(readDateMask(this.text, compiled.locale), compiled.locale))(date);
  }

  private current(): Compiled {
    const locale = this.context.locales.current;
    return this.compiled.locale === locale ? this.compiled : (this.compiled = this.start(locale));
  }

  private start(locale: Locale): Compiled {
    const kind = kindOf(this.text, locale.dollarSymbol);
    return { locale, kind, number: undefined, text: undefined, writer: undefined, reader: undefined };
  }
}
