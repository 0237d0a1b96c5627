import { SqrError, type Message } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import type { Ini, Settings } from '../settings/settings';
import { compareDates, parseIsoDate, parseLiteralDate, SqrDate } from './date';
import type { LossListener } from './digits';
import { Locales } from './locales/locales';
import { systemLocale } from './locales/predefined';
import type { ReadingRules } from './masks/date-reader';
import { Mask, type MaskContext } from './masks/mask';
import { compareNumbers, numberToText, textToNumber } from './numbers';
import { compareText, expandCodes } from './text';
import { Rank, type ColumnKind, type DateFormats, type Numeric, type Value } from './value';

export type { Mask } from './masks/mask';

/** For SQLite and PostgreSQL. With no format of their own, DATE columns show as any other date. */
export const isoDateFormats: DateFormats = {
  datetime: ['SYYYY-MM-DD HH24:MI:SS', 'DD-MON-YY HH24:MI:SS'],
  date: [],
  time: ['HH24:MI:SS'],
  clock: 'DD-Mon-YYYY HH:MI PM',
};

const LITERAL_FORMAT = 'YYYYMMDD[HH24[MI[SS]]]';
/** No field of it can be taken for another. */
const EXAMPLE_DATE = new SqrDate(2025, 12, 31, 0);
const ISO_FORMAT = /^S?YYYY-MM-DD( HH24:MI:SS|$)/;
/** A program that builds masks as it runs must not fill the memory with them. */
const MAX_CACHED_MASKS = 2000;

export interface FormatsOptions {
  readonly ini: Ini;
  readonly environment: Settings['environment'];
  readonly dateFormats?: DateFormats;
  readonly warn?: (what: Message) => void;
}

/** The masks of dates that have none. */
interface DefaultDates {
  readonly datetime: Mask;
  readonly date: Mask;
  readonly time: Mask;
  readonly inputs: readonly Mask[];
  readonly readsIso: boolean;
}

function readingRules({ ini, warn }: FormatsOptions): ReadingRules {
  const setting = (name: string): string | undefined => ini.get('default-settings')?.get(name)?.toLowerCase();
  let isSilent = setting('outputtwodigityearwarningmsg') === 'false';
  return {
    slidesYy: setting('usey2kcenturyalgorithm') === 'true',
    onTwoDigitYear(text, mask, year) {
      if (!isSilent) warn?.(valueMessages.twoDigitYear(text, mask, year));
      isSilent = true;
    },
  };
}

/** MM/DD/YYYY [BC|AD] [HH:MI[:SS[.NNNNNN]] [AM|PM]], also with `-` or `.` for `/`. */
function standardInputMasks(): string[] {
  const days = ['MM/DD/YYYY', 'MM-DD-YYYY', 'MM.DD.YYYY'].flatMap((day) => [day, `${day} BC`]);
  return days.flatMap((day) => ['HH:MI:SS.NNNNNN', 'HH:MI:SS', 'HH:MI'].map((time) => `${day} ${time} AM`));
}

function firstReading(masks: readonly Mask[], text: string): SqrDate | undefined {
  for (const mask of masks) {
    const date = mask.readDate(text);
    if (date) return date;
  }
  return parseLiteralDate(text.trim());
}

/** The conversions of one run between text, numbers and dates, with the locale and the formats that they follow. */
export class Formats implements MaskContext {
  readonly locales: Locales;
  readonly readingRules: ReadingRules;
  private readonly environment: Settings['environment'];
  private readonly masks = new Map<string, Mask>();
  private readonly onLoss: LossListener;
  private defaults: DefaultDates;

  constructor(options: FormatsOptions) {
    this.locales = new Locales(options.ini);
    this.readingRules = readingRules(options);
    this.environment = options.environment;
    this.onLoss = (text, value) => options.warn?.(valueMessages.partOfNumberLost(text, numberToText(value)));
    this.defaults = this.defaultDates(options.dateFormats ?? isoDateFormats);
  }

  /** `$sqr-locale` */
  get localeName(): string {
    return this.locales.current.name;
  }

  setDateFormats(formats: DateFormats): void {
    this.defaults = this.defaultDates(formats);
  }

  /** A column's plain text: a date in the default format, a number with no added decimals. */
  toText(value: Value, kind?: ColumnKind): string {
    if (typeof value === 'string') return value;
    if (value === null) return '';
    if (!(value instanceof SqrDate)) return numberToText(value);
    return this.defaults[kind === 'date' || kind === 'time' ? kind : 'datetime'].edit(value);
  }

