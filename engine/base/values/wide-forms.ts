// The half-width and full-width forms of Latin letters, digits, punctuation and katakana.

const FULL_WIDTH_SHIFT = 0xfee0;
const IDEOGRAPHIC_SPACE = '\u3000';
const FIRST_HALF_KANA = 0xff61;
const LAST_HALF_KANA = 0xff9f;
const HALF_VOICING_MARKS = ['', '\uff9e', '\uff9f'];

let halfWidthKana: ReadonlyMap<string, string> | undefined;

function shift(character: string, by: number): string {
  return String.fromCharCode(character.charCodeAt(0) + by);
}

/** A voicing mark that joins no kana keeps a position of its own. */
function widenKana(kana: string): string {
  return kana.normalize('NFKC').replaceAll('\u3099', '\u309b').replaceAll('\u309a', '\u309c');
}

function listHalfWidthKana(): Map<string, string> {
  const forms = new Map<string, string>();
  for (let code = FIRST_HALF_KANA; code <= LAST_HALF_KANA; code++) {
    for (const mark of HALF_VOICING_MARKS) {
      const half = String.fromCharCode(code) + mark;
      forms.set(widenKana(half), half);
    }
  }
  return forms;
}

export function toMultiByte(text: string): string {
  return text
    .replace(/[ -~]/g, (plain) => (plain === ' ' ? IDEOGRAPHIC_SPACE : shift(plain, FULL_WIDTH_SHIFT)))
    .replace(/[\uff61-\uff9f]+/g, widenKana);
}

export function toSingleByte(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => shift(wide, -FULL_WIDTH_SHIFT))
    .replaceAll(IDEOGRAPHIC_SPACE, ' ')
    .replace(/[\u3001-\u30fc]/g, (kana) => (halfWidthKana ??= listHalfWidthKana()).get(kana) ?? kana);
}

const KATAKANA_SHIFT = 0x60;

export function toHiragana(text: string): string {
  return text.replace(/[\u30a1-\u30f6\u30fd\u30fe]/g, (kana) => shift(kana, -KATAKANA_SHIFT));
}

export function toKatakana(text: string): string {
  return text.replace(/[\u3041-\u3096\u309d\u309e]/g, (kana) => shift(kana, KATAKANA_SHIFT));
}
