import { useSignal } from '@preact/signals';
import { type ComponentChildren, h, type VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Page, PaperSize, Rectangle } from '../../engine/pages/portable';
import {
  drawItems,
  isSameLine,
  type LetteredItem,
  type SvgNode,
  type Typesetter,
} from '../../engine/printers/portable';
import type { Destination } from './links';
import type { SourceLinks } from './source';
import { targetAt, targetsOf, type Target } from './targets';
import './sheet.css';

/** Where the pointer is on the paper, in points, and what lies there. */
export interface Pointing {
  readonly x: number;
  readonly y: number;
  readonly target?: Target;
}

interface SheetProps extends SourceLinks {
  readonly page: Page;
  readonly type: Typesetter;
  readonly size: PaperSize;
  readonly links?: readonly Target[];
  readonly onFollow?: (destination: Destination) => void;
  readonly onPoint?: (pointing: Pointing | undefined) => void;
  /** Drawn over the page, in its points. */
  readonly children?: ComponentChildren;
}

/** A click waits this long, since it may be the first of two that select a word. */
const DOUBLE_CLICK_MS = 250;

function toVNode({ tag, attributes, content }: SvgNode): VNode {
  return h(tag, attributes, typeof content === 'string' ? content : content?.map(toVNode)) as VNode;
}

function withCell(node: SvgNode, item: LetteredItem): SvgNode {
  if (item.kind !== 'text') return node;
  return { ...node, attributes: { ...node.attributes, 'data-line': item.line, 'data-column': item.column } };
}

export function Mark({ kind, area, isReached }: { kind: string; area: Rectangle; isReached?: boolean }): VNode {
  const { x, y, width, height } = area;
  const classes = `sheet-mark sheet-${kind}${isReached ? ' sheet-reached' : ''}`;
  return <rect class={classes} x={x - 1} y={y - 1} width={width + 2} height={height + 2} rx="1.5" />;
}

/** One page, as wide as its parent. */
export function Sheet(props: SheetProps): VNode {
  const { page, type, size, marked, links = [], onFollow, onSource, onPoint, children } = props;
  const drawing = useMemo(() => <g>{drawItems(page.items, type, { text: withCell }).map(toVNode)}</g>, [page, type]);
  const hovered = useSignal<Target | undefined>(undefined);
  const jump = useRef<number | undefined>(undefined);
  useEffect(() => () => window.clearTimeout(jump.current), []);

  function pointingOf(event: MouseEvent): Pointing {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const scale = size.width / box.width;
    const [x, y] = [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
    // With Alt, a link too leads to its source.
    const link = event.altKey ? undefined : targetAt(links, x, y);
    return { x, y, target: link ?? targetAt(targetsOf(page, type), x, y) };
  }

  function point(pointing: Pointing | undefined): void {
    hovered.value = onSource && pointing?.target;
    onPoint?.(pointing);
  }

  function onClick(event: MouseEvent): void {
    window.clearTimeout(jump.current);
    const { target } = pointingOf(event);
    if (!target || event.detail > 1 || getSelection()?.type === 'Range') return;
    const { leadsTo, source } = target;
    if (leadsTo) onFollow?.(leadsTo);
    else if (source) jump.current = window.setTimeout(() => onSource?.(source), DOUBLE_CLICK_MS);
  }

  const marks = marked ? targetsOf(page, type).filter(({ source }) => isSameLine(source, marked)) : [];
  return (
    <svg
      class={`sheet ${hovered.value ? 'sheet-pointing' : ''}`}
      viewBox={`0 0 ${size.width} ${size.height}`}
      onPointerMove={(event) => point(pointingOf(event))}
      onPointerLeave={() => point(undefined)}
      onClick={onClick}
    >
      {drawing}
      {marks.map(({ bounds }) => (
        <Mark kind="marked" area={bounds} />
      ))}
      {hovered.value && <Mark kind="hovered" area={hovered.value.bounds} />}
      {children}
    </svg>
  );
}