  toDate(value: Value): SqrDate | null {
    if (value === null || value instanceof SqrDate) return value;
    if (typeof value !== 'string') throw new SqrError(valueMessages.numberAsDate());
    if (value.trim() === '') return null;
    const { inputs, readsIso } = this.defaults;
    const date = (readsIso ? parseIsoDate(value) : undefined) ?? firstReading(inputs, value);
    if (date) return date;
    throw new SqrError(valueMessages.badDate(value, [this.defaults.datetime.text.replace(/^SY/, 'Y'), LITERAL_FORMAT]));
  }

  toNumber(value: Value): Numeric {
    if (typeof value === 'string') return textToNumber(value, this.onLoss);
    if (value instanceof SqrDate) throw new SqrError(valueMessages.dateAsNumber());
    return value ?? 0;
  }

  /** -1, 0 or 1. Text is converted to the other value's type; NULL is the empty text, the empty date or 0. */
  compare(a: Value, b: Value): number {
    if ((typeof a === 'string' || a === null) && (typeof b === 'string' || b === null)) {
      return compareText(a ?? '', b ?? '');
    }
    if (a instanceof SqrDate || b instanceof SqrDate) return compareDates(this.toDate(a), this.toDate(b));
    const first = this.toNumber(a);
    const second = this.toNumber(b);
    return compareNumbers(
      typeof first === 'number' && typeof second === 'number' ? Rank.float : Rank.decimal,
      first,
      second,
    );
  }

  mask(text: string): Mask {
    let mask = this.masks.get(text);
    if (!mask) {
      if (this.masks.size >= MAX_CACHED_MASKS) this.masks.clear();
      this.masks.set(text, (mask = new Mask(text, this)));
    }
    return mask;
  }

  /** The mask of the keyword NUMBER, MONEY or DATE, if the current locale has one. */
  localeMask(keyword: 'number' | 'money' | 'date'): Mask | undefined {
    const { numberMask, moneyMask, dateMask } = this.locales.current;
    const text = keyword === 'number' ? numberMask : keyword === 'money' ? moneyMask : dateMask;
    return text === '' ? undefined : this.mask(text);
  }

  /** `strtodate`: with no mask, the locale's comes before the default formats. */
  parseDate(text: string, mask?: string): SqrDate | null {
    if (text.trim() === '') return null;
    if (!mask) return this.localeMask('date')?.readDate(text) ?? this.toDate(text);
    const date = this.mask(mask).readDate(text);
    if (!date) throw new SqrError(valueMessages.dateAgainstMask(text, mask));
    return date;
  }

  /** How to write an answer that `readInputDate` takes. */
  inputDateFormat(given?: string): { mask: string; example: string } {
    const mask = given || this.locales.current.inputDateMask || 'MM/DD/YYYY';
    return { mask, example: this.mask(mask).edit(EXAMPLE_DATE) };
  }

  /** An answer to INPUT: null if it is empty, undefined if it is no date. */
  readInputDate(text: string, mask?: string): SqrDate | null | undefined {
    if (text.trim() === '') return null;
    const chosen = mask || this.locales.current.inputDateMask;
    if (chosen) return this.mask(chosen).readDate(text);
    const masks = standardInputMasks().map((each) => this.mask(each));
    return firstReading(masks, text);
  }

  alterLocale(options: readonly (readonly [string, readonly Value[]])[]): void {
    this.locales.alter(options.map(([name, values]) => [name, values.map((value) => this.toText(value))]));
  }

  /** The symbol may be written as a code, `<163>`. */
  setMoneySymbol(symbol: string): void {
    this.locales.setMoneySymbol(expandCodes(symbol));
  }

  setDollarSymbol(symbol: string): void {
    this.locales.setDollarSymbol(expandCodes(symbol));
  }

  private defaultDates(formats: DateFormats): DefaultDates {
    // This text goes back to the database, so no locale may touch it.
    const context: MaskContext = {
      locales: { current: systemLocale },
      readingRules: this.readingRules,
      toText: (value) => this.toText(value),
      toDate: (value) => this.toDate(value),
      toNumber: (value) => this.toNumber(value),
    };
    const masks = (setting: string, own: readonly string[]): Mask[] =>
      [this.environment[setting], ...own].flatMap((text) => (text ? new Mask(text, context) : []));
    const datetimes = masks(
      'SQR_DB_DATE_FORMAT',
      formats.datetime.length > 0 ? formats.datetime : isoDateFormats.datetime,
    );
    const dates = masks('SQR_DB_DATE_ONLY_FORMAT', formats.date);
    const times = masks('SQR_DB_TIME_ONLY_FORMAT', formats.time);
    const datetime = datetimes[0]!;
    return {
      datetime,
      date: dates[0] ?? datetime,
      time: times[0] ?? datetime,
      inputs: [...datetimes, ...dates, ...times],
      readsIso: ISO_FORMAT.test(datetime.text),
    };
  }
}
