import type { ComponentChildren, ComponentProps, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { holdSelection } from './held-selection';
import type { LongScroll } from './long-scroll';

type LongListProps = Omit<ComponentProps<'div'>, 'children' | 'ref'> & {
  readonly scroll: LongScroll;
  readonly minWidth?: number;
  readonly children: (row: number) => ComponentChildren;
};

/** A scrolling list that holds only the rows in view, and those in which the selection starts and ends. */
export function LongList({ scroll, minWidth, children: drawRow, ...attributes }: LongListProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const [pitch, shift] = [scroll.pitch.value, scroll.shift.value];
  const held = holdSelection(content.current);
  const wanted = new Set([...scroll.rows, ...(held?.rows ?? [])]);
  const rows = [...wanted].filter((row) => row < scroll.count.value).sort((a, b) => a - b);
  useLayoutEffect(() => scroll.attach(element.current!), [scroll]);
  useLayoutEffect(() => scroll.scrollTo(scroll.offset), [scroll, pitch, scroll.view.value]);
  useLayoutEffect(() => scroll.settle(), [scroll, scroll.count.value]);
  useLayoutEffect(() => held?.restore());
  return (
    <div ref={element} tabIndex={0} {...attributes}>
      <div
        ref={content}
        class="long-list-content"
        style={{ height: `${scroll.scrollHeight.value}px`, minWidth: `${minWidth ?? 0}px` }}
      >
        {rows.map((row) => (
          <div
            key={row}
            class="long-list-row"
            data-row={row}
            style={{ top: `${scroll.padding + row * pitch - shift}px`, height: `${pitch}px` }}
          >
            {drawRow(row)}
          </div>
        ))}
      </div>
    </div>
  );
}
