import { checkMessages } from '../../../base/messages/check';
import { SqrError } from '../../../base/messages/diagnostic';
import { expandCodes } from '../../../base/values/text';
import type { FontChoice, PrinterDeclaration, PrinterType } from '../../../pages/page';
import type { OptionValues } from './options';

const printerTypes: ReadonlyMap<string, PrinterType> = new Map([
  ...(['LP', 'PS', 'HP', 'PD', 'HT', 'EH', 'CS', 'EX', 'WP'] as const).map((type) => [type, type] as const),
  ['LINEPRINTER', 'LP'],
  ['POSTSCRIPT', 'PS'],
  ['HPLASERJET', 'HP'],
  ['HTML', 'HT'],
  ['PDF', 'PD'],
]);

export function printerTypeNamed(name: string): PrinterType {
  const type = printerTypes.get(name.trim().toUpperCase());
  if (type) return type;
  throw new SqrError(checkMessages.badOption('printer type', name, `one of ${[...printerTypes.keys()].join(', ')}`));
}

export function printerTypeIn(options: OptionValues, name: string): PrinterType | undefined {
  const text = options.text(name);
  return text === undefined ? undefined : printerTypeNamed(text);
}

/** So that spreading the result over earlier settings changes only what was given. */
export function givenOnly<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

const FONT_TYPES = ['fixed', 'proportional'] as const;

export function fontChoiceIn(options: OptionValues): FontChoice {
  const pointSize = options.number('point-size');
  if (pointSize !== undefined && pointSize < 0) options.refuse('point-size', 'above 0');
  return givenOnly({
    font: options.number('font'),
    pointSize: pointSize || undefined,
    pitch: options.number('pitch') || undefined,
    fontType: options.choice('font-type', FONT_TYPES) ?? options.choice('font-style', FONT_TYPES),
    symbolSet: options.text('symbol-set'),
  });
}

export function declaredPrinter(type: PrinterType, options: OptionValues): PrinterDeclaration {
  const control = (name: string): string | undefined => {
    const text = options.text(name);
    return text && expandCodes(text);
  };
  return givenOnly({
    type,
    ...fontChoiceIn(options),
    initString: control('init-string'),
    resetString: control('reset-string'),
    beforeBold: control('before-bold'),
    afterBold: control('after-bold'),
    color: options.yesOrNo('color'),
    startupFile: options.text('startup-file'),
  });
}

/** Adds a declaration, or amends the one of the same type. */
export function withPrinter(printers: readonly PrinterDeclaration[], added: PrinterDeclaration): PrinterDeclaration[] {
  const earlier = printers.find((printer) => printer.type === added.type);
  return [...printers.filter((printer) => printer !== earlier), { ...earlier, ...added }];
}
