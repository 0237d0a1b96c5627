import { wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readValue, takeText, takeWord } from '../operands';
import {
  characters,
  checkChoice,
  choice,
  each,
  list,
  readCharacters,
  value,
  yesOrNo,
  type OptionShape,
} from '../options';
import type { Scanner } from '../scanner';
import type { Statement } from '../statements';
import type { Operand } from '../tree';
import { pageEventOptions, readUseProcedure } from './events';
import { declaration, plain, readPlain, type PlainShape } from './plain';

const PRINTER_TYPES = [
  ...['lp', 'hp', 'ps', 'ht', 'pd', 'eh', 'wp', 'cs', 'ex'],
  ...['lineprinter', 'hplaserjet', 'postscript', 'html', 'pdf'],
];

export const printerType: OptionShape = choice(...PRINTER_TYPES);

const fontOptions = {
  ...each(['font', 'point-size', 'pitch', 'symbol-set'], value),
  'font-type': choice('proportional', 'fixed'),
};

const sharedOptions = {
  type: printerType,
  ...fontOptions,
  ...each(['startup-file', 'before-bold', 'after-bold'], characters),
};

const oldDeclarePrinter: PlainShape = {
  name: 'declare printer',
  options: {
    ...sharedOptions,
    'font-style': fontOptions['font-type'],
    orientation: choice('portrait', 'landscape'),
    ...each(['left-margin', 'top-margin', 'line-size', 'char-size', 'lines-inch', 'chars-inch'], value),
  },
};

/** The old forms have a blank for the hyphen, and no END-DECLARE. */
function readOldDeclare(scanner: Scanner): Statement {
  if (scanner.keyword('printer')) return readPlain(scanner, oldDeclarePrinter);
  if (scanner.keyword('procedure')) return readUseProcedure(scanner);
  return scanner.expected(wanted.oneOf(['printer', 'procedure']));
}

/** The rest of the line, and later lines that follow a hyphen or start with a code. */
const CONTROL_STRING = /.+(?:(?:(?<=-)\n|\n(?=\s*<\d)).+)*/y;

function readControlString(scanner: Scanner): Operand {
  const text = takeText(scanner) ?? takeWord(scanner, CONTROL_STRING) ?? scanner.expected(wanted.operand);
  return { ...text, value: text.value.replace(/(?:[ \t]?-)?\n\s*/g, '') };
}

export const printerCommands: CommandTable = {
  'declare-printer': declaration({
    options: {
      'for-reports': list,
      ...sharedOptions,
      ...each(['init-string', 'reset-string'], characters),
      color: yesOrNo,
    },
  }),
  declare: {
    allowed: 'anywhere',
    options: { ...oldDeclarePrinter.options, ...pageEventOptions },
    parse: readOldDeclare,
  },
  'alter-printer': plain({ options: fontOptions }),
  'use-printer-type': plain({ lead: (scanner) => checkChoice(scanner, readValue(scanner), PRINTER_TYPES) }),
  'printer-init': plain({ allowed: 'setup', lead: readControlString }),
  'printer-deinit': plain({ allowed: 'setup', lead: readControlString }),
  'dollar-symbol': plain({ allowed: 'setup', lead: readCharacters }),
  'money-symbol': plain({ allowed: 'anywhere', lead: readCharacters }),
};
