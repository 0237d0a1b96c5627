import { columnLeft, lineBottom, type Rectangle } from '../../pages/geometry';
import type { Spot } from '../arguments';
import type { ReportCanvas } from '../report-canvas';

/** Moves the cursor to a position, and gives the stretch of paper that so many cells cover from there. */
export function placeCells(
  canvas: ReportCanvas,
  spot: Spot,
  columns: number,
  lines: number,
): Rectangle & { line: number } {
  const { line, column } = canvas.moveTo(spot);
  const { layout } = canvas;
  return {
    line,
    x: columnLeft(layout, column),
    y: lineBottom(layout, line - 1),
    width: columns * layout.charWidth,
    height: lines * layout.lineHeight,
  };
}

/** The same, for a picture that NEXT-LISTING must go on below. */
export function placePicture(canvas: ReportCanvas, spot: Spot, columns: number, lines: number): Rectangle {
  const { line, ...area } = placeCells(canvas, spot, columns, lines);
  canvas.occupyDownTo(line + Math.ceil(lines) - 1);
  return area;
}
