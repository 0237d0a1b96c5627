import type { Environment } from '../environment';
import { commandLineMessages } from '../messages/command-line';
import { SqrError } from '../messages/diagnostic';
import { Flags } from './flags';
import type { Encodings, Ini, NumericType, OutputSettings, PrinterType, Settings } from './settings';

const DEFAULT_PRECISION = 16;
const MAX_PRECISION = 38;

function numericType(text: string): NumericType {
  const word = text.replace(/^:|\s/g, '').toLowerCase();
  if (word === 'integer') return { kind: 'integer' };
  if (word === 'float' || word === 'v30') return { kind: 'float' };
  const decimal = /^decimal(?:\((\d+)\))?$/.exec(word);
  const precision = Number(decimal?.[1] ?? DEFAULT_PRECISION);
  if (decimal && precision >= 1 && precision <= MAX_PRECISION) return { kind: 'decimal', precision };
  throw new SqrError(commandLineMessages.badNumericType(word, MAX_PRECISION));
}

function encodings(flags: Flags, environment: Environment): Encodings {
  // A shell cannot export a name with a hyphen, so an underscore does as well.
  const declared = (name: string): string | undefined =>
    environment[name] || environment[name.replaceAll('-', '_')] || undefined;
  return {
    general: flags.value('ZEN') ?? declared('ENCODING'),
    source: declared('ENCODING-SQR-SOURCE'),
    fileInput: declared('ENCODING-FILE-INPUT'),
    fileOutput: declared('ENCODING-FILE-OUTPUT'),
    reportOutput: declared('ENCODING-REPORT-OUTPUT'),
    console: declared('ENCODING-CONSOLE'),
  };
}

function outputSettings(flags: Flags, shortNames: boolean): OutputSettings {
  const printer = flags.value('PRINTER') ?? (flags.has('P') ? ':WP' : undefined);
  const htmlFlags = flags.list.filter(({ name }) => /^(BURST|EH_|XNAV|XTOC|XFRM)/.test(name));
  const code = printer?.slice(1, 3).toUpperCase();
  // EP is enhanced HTML with a PDF. XM asks for the XML commands' file alone.
  const implied = code === 'EP' ? [{ name: 'EH_PDF', value: '' }] : [];
  return {
    printerType: (code === 'EP' ? 'EH' : code === 'XM' ? undefined : code) as PrinterType | undefined,
    printerName: /^:..:(.*)/s.exec(printer ?? '')?.[1],
    files: flags.values('F'),
    append: flags.has('A'),
    writeSpf: flags.has('KEEP', 'NOLIS', 'ZIV'),
    writeListing: !flags.has('NOLIS') && code !== 'XM',
    lastFormFeed: !flags.has('XLFF'),
    keepTrailingBlanks: flags.has('XTB'),
    carriageControl: flags.value('GPRINT')?.toUpperCase() === '=YES',
    shortNames,
    htmlFlags: new Map([...implied, ...htmlFlags].map(({ name, value }) => [name.toLowerCase(), value.slice(1)])),
  };
}

export function settingsFrom(flags: Flags, ini: Ini, environment: Environment, folder: string): Settings {
  const entry = (key: string): string | undefined => ini.get('default-settings')?.get(key)?.toUpperCase() || undefined;
  const testPages = flags.value('T');
  return {
    folder,
    environment,
    ini,
    encodings: encodings(flags, environment),
    output: outputSettings(flags, entry('output-file-mode') === 'SHORT'),
    database: {
      database: flags.value('DB'),
      server: flags.value('V'),
      trimBlanks: flags.has('TB', 'TBZ'),
      trimZeros: flags.has('TZ', 'TBZ'),
      preserveBlanks: flags.has('PB'),
      forceSpaceAfterComma: entry('forcespaceaftercomma') === 'TRUE',
    },
    includeFolders: flags
      .values('I')
      .flatMap((list) => list.split(/[,;]/).map((name) => name.trim()))
      .filter((name) => name !== ''),
    debugSuffix: flags.value('DEBUG'),
    defaultNumeric: numericType(flags.value('DNT') ?? entry('default-numeric') ?? 'FLOAT'),
    testPages: testPages === undefined ? undefined : Number(testPages),
    lookupSort: flags.value('LL')?.toUpperCase() ?? 'DC',
    listCursors: flags.has('S'),
    commitAtEnd: !flags.has('XC'),
  };
}

/** With no flags, no ini file and an empty environment. */
export function defaultSettings(folder: string): Settings {
  return settingsFrom(new Flags([]), new Map(), {}, folder);
}
