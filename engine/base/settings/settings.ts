/** Line printer, PostScript, PCL, PDF, HTML, enhanced HTML, CSV, Excel, and a local printer. */
export type PrinterType = 'LP' | 'PS' | 'HP' | 'PD' | 'HT' | 'EH' | 'CS' | 'EX' | 'WP';

/** A section of the ini file. Keys are in lower case. */
export type IniSection = ReadonlyMap<string, string>;

/** Section names are in lower case, with no blank after a colon: `default-settings`, `locale:german`, `pdf fonts`. */
export type Ini = ReadonlyMap<string, IniSection>;

export type NumericType =
  { readonly kind: 'integer' } | { readonly kind: 'float' } | { readonly kind: 'decimal'; readonly precision: number };

/** Encodings by purpose, under SQR's names. A missing one was not declared. */
export interface Encodings {
  readonly source?: string;
  readonly fileInput?: string;
  readonly fileOutput?: string;
  readonly reportOutput?: string;
  readonly console?: string;
  readonly general?: string;
}

export interface OutputSettings {
  /** -PRINTER */
  readonly printerType?: PrinterType;
  /** -PRINTER:xx:name. Empty for the default printer. */
  readonly printerName?: string;
  /** Each -F, in order. */
  readonly files: readonly string[];
  /** -A */
  readonly append: boolean;
  /** -KEEP, -NOLIS, -ZIV */
  readonly writeSpf: boolean;
  /** Not -NOLIS */
  readonly writeListing: boolean;
  /** Not -XLFF */
  readonly lastFormFeed: boolean;
  /** -XTB */
  readonly keepTrailingBlanks: boolean;
  /** -GPRINT=YES */
  readonly carriageControl: boolean;
  /** OUTPUT-FILE-MODE=SHORT */
  readonly shortNames: boolean;
  /** -BURST, -EH_..., -XNAV, -XTOC and -XFRM by their names in lower case, each with what follows its colon. */
  readonly htmlFlags: ReadonlyMap<string, string>;
}

export interface DatabaseSettings {
  /** -DB */
  readonly database?: string;
  /** -V */
  readonly server?: string;
  /** -TB */
  readonly trimBlanks: boolean;
  /** -TZ */
  readonly trimZeros: boolean;
  /** -PB */
  readonly preserveBlanks: boolean;
  readonly forceSpaceAfterComma: boolean;
}

/** What the flags, the ini file and the environment say, settled once before a run. */
export interface Settings {
  /** The folder that relative paths start from. The engine never uses the process's own. */
  readonly folder: string;
  /** With the ini file's `[Environment:...]` entries. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly ini: Ini;
  readonly encodings: Encodings;
  readonly output: OutputSettings;
  readonly database: DatabaseSettings;
  /** -I */
  readonly includeFolders: readonly string[];
  /** What follows -DEBUG; missing without that flag. */
  readonly debugSuffix?: string;
  /** -DNT, else the ini file's, else float. */
  readonly defaultNumeric: NumericType;
  /** -T */
  readonly testPages?: number;
  /** -LL: `DC`, `DI`, `SC` or `SI`. */
  readonly lookupSort: string;
  /** -S */
  readonly listCursors: boolean;
  /** Not -XC */
  readonly commitAtEnd: boolean;
}
