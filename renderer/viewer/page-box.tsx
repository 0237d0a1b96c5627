import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { PageNumbers } from '../../engine/pages/portable';
import type { View } from './view';

/** Such as 12,345. In 1.5 the point is no such mark. */
const GROUPED_DIGITS = /^\d{1,3}([,.\s]\d{3})+$/;

/** Shows the name of the page in view, and takes another's. */
export function PageBox({ view }: { view: View }): VNode {
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const [isRefused, setRefused] = useState(false);
  const faultId = useId();
  const numbers = view.source.numbers.value;
  const { count } = numbers;
  const page = view.page.value;
  const name = count === 0 ? '' : numbers.nameOf(page);

  function change(text: string | undefined): void {
    setTyped(text);
    setRefused(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    const wanted = typed?.trim();
    if (event.key === 'Enter' && wanted) {
      const index = numbers.indexOf(GROUPED_DIGITS.test(wanted) ? wanted.replace(/\D/g, '') : wanted);
      if (index === undefined) return setRefused(true);
      view.goTo(index);
    }
    view.scroll.element?.focus();
  }

  return (
    <span class="viewer-page-field">
      <input
        class="input viewer-page-box"
        aria-label="Page number"
        aria-invalid={isRefused}
        aria-describedby={isRefused ? faultId : undefined}
        style={{ width: `${Math.max(String(count).length, name.length, 2) + 2.5}ch` }}
        value={typed ?? name}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => change(event.currentTarget.value)}
        onBlur={() => change(undefined)}
        onKeyDown={onKeyDown}
      />
      <span class="muted clipped viewer-page-count" style={{ width: roomForPlace(numbers) }}>
        {describePlace(view)}
      </span>
      {isRefused && (
        <span id={faultId} class="viewer-page-fault" role="alert">
          Type a page {numbers.span}.
        </span>
      )}
    </span>
  );
}

/** It holds the last page's place, so that the controls beside it stay put while the pages turn. */
function roomForPlace(numbers: PageNumbers): string {
  const { count } = numbers;
  const showsPlace = count > 0 && numbers.nameOf(count - 1) !== String(count);
  return showsPlace ? `${2 * count.toLocaleString('en').length + 4}ch` : 'auto';
}

/** Adds whichever of the page's place and its printed number the box does not show. */
function describePlace({ source, page }: View): string {
  const numbers = source.numbers.value;
  const total = `of ${numbers.count.toLocaleString('en')}`;
  const place = page.value + 1;
  const printed = numbers.printed(page.value);
  if (numbers.nameOf(page.value) !== String(place)) return `(${place.toLocaleString('en')} ${total})`;
  return printed === String(place) ? total : `${total}, printed as ${printed}`;
}
