import { message, type Message } from './diagnostic';

export const graphicsMessages = {
  missingArgument: (command: string, name: string): Message => message(10901, `${command} needs ${name}.`),
  notANumber: (name: string, text: string): Message => message(10902, `${name} must be a number, not '${text}'.`),
  outOfRange: (name: string, value: number, least: number, most: number): Message =>
    message(10903, `${name} must be from ${least} to ${most}, not ${value}.`),
  notPositive: (name: string, value: number): Message => message(10904, `${name} must be above zero, not ${value}.`),
  unknownKeyword: (name: string, text: string, choices: readonly string[]): Message =>
    message(10905, `${name} cannot be '${text}'.`, `Use one of ${choices.join(', ')}.`),
  needsTwoNumbers: (name: string): Message => message(10906, `${name} takes two numbers in parentheses.`),
  notDeclared: (kind: string, name: string): Message =>
    message(10907, `No ${kind} named '${name}' has been declared.`, 'Declare it in the SETUP section.'),
  declaredTwice: (kind: string, name: string): Message =>
    message(10908, `The ${kind} '${name}' has been declared already.`),
  hasNoEffect: (name: string): Message => message(10909, `${name} is not supported, and has no effect.`),

  badColor: (): Message => message(10910, 'A colour is one name, or three numbers for red, green and blue.'),
  reservedColor: (name: string): Message => message(10911, `The colour name '${name}' is reserved.`),
  undefinedColor: (name: string): Message =>
    message(10912, `The colour '${name}' is not defined, so it cannot be altered.`, 'Use DECLARE-COLOR-MAP.'),
  badIniColor: (name: string, text: string): Message =>
    message(10913, `The ini file gives the colour '${name}' as '${text}'.`, 'Write name=(red,green,blue).'),
  badPalette: (least: number, most: number): Message =>
    message(10914, `A palette has ${least} to ${most} colours, numbered from COLOR_1 without gaps.`),
  unknownPalette: (name: string): Message =>
    message(10915, `There is no colour palette named '${name}'.`, 'Run CREATE-COLOR-PALETTE first.'),

  imageNotFound: (name: string): Message =>
    message(
      10920,
      `The image '${name}' was not found, so a placeholder is printed.`,
      'Give its full path, or put it in the working folder, beside the program or in SQRDIR.',
    ),
  imageUnreadable: (name: string, cause: string): Message =>
    message(10921, `The image '${name}' could not be read (${cause}), so a placeholder is printed.`),
  imageNotRecognised: (name: string): Message =>
    message(10922, `'${name}' is not a JPEG, PNG, GIF, BMP, EPS or HPGL image, so a placeholder is printed.`),
  imageTooLarge: (name: string, megabytes: number): Message =>
    message(10923, `The image '${name}' is larger than ${megabytes} MB.`),

  barCodeLength: (type: string, text: string, lengths: string): Message =>
    message(10930, `A bar code of type ${type} takes ${lengths} characters, but '${text}' has ${text.length}.`),
  barCodeCharacters: (type: string, text: string, allowed: string): Message =>
    message(10931, `A bar code of type ${type} cannot hold '${text}'.`, `It takes ${allowed}.`),
  barCodeRefused: (type: string, text: string, cause: string): Message =>
    message(10932, `A bar code of type ${type} cannot hold '${text}': ${cause}.`),

  repeatedChartAttribute: (name: string): Message =>
    message(10940, `${name} is given more than once; the first one counts.`),
  chartColumns: (array: string, asked: number, has: number): Message =>
    message(10941, `DATA-ARRAY-COLUMN-COUNT is ${asked}, but the array '${array}' has ${has} columns.`),
  chartRows: (array: string, asked: number, has: number): Message =>
    message(10942, `DATA-ARRAY-ROW-COUNT is ${asked}, but the array '${array}' has ${has} rows.`),
  chartFields: (type: string, fields: string): Message =>
    message(10943, `The data of a ${type} chart must be ${fields}.`, 'Check the array and DATA-ARRAY-COLUMN-COUNT.'),
  chartNegative: (type: string, value: number): Message =>
    message(10944, `A ${type} chart shows parts of a whole, and cannot show ${value}.`),
  chartLogScale: (axis: string, value: number): Message =>
    message(10945, `The ${axis} has a LOG scale, which cannot show ${value}.`),
  chartAxisRange: (axis: string, least: number, most: number): Message =>
    message(10946, `${axis}-MIN-VALUE (${least}) must be below ${axis}-MAX-VALUE (${most}).`),
  chartAttributes: (): Message =>
    message(
      10948,
      'The ATTRIBUTES list of a chart is not supported.',
      'Use the named attributes, such as TYPE and COLOR-PALETTE.',
    ),
  chartTooManyTicks: (name: string, most: number): Message =>
    message(10947, `${name} would make more than ${most} tick marks.`, 'Use a larger increment.'),
};
