import type { Format } from '../../compiler/syntax/tree';
import type { Context } from './context';
import { asDate, asText, asValue, untyped } from './conversions';
import { textOf } from './operands';
import type { EditSite } from './provenance';
import { quote, type Js } from './script';
import { date, type Typed } from './typed';

/** A `Mask`. That of a keyword is undefined when the locale has none. */
export function maskOf(context: Context, format: Format): Js {
  const { formats } = context.runtime;
  if (format.kind !== 'mask') return context.method(formats, 'localeMask', quote(format.kind));
  if (format.mask.kind === 'text') return context.constant(formats.mask(format.mask.value));
  return context.method(formats, 'mask', textOf(context, format.mask));
}

/** DATE reads text as a date first, and refuses a number; NUMBER and MONEY refuse a date. */
export function valueUnder(context: Context, value: Typed, format: Format | undefined): Typed {
  if (!format || format.kind === 'mask') return value;
  if (format.kind === 'date') return date(asDate(context, value));
  return value.type === 'column'
    ? { ...value, js: context.method(context.runtime.values, 'notDate', value.js) }
    : value;
}

/** The text of MOVE, CONCAT, SHOW and DISPLAY, and of `edit()`. */
export function edited(context: Context, given: Typed, format: Format | undefined, site?: EditSite): Js {
  const value = valueUnder(context, given, format);
  if (!format) return asText(context, value);
  const [mask, js] = [maskOf(context, format), asValue(context, value)];
  if (site && context.provenance.isPrinted(site)) {
    const edit = context.method(context.recentEdits, 'edit', js, mask);
    return format.kind === 'mask' ? edit : `(${mask} ? ${edit} : ${asText(context, value)})`;
  }
  return format.kind === 'mask' ? `${mask}.edit(${js})` : `(${mask}?.edit(${js}) ?? ${asText(context, value)})`;
}

/** What MOVE with a format puts into a numeric variable. */
export function editedNumber(context: Context, given: Typed, format: Format): Typed {
  const js = asValue(context, valueUnder(context, given, format));
  return untyped(context, `(${maskOf(context, format)}?.figure(${js}) ?? ${js})`);
}
