import type { Place } from '../../base/messages/diagnostic';
import type { Rectangle } from '../../pages/geometry';
import type { BoxItem, ImageItem, Item, LabelItem, PathItem } from '../../pages/page';

export type DrawnItem = BoxItem | PathItem | LabelItem | ImageItem;

export function isShape(item: Item): item is DrawnItem {
  return item.kind === 'box' || item.kind === 'path' || item.kind === 'label' || item.kind === 'image';
}

export function isSameLine(a: Pick<Place, 'file' | 'line'> | undefined, b: typeof a): boolean {
  return a?.line === b?.line && a?.file === b?.file;
}

/** The items in their order, with the shapes that one command drew, such as a chart's, gathered in a list. */
export function gatherDrawings(items: readonly Item[]): (Exclude<Item, DrawnItem> | DrawnItem[])[] {
  const gathered: (Exclude<Item, DrawnItem> | DrawnItem[])[] = [];
  for (const item of items) {
    const last = gathered.at(-1);
    if (!isShape(item)) gathered.push(item);
    else if (Array.isArray(last) && continues(last[0]!, item)) last.push(item);
    else gathered.push([item]);
  }
  return gathered;
}

function continues(first: DrawnItem, next: DrawnItem): boolean {
  if (first.kind === 'image' || next.kind === 'image' || !isSameLine(first.source, next.source)) return false;
  // A frame outside the first one belongs to the command's next run.
  if (first.kind !== 'box' || next.kind !== 'box' || first.stroke === undefined || next.stroke === undefined)
    return true;
  return next.x > first.x && next.x < first.x + first.width && next.y > first.y && next.y < first.y + first.height;
}

export function enclosing(areas: readonly Rectangle[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of areas) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function pathBounds({ steps }: PathItem): Rectangle {
  const ends = steps.flatMap((step) => (step[0] === 'Z' ? [] : [step.slice(-2) as [number, number]]));
  return enclosing(ends.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
}
