import type { VNode } from 'preact';
import type { Layout } from '../../engine/pages/portable';
import { shortPlace } from '../ui/paths';
import type { View } from './view';

const POINTS_PER_INCH = 72;

function cellAt(layout: Layout, x: number, y: number): string {
  const line = Math.floor((y - layout.topMargin) / layout.lineHeight) + 1;
  const column = Math.floor((x - layout.leftMargin) / layout.charWidth) + 1;
  const inGrid = line >= 1 && line <= layout.lines && column >= 1 && column <= layout.columns;
  const inches = [x, y].map((points) => (points / POINTS_PER_INCH).toFixed(2)).join(' × ');
  return `${inGrid ? `Line ${line}, column ${column}` : 'Margin'} · ${inches} in`;
}

/** Floats over the pages: the cell under the pointer while the grid shows, and the command that printed an item. */
export function ReadOut({ view }: { view: View }): VNode {
  const pointing = view.pointing.value;
  const chosen = view.chosen.value?.target;
  const cell = pointing && view.showsGrid.value && cellAt(view.type.layout, pointing.x, pointing.y);
  const pointed = [cell, pointing?.target && shortPlace(pointing.target.source)].filter(Boolean).join(' · ');
  return (
    <div class="viewer-read-out">
      {pointed && <span class="clipped">{pointed}</span>}
      <span class="clipped" aria-live="polite">
        {chosen && `${chosen.text} · ${shortPlace(chosen.source)}`}
      </span>
    </div>
  );
}
