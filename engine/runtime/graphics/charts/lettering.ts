/** Helvetica's widths as shares of the point size, by kind of letter: near enough to lay out a chart. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'|]/, 0.23],
  [/[ .,:;!/Ift]/, 0.28],
  [/[r()-]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mMW%@]/, 0.88],
  [/[w\p{Lu}&]/u, 0.7],
  [/[\u2e80-\uffff]/, 1],
];
const USUAL_WIDTH = 0.56;
const ELLIPSIS = '...';
/** Four digits stay ungrouped, since they are often years. */
const GROUPED_FROM = 10_000;

export function textWidth(text: string, size: number): number {
  let total = 0;
  for (const letter of text) total += WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_WIDTH;
  return total * size;
}

export function widest(texts: readonly string[], size: number): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

export function shorten(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room + 0.01) return text;
  let kept = '';
  let left = room - textWidth(ELLIPSIS, size);
  for (const letter of text) {
    left -= textWidth(letter, size);
    if (left < 0) break;
    kept += letter;
  }
  return kept.trimEnd() + ELLIPSIS;
}

/** Breaks at blanks only, so a line may still be too long. */
export function wrap(text: string, size: number, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Writes figures that stand together alike, with as many decimals as any of them needs. */
export function figureWriter(values: readonly number[]): (value: number) => string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const most = largest >= 10 ? 2 : Math.min(3 - Math.floor(Math.log10(largest || 1)), 12);
  const isExact = (value: number, places: number): boolean =>
    Math.abs(Number(value.toFixed(places)) - value) <= Math.abs(value) * 1e-12;
  let places = 0;
  while (places < most && !values.every((value) => isExact(value, places))) places++;
  return (value) => group(value.toFixed(places).replace(/^-(?=[0.]+$)/, ''), largest >= GROUPED_FROM);
}

/** Writes each figure with the digits that it needs itself, as the marks of a logarithmic scale do. */
export function exactWriter(values: readonly number[]): (value: number) => string {
  const grouped = values.some((value) => Math.abs(value) >= GROUPED_FROM);
  return (value) => group(String(Number(value.toPrecision(12))), grouped);
}

function group(figure: string, grouped: boolean): string {
  return grouped ? figure.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : figure;
}
