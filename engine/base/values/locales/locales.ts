import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import type { Ini, IniSection } from '../../settings/settings';
import type { Locale } from './locale';
import { predefinedLocales, systemLocale } from './predefined';

interface Setting {
  readonly field: keyof Locale;
  /** The words that it may be, if it is not free text. */
  readonly words?: readonly string[];
  /** The length of its list, if it is one. */
  readonly count?: number;
}

const CASES = ['upper', 'lower', 'edit', 'no-change'];

const SETTINGS: ReadonlyMap<string, Setting> = new Map<string, Setting>([
  ['number-edit-mask', { field: 'numberMask' }],
  ['money-edit-mask', { field: 'moneyMask' }],
  ['date-edit-mask', { field: 'dateMask' }],
  ['input-date-edit-mask', { field: 'inputDateMask' }],
  ['money-sign', { field: 'moneySign' }],
  ['money-sign-location', { field: 'moneySignLocation', words: ['left', 'right'] }],
  ['thousand-separator', { field: 'thousandSeparator' }],
  ['decimal-separator', { field: 'decimalSeparator' }],
  ['date-separator', { field: 'dateSeparator' }],
  ['time-separator', { field: 'timeSeparator' }],
  ['edit-option-na', { field: 'na' }],
  ['edit-option-am', { field: 'am' }],
  ['edit-option-pm', { field: 'pm' }],
  ['edit-option-bc', { field: 'bc' }],
  ['edit-option-ad', { field: 'ad' }],
  ['day-of-week-case', { field: 'dayCase', words: CASES }],
  ['day-of-week-full', { field: 'days', count: 7 }],
  ['day-of-week-short', { field: 'shortDays', count: 7 }],
  ['months-case', { field: 'monthCase', words: CASES }],
  ['months-full', { field: 'months', count: 12 }],
  ['months-short', { field: 'shortMonths', count: 12 }],
]);

export const localeSettingNames: readonly string[] = [...SETTINGS.keys()];

const SECTION_PREFIX = 'locale:';
const ALTERED = '+';

function hyphenated(word: string): string {
  return word.toLowerCase().replaceAll('_', '-');
}

function checkCount(name: string, wanted: number, values: readonly string[]): void {
  if (values.length !== wanted) throw new SqrError(valueMessages.badLocaleCount(name, wanted, values.length));
}

function settingValue(name: string, { words, count }: Setting, values: readonly string[]): Locale[keyof Locale] {
  checkCount(name, count ?? 1, values);
  if (count) return values;
  const value = values[0]!;
  if (!words) return value;
  const word = hyphenated(value.trim());
  if (!words.includes(word)) throw new SqrError(valueMessages.badLocaleWord(name, value, words));
  return word;
}

/** `('Jan', 'Feb' ...)`, with or without the brackets, quotes and commas. */
function splitList(entry: string): string[] {
  return Array.from(entry.matchAll(/(?<![^\s,(])(?:'([^']*)'|"([^"]*)")|[^\s,()'"]+/g), (m) => m[1] ?? m[2] ?? m[0]);
}

function withSection(base: Locale, section: IniSection): Locale {
  let locale = base;
  for (const [name, entry] of section) {
    const setting = SETTINGS.get(name);
    if (!setting) continue;
    locale = { ...locale, [setting.field]: settingValue(name, setting, setting.count ? splitList(entry) : [entry]) };
  }
  return locale;
}

/** The locales of one run, and which is in force. */
export class Locales {
  current: Locale;
  private readonly initial: Locale;
  /** By name in lower case. An altered locale is kept under its name with `+`, so that `$sqr-locale` restores it. */
  private readonly known = new Map<string, Locale>();
  private dollarSymbol = '$';

  constructor(private readonly ini: Ini) {
    this.initial = this.current = this.find(ini.get('default-settings')?.get('locale') || systemLocale.name);
  }

  /** ALTER-LOCALE. A locale is selected before the other settings apply, wherever it stands among them. */
  alter(options: readonly (readonly [string, readonly string[]])[]): void {
    const named = options.map(([name, values]) => [hyphenated(name), values] as const);
    for (const [name, values] of named) if (name === 'locale') this.select(values);
    for (const [name, values] of named) if (name !== 'locale') this.set(name, values);
  }

  setMoneySymbol(symbol: string): void {
    this.change({ moneySign: symbol, moneySignLocation: 'left' });
  }

  setDollarSymbol(symbol: string): void {
    this.dollarSymbol = symbol;
    this.current = { ...this.current, dollarSymbol: symbol, moneySign: symbol };
  }

  private select(values: readonly string[]): void {
    checkCount('locale', 1, values);
    const name = values[0]!.trim();
    const locale = this.reserved(name) ?? this.find(name);
    const { dollarSymbol } = this;
    this.current = locale.dollarSymbol === dollarSymbol ? locale : { ...locale, dollarSymbol };
  }

  private set(name: string, values: readonly string[]): void {
    const setting = SETTINGS.get(name);
    if (!setting) throw new SqrError(valueMessages.unknownLocaleSetting(name));
    const source = values.length === 1 ? this.reserved(values[0]!) : undefined;
    this.change({ [setting.field]: source ? source[setting.field] : settingValue(name, setting, values) });
  }

  private change(settings: Partial<Locale>): void {
    const { name } = this.current;
    this.current = { ...this.current, ...settings, name: name.endsWith(ALTERED) ? name : name + ALTERED };
    this.known.set(this.current.name.toLowerCase(), this.current);
  }

  /** The words DEFAULT and SYSTEM. */
  private reserved(word: string): Locale | undefined {
    const key = word.toLowerCase();
    return key === 'default' ? this.initial : key === 'system' ? systemLocale : undefined;
  }

  private find(name: string): Locale {
    const key = name.toLowerCase();
    const locale = this.known.get(key) ?? this.load(name);
    this.known.set(key, locale);
    return locale;
  }

  private load(name: string): Locale {
    const key = name.toLowerCase();
    const predefined = predefinedLocales.find((locale) => locale.name.toLowerCase() === key);
    const section = predefined === systemLocale ? undefined : this.ini.get(SECTION_PREFIX + key);
    if (section) return withSection(predefined ?? { ...systemLocale, name }, section);
    if (predefined) return predefined;
    const sections = [...this.ini.keys()].filter((title) => title.startsWith(SECTION_PREFIX));
    const known = [
      ...predefinedLocales.map((each) => each.name),
      ...sections.map((s) => s.slice(SECTION_PREFIX.length)),
    ];
    throw new SqrError(valueMessages.unknownLocale(name, known));
  }
}
