import type { Rectangle } from '../../../pages/geometry';
import type { Color } from '../../../pages/page';
import type { Chart } from './chart';
import { shorten, textWidth } from './lettering';
import type { Sketch } from './sketch';

interface Title {
  readonly text: string;
  /** Times the chart's type size. */
  readonly scale: number;
  readonly bold: boolean;
  readonly color: Color;
}

const LEADING = 1.35;
const BOLD_WIDENING = 1.08;

/** A long title is set smaller before it is cut. Gives what is left of the room. */
function drawBand(
  sketch: Sketch,
  room: Rectangle,
  edge: 'top' | 'bottom',
  titles: readonly Title[],
  fill?: Color,
): Rectangle {
  const { size } = sketch;
  const lines = titles.filter(({ text }) => text !== '');
  if (lines.length === 0) return room;
  const height = lines.reduce((sum, { scale }) => sum + size * scale * LEADING, 0);
  let y = edge === 'top' ? room.y : room.y + room.height - height;
  sketch.box({ ...room, y, height }, { fill });
  for (const { text, scale, bold, color } of lines) {
    const fitted = Math.min(scale, Math.max(room.width / textWidth(text, size * BOLD_WIDENING), 1));
    const shown = shorten(text, size * fitted * BOLD_WIDENING, room.width);
    sketch.text([room.x + room.width / 2, y + (size * scale * LEADING) / 2], shown, { scale: fitted, bold, color });
    y += size * scale * LEADING;
  }
  const taken = height + size * 0.8;
  return { ...room, y: room.y + (edge === 'top' ? taken : 0), height: room.height - taken };
}

/** Draws titles and footers, and gives the room between them. */
export function drawTitles({ sketch, attributes }: Chart, room: Rectangle): Rectangle {
  const { ink, quiet, items } = sketch.theme;
  const header = [
    { text: attributes.title, scale: 1.45, bold: true, color: items.headerforeground ?? ink },
    { text: attributes.subTitle, scale: 1.05, bold: false, color: items.headerforeground ?? quiet },
  ];
  const color = items.footerforeground ?? quiet;
  const footer = [attributes.footer, attributes.subFooter].map((text) => ({ text, scale: 0.9, bold: false, color }));
  const below = drawBand(sketch, room, 'top', header, items.headerbackground);
  return drawBand(sketch, below, 'bottom', footer, items.footerbackground);
}
