// Every section and entry that an ini file may hold. What is not here gets a warning, so add each new one.
import { localeSettingNames } from '../values/locales/locales';

/** What a value may be, and how to say so. */
type ValueForm = readonly [pattern: RegExp, description: string];
/** Undefined stands for any value: the entry's reader checks it, or it changes nothing. */
export type KnownEntries = Readonly<Record<string, ValueForm | undefined>>;

const truth: ValueForm = [/^(true|false)$/i, 'TRUE or FALSE'];
const icon: ValueForm = [/^\d+\s*,\s*\d+\s*,\s*./, 'height,width,file'];

function anyValues(...names: string[]): KnownEntries {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

export const defaultSettingsEntries: KnownEntries = {
  AllowDateAsChar: truth,
  ForceSpaceAfterComma: truth,
  'OUTPUT-FILE-MODE': [/^(long|short)$/i, 'LONG or SHORT'],
  OutputFormFeedWithDashD: truth,
  OutputTwoDigitYearWarningMsg: truth,
  ShowDBWarnings: truth,
  UseY2kCenturyAlgorithm: truth,
  ...anyValues('CSVGuard', 'CSVSeparator', 'DEFAULT-NUMERIC', 'LOCALE', 'SUBSTITUTION-CHARACTER'),
  // These change nothing.
  ...anyValues('AutoDetectUnicodeFiles', 'UseUnicodeInternal', 'PrinterHT', 'TreatBinaryColumnAsText'),
  ...anyValues('ImageCompression', 'NewGraphics', 'PDFCompressionText', 'PDFCompressionGraphics'),
};

export const localeEntries: KnownEntries = anyValues(...localeSettingNames.map((name) => name.toUpperCase()));

/** Squire's own. An environment section may set any other variable too. */
export const knownVariables: readonly string[] = [
  ...['SQRDIR', 'SQRFLAGS', 'SQR_DB_DATE_FORMAT', 'SQR_DB_DATE_ONLY_FORMAT', 'SQR_DB_TIME_ONLY_FORMAT', 'ENCODING'],
  ...['SQR-SOURCE', 'FILE-INPUT', 'FILE-OUTPUT', 'REPORT-OUTPUT', 'CONSOLE'].map((use) => `ENCODING-${use}`),
  ...['ENCODING-DATABASE', 'ENCODING-DATABASE-API'],
];

const ports = 'Common Oracle ODBC DB2 Informix Sybase PostgreSQL SQLite DDO RDB SQLBase Ingres RedBrick Teradata';

/** A `free` section has entries of the user's choosing, and an `idle` one changes nothing. */
export type KnownSection = KnownEntries | 'free' | 'idle';

export const knownSections: Readonly<Record<string, KnownSection>> = {
  'Default-Settings': defaultSettingsEntries,
  ...Object.fromEntries(ports.split(' ').map((port) => [`Environment:${port}`, 'free'])),
  Fonts: 'free',
  'PDF Fonts': 'free',
  'TrueType Fonts': 'free',
  'TrueType Font': 'free',
  Colors: 'free',
  'Color Map': 'free',
  'SQR Extension': 'free',
  'Enhanced-HTML': anyValues('Language', 'Browser', 'FullHTML'),
  'HTML-Images': {
    'FIRST-PAGE': icon,
    'PREV-PAGE': icon,
    'NEXT-PAGE': icon,
    'LAST-PAGE': icon,
    ...anyValues('WALLPAPER', 'Navbar Background'),
  },
  'PDF Settings': anyValues('Bookmarks', 'CompressionText', 'CompressionGraphics', 'EmbedFonts', 'SubsetFonts'),
  'MAP-ODBC-DB': 'free',
  'MAP-DDO-DB': 'idle',
  'HTML Fonts': 'idle',
  'Processing-Limits': 'idle',
  'SQR Remote': 'idle',
};
