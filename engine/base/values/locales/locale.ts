export type NameCase = 'upper' | 'lower' | 'edit' | 'no-change';

/** Everything that a mask's result depends on. Never changed in place: compiled masks go by its identity. */
export interface Locale {
  readonly name: string;
  /** The masks are empty when the locale has none. */
  readonly numberMask: string;
  readonly moneyMask: string;
  readonly dateMask: string;
  readonly inputDateMask: string;
  readonly moneySign: string;
  readonly moneySignLocation: 'left' | 'right';
  /** Stands for `$` in masks. */
  readonly dollarSymbol: string;
  readonly thousandSeparator: string;
  readonly decimalSeparator: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  readonly na: string;
  readonly am: string;
  readonly pm: string;
  readonly bc: string;
  readonly ad: string;
  readonly dayCase: NameCase;
  /** Sunday first. */
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
  readonly monthCase: NameCase;
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
}
