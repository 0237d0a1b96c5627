import type { Layout } from '../../pages/page';

/** In points. Cells smaller than the first of each pair hold no character, so the second stands in. */
const [MIN_CHAR_WIDTH, USUAL_CHAR_WIDTH] = [3, 6];
const [MIN_LINE_HEIGHT, USUAL_LINE_HEIGHT] = [5, 12];

/** Positions for plain text. They are the layout's own, unless it is a fine grid such as a form's one point by one. */
export interface CharacterGrid {
  /** Runs that share cells do not share paper. */
  readonly isFine: boolean;
  column(column: number): number;
  /** How many line ends lead from one line to a later one. */
  linesBetween(from: number, to: number): number;
}

export function characterGrid({ charWidth, lineHeight }: Layout): CharacterGrid {
  const isFine = charWidth < MIN_CHAR_WIDTH;
  const linesPerCell = lineHeight < MIN_LINE_HEIGHT ? lineHeight / USUAL_LINE_HEIGHT : 1;
  return {
    isFine,
    column: (column) => (isFine ? Math.round(((column - 1) * charWidth) / USUAL_CHAR_WIDTH) + 1 : column),
    linesBetween: (from, to) => (to > from ? Math.max(Math.round((to - from) * linesPerCell), 1) : 0),
  };
}
