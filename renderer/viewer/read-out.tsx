import type { VNode } from 'preact';
import type { Layout } from '../../engine/pages/portable';
import { shortPlace } from '../ui/paths';
import type { Target } from './targets';
import type { View } from './view';

const POINTS_PER_INCH = 72;

function cellAt(layout: Layout, x: number, y: number): string {
  const line = Math.floor((y - layout.topMargin) / layout.lineHeight) + 1;
  const column = Math.floor((x - layout.leftMargin) / layout.charWidth) + 1;
  const inGrid = line >= 1 && line <= layout.lines && column >= 1 && column <= layout.columns;
  const inches = [x, y].map((points) => (points / POINTS_PER_INCH).toFixed(2)).join(' × ');
  return `${inGrid ? `Line ${line}, column ${column}` : 'Margin'} · ${inches} in`;
}

function whereTo({ source, text }: Target): string {
  return source ? shortPlace(source) : text;
}

/** Floats over the pages: the cell under the pointer while the grid shows, and where a click would lead. */
export function ReadOut({ view }: { view: View }): VNode {
  const pointing = view.pointing.value;
  const chosen = view.chosen.value?.target;
  const cell = pointing && view.showsGrid.value && cellAt(view.type.layout, pointing.x, pointing.y);
  const pointed = [cell, pointing?.target && whereTo(pointing.target)].filter(Boolean).join(' · ');
  return (
    <div class="viewer-read-out">
      {pointed && <span class="clipped">{pointed}</span>}
      <span class="clipped" aria-live="polite">
        {chosen?.source && `${chosen.text} · `}
        {chosen && whereTo(chosen)}
      </span>
    </div>
  );
}
