import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { Hover, TextPoint } from '../../../engine/language/portable';
import { offsetOf, pointOf } from '../open-document';

function element(tag: string, className: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function tooltipFor(view: EditorView, { place, code, summary }: Hover): Tooltip {
  const dom = element('div', 'hover-help', '');
  dom.append(element('pre', '', code), element('p', '', summary));
  const pos = offsetOf(view.state.doc, place);
  // A view takes no transaction while it is mounting the tooltip.
  const mount = (): void =>
    queueMicrotask(() => view.dispatch({ effects: EditorView.announce.of(`${code}. ${summary}`) }));
  return { pos, end: pos + place.length, above: true, create: () => ({ dom, mount }) };
}

/** Help for what is under the pointer. */
export function hoverHelp(find: (point: TextPoint) => Promise<Hover | undefined>): Extension {
  return hoverTooltip(
    async (view, position) => {
      const found = await find(pointOf(view.state.doc, position));
      return found ? tooltipFor(view, found) : null;
    },
    { hideOnChange: true },
  );
}
