import type { VNode } from 'preact';
import { columnLeft, lineBottom, type Layout } from '../../engine/pages/portable';

/** In points: a finer grid shows only every tenth line. */
const MIN_CELL = 4;
const NUMBER_SIZE = 6;

function multiples(step: number, last: number): number[] {
  return Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => i * step);
}

/** The layout's cells, numbered along the top and the left. */
export function Grid({ layout, width, height }: { layout: Layout; width: number; height: number }): VNode {
  const columns = Math.min(layout.columns, Math.floor((width - layout.leftMargin) / layout.charWidth));
  const lines = Math.min(layout.lines, Math.floor((height - layout.topMargin) / layout.lineHeight));
  const stepFor = (cell: number): number => (cell < MIN_CELL ? 10 : 1);
  const [columnStep, lineStep] = [stepFor(layout.charWidth), stepFor(layout.lineHeight)];
  const [left, top] = [layout.leftMargin, layout.topMargin];
  const [right, bottom] = [columnLeft(layout, columns + 1), lineBottom(layout, lines)];
  function rules(every: number): string {
    const down = multiples(columnStep * every, columns).map((n) => `M${columnLeft(layout, n + 1)} ${top}V${bottom}`);
    const across = multiples(lineStep * every, lines).map((n) => `M${left} ${lineBottom(layout, n)}H${right}`);
    return down.join('') + across.join('');
  }
  return (
    <g class="sheet-grid" aria-hidden="true" font-size={NUMBER_SIZE}>
      <path d={rules(1)} />
      <path d={rules(5)} />
      {multiples(columnStep * 5, columns)
        .slice(1)
        .map((n) => (
          <text x={columnLeft(layout, n + 0.5)} y={Math.max(top - 3, NUMBER_SIZE)} text-anchor="middle">
            {n}
          </text>
        ))}
      {multiples(lineStep * 5, lines)
        .slice(1)
        .map((n) => (
          <text x={Math.max(left - 3, 2 * NUMBER_SIZE)} y={lineBottom(layout, n - 0.5) + 2} text-anchor="end">
            {n}
          </text>
        ))}
    </g>
  );
}
