import { commandLineMessages } from '../messages/command-line';
import { SqrError } from '../messages/diagnostic';

/** What may follow a flag's name, and how to say so. */
type Form = readonly [pattern: RegExp, description: string];

const bare: Form = [/^$/, ''];
const named = (what: string): Form => [/./, what];
const optionalFile: Form = [/^(:.|$)/, '[:file]'];
const folder: Form = [/^:./, ':folder'];

const flagForms = {
  A: bare,
  B: [/^\d+$/, 'nn'],
  BURST: [/^(:(T|S\d*|P[\d,-]*))?$/i, ':T, :S[level] or :P[pages]'],
  C: bare,
  CB: bare,
  D: [/^\d*$/, '[nn]'],
  DB: named('database'),
  DEBUG: [/^[a-z\d]*$/i, '[letters and digits]'],
  DNT: [/^:?(FLOAT|INTEGER|V30|DECIMAL(\(\d+\))?)$/i, ':FLOAT, :INTEGER, :DECIMAL[(p)] or :V30'],
  E: [/^(?!H_)/i, ''],
  EH_APPLETS: folder,
  EH_BQD: optionalFile,
  EH_BROWSER: [/^:(BASIC|IE|NETSCAPE|ALL)$/i, ':BASIC, :IE, :NETSCAPE or :ALL'],
  EH_CSV: optionalFile,
  EH_CSVONLY: bare,
  EH_FULLHTML: [/^:(30|32|40)$/, ':30, :32 or :40'],
  EH_ICONS: folder,
  EH_IMAGES: folder,
  EH_KEEP: bare,
  EH_LANGUAGE: [/^:./, ':language'],
  EH_PDF: bare,
  EH_SCALE: [/^:([5-9]\d|1\d\d|200)$/, ':nn, from 50 to 200'],
  EH_XML: optionalFile,
  EH_ZIP: optionalFile,
  F: named('file'),
  GPRINT: [/^=(YES|NO)$/i, '=YES or =NO'],
  I: [/^/, ''],
  ID: bare,
  KEEP: bare,
  LL: [/^[SD][CI]$/i, '{S|D}{C|I}'],
  M: named('file'),
  NOLIS: bare,
  NR: bare,
  O: [/^/, ''],
  P: bare,
  PB: bare,
  PRINTER: [
    /^:((PD|HT|EH|EP|CS|EX|XML?)$|(LP|PS|HP|WP)(:|$))/i,
    ':LP, :PD, :PS, :HP, :HT, :EH, :EP, :CS, :EX, :XML or :WP[:name]',
  ],
  RS: bare,
  RT: bare,
  S: bare,
  T: [/^0*[1-9]\d*$/, 'nn, from 1'],
  TB: bare,
  TBZ: bare,
  TZ: bare,
  V: named('server'),
  XB: bare,
  XC: bare,
  XCB: bare,
  XFRM: bare,
  XI: bare,
  XL: bare,
  XLFF: bare,
  XMB: bare,
  XNAV: bare,
  XP: bare,
  XTB: bare,
  XTOC: bare,
  ZEN: named('encoding'),
  ZIF: named('file'),
  ZIV: bare,
  ZMF: named('file'),
  ZRF: named('file'),
} satisfies Record<string, Form>;

export type FlagName = keyof typeof flagForms;

export interface Flag {
  readonly name: FlagName;
  /** What follows the name, in its own letter case. */
  readonly value: string;
}

/** Names overlap, so the longest whose form fits wins: `-ID` is a flag, and `-ID:\sqr` an include folder. */
export function parseFlag(word: string): Flag {
  const upper = word.toUpperCase();
  const candidates = (Object.keys(flagForms) as FlagName[])
    .filter((name) => upper.startsWith(name, 1))
    .sort((a, b) => b.length - a.length)
    .map((name) => ({ name, value: word.slice(1 + name.length) }));
  const flag = candidates.find(({ name, value }) => flagForms[name][0].test(value));
  if (flag) return flag;
  const nearest = candidates[0]?.name;
  const form = nearest && flagForms[nearest][1];
  throw new SqrError(
    form ? commandLineMessages.badFlagValue(word, `-${nearest}${form}`) : commandLineMessages.unknownFlag(word),
  );
}

/** The flags of a run, in order. */
export class Flags {
  constructor(readonly list: readonly Flag[]) {}

  has(...names: FlagName[]): boolean {
    return this.list.some(({ name }) => names.includes(name));
  }

  /** The last one wins. */
  value(name: FlagName): string | undefined {
    return this.values(name).at(-1);
  }

  values(name: FlagName): string[] {
    return this.list.filter((flag) => flag.name === name).map(({ value }) => value);
  }
}
