import { findEncoding } from '../../base/values/encodings';
import type { FontChoice, TextStyle } from '../../pages/page';
import { BOLD_FACTOR, COURIER_WIDTH, type Font } from '../fonts';
import { isPrintableAscii, winAnsiCode } from '../text/win-ansi';
import { ESC } from './paper';

/** On a LaserJet, SQR's font numbers are HP's typeface numbers. These are the fixed-width ones. */
const fixedTypefaces = [0, 1, 2, 3, 6, 8, 11];
/** Scalable fonts with the widths of the core fonts: Courier, Arial and Times New Roman. */
const scalable = { Courier: 4099, Helvetica: 16602, Times: 16901 } as const;
const FIRST_STYLED = 30;
const LAST_STYLED = 42;
const LAST_BUILT_IN = 24;
const BOLD_WEIGHT = 3;
const CONDENSED_STYLE = 4;
/** Windows Latin 1, which holds all of SQR's default, ASCII (`0U`). */
const WIN_ANSI_SET = '19U';

const codePages: Readonly<Record<string, string>> = {
  ...{ '8U': 'roman8', '10U': 'cp437', '12U': 'cp850', '17U': 'cp852', '9T': 'cp857', '3R': 'cp866' },
  ...{ '2N': 'iso88592', '5N': 'iso88599', '9N': 'iso885915', '10N': 'iso88595', '12N': 'iso88597' },
  ...{ '9E': 'cp1250', '9R': 'cp1251', '9G': 'cp1253', '5T': 'cp1254', '19L': 'cp1257' },
};

export interface PclFont {
  readonly command: string;
  /** In points, if the font is fixed. */
  readonly characterWidth: number | undefined;
  readonly symbolSet: string;
}

export function pclFont(font: Font, style: TextStyle, declared: FontChoice | undefined): PclFont {
  const { typeface, isFixed } = typefaceOf(font, style.fontType ?? declared?.fontType);
  const chosenPitch = style.pitch ?? declared?.pitch ?? 0;
  const pitch = chosenPitch > 0 ? chosenPitch : 72 / (COURIER_WIDTH * font.size);
  const symbolSet = symbolSetOf(style.symbolSet ?? declared?.symbolSet);
  const spacing = isFixed ? `0p${pitch.toFixed(2)}h` : '1p';
  const posture = Number(font.italic) + (font.stretch < 1 ? CONDENSED_STYLE : 0);
  const face = `${font.size.toFixed(2)}v${posture}s${font.bold ? BOLD_WEIGHT : 0}b${typeface}T`;
  // The pitch has two decimals only, so the step from character to character is set too, in 120ths of an inch.
  const step = isFixed ? `${ESC}&k${(120 / pitch).toFixed(4)}H` : '';
  const command = `${ESC}(${symbolSet}${ESC}(s${spacing}${face}${step}`;
  return { command, characterWidth: isFixed ? 72 / pitch : undefined, symbolSet };
}

function typefaceOf(font: Font, fontType: FontChoice['fontType']): { typeface: number; isFixed: boolean } {
  const base = font.number / BOLD_FACTOR;
  const isBoldNumber = Number.isInteger(base) && base >= 3 && base <= LAST_STYLED && base !== 9;
  const number = Math.abs(Math.trunc(isBoldNumber ? base : font.number));
  const isStandard = (number >= 3 && number <= 5) || (number >= FIRST_STYLED && number <= LAST_STYLED);
  if (isStandard && font.family !== 'Symbol' && font.family !== 'ZapfDingbats') {
    return { typeface: scalable[font.family], isFixed: font.family === 'Courier' };
  }
  const isFixed = number <= LAST_BUILT_IN ? fixedTypefaces.includes(number) : fontType !== 'proportional';
  return { typeface: number, isFixed };
}

function symbolSetOf(chosen = ''): string {
  const id = chosen.trim().toUpperCase();
  return /^\d{1,4}[A-WYZ]$/.test(id) && id !== '0U' ? id : WIN_ANSI_SET;
}

/** The text as one character a byte; undefined if the symbol set lacks some of it. An unknown set takes Latin-1. */
export function inSymbolSet(text: string, symbolSet: string): string | undefined {
  if (isPrintableAscii(text)) return text;
  if (symbolSet === WIN_ANSI_SET) {
    const codes = [...text].map(winAnsiCode);
    return codes.includes(undefined) ? undefined : Buffer.from(codes as number[]).toString('latin1');
  }
  const encoding = findEncoding(codePages[symbolSet] ?? 'latin1');
  try {
    return encoding?.encode(text).toString('latin1');
  } catch {
    return undefined;
  }
}
