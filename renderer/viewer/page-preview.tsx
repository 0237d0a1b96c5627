import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { columnLeft, lineBottom, paperSize } from '../../engine/pages/portable';
import { copyFromPage } from './copy';
import { screenTypesetter } from './screen-type';
import { Mark, Sheet } from './sheet';
import type { PagePreviewProps } from './source';

export function PagePreview({ info, page, cursor, ...links }: PagePreviewProps): VNode {
  const { layout } = info;
  const type = useMemo(() => screenTypesetter(info), [info]);
  const cell = cursor && {
    x: columnLeft(layout, cursor.column),
    y: lineBottom(layout, cursor.line - 1),
    width: layout.charWidth,
    height: layout.lineHeight,
  };
  return (
    <div
      class="page-preview"
      role="group"
      aria-label={`Page ${page.number}`}
      onCopy={(event) => copyFromPage(event, event.currentTarget, layout)}
    >
      <Sheet page={page} type={type} size={paperSize(layout, page)} {...links}>
        {cell && <Mark kind="cursor" area={cell} />}
      </Sheet>
    </div>
  );
}
