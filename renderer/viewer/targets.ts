import type { Place } from '../../engine/base/portable';
import type { Page, Rectangle } from '../../engine/pages/portable';
import { gatherDrawings, type LetteredItem, type Typesetter } from '../../engine/printers/portable';
import type { Destination } from './links';

/** What one command put on the page, or a link. */
export interface Target {
  readonly bounds: Rectangle;
  readonly source?: Place;
  readonly leadsTo?: Destination;
  readonly text: string;
  /** A frame is an empty box, which is hit only at its edge. */
  readonly kind: 'text' | 'drawing' | 'frame';
}

/** How near a click must come, in points. */
const REACH = 2.5;

const known = new WeakMap<Page, Target[]>();

/** Without the blanks that pad it. */
export function wordsBounds(item: LetteredItem, type: Typesetter): Rectangle {
  return type.textBounds(item, item.text.search(/\S/), item.text.trimEnd().length);
}

export function inReadingOrder(targets: readonly Target[]): Target[] {
  return targets.toSorted((a, b) => a.bounds.y - b.bounds.y || a.bounds.x - b.bounds.x);
}

function collect(page: Page, type: Typesetter): Target[] {
  return gatherDrawings(page.items).flatMap((part): Target[] => {
    if (Array.isArray(part)) {
      const first = part[0]!;
      const kind = part.length === 1 && first.kind === 'box' && first.fill === undefined ? 'frame' : 'drawing';
      const text = first.kind === 'image' ? 'Image' : 'Drawing';
      return first.source ? [{ bounds: type.drawingBounds(part), source: first.source, text, kind }] : [];
    }
    if (part.kind !== 'text' || !part.source || part.text.trim() === '') return [];
    return [{ bounds: wordsBounds(part, type), source: part.source, text: part.text.trim(), kind: 'text' }];
  });
}

/** In reading order. */
export function targetsOf(page: Page, type: Typesetter): readonly Target[] {
  let targets = known.get(page);
  if (!targets) {
    targets = inReadingOrder(collect(page, type));
    known.set(page, targets);
  }
  return targets;
}

function covers({ x, y, width, height }: Rectangle, atX: number, atY: number, margin: number): boolean {
  return atX >= x - margin && atX <= x + width + margin && atY >= y - margin && atY <= y + height + margin;
}

/** The text at a point, else the smallest thing near it. */
export function targetAt(targets: readonly Target[], x: number, y: number): Target | undefined {
  const near = targets.filter(
    ({ bounds, kind }) => covers(bounds, x, y, REACH) && !(kind === 'frame' && covers(bounds, x, y, -REACH)),
  );
  const extent = ({ bounds }: Target): number => (bounds.width + 1) * (bounds.height + 1);
  const isText = ({ bounds, kind }: Target): boolean => kind === 'text' && covers(bounds, x, y, 0);
  return near.sort((a, b) => Number(isText(b)) - Number(isText(a)) || extent(a) - extent(b))[0];
}
