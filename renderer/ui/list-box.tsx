import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { Icon, type IconNode } from './icon';
import { movedIndex } from './keys';
import './list-box.css';

export interface ListRow {
  readonly title: string;
  readonly icon?: IconNode;
  readonly before?: ComponentChildren;
  readonly after?: ComponentChildren;
}

interface ListBoxProps<Item> {
  label: string;
  items: readonly Item[];
  describe(item: Item): ListRow;
  /** The chosen item's index, if the caller keeps it. */
  selected?: number;
  onSelect(item: Item): void;
  /** Enter, or a double click. */
  onActivate?(item: Item): void;
}

export function ListBox<Item>({ label, items, describe, selected, onSelect, onActivate }: ListBoxProps<Item>): VNode {
  const id = useId();
  const [own, setOwn] = useState(-1);
  const index = selected ?? own;
  const current = items[index];

  function select(next: number): void {
    setOwn(next);
    onSelect(items[next]!);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = movedIndex(event.key, index, items.length, 'column');
    if (next !== undefined) select(next);
    else if (event.key === 'Enter' && current) onActivate?.(current);
    else return;
    event.preventDefault();
  }

  return (
    <div
      class="list-box"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={current && `${id}-${index}`}
      onKeyDown={onKeyDown}
    >
      {items.map((item, at) => (
        <Option
          id={`${id}-${at}`}
          row={describe(item)}
          selected={at === index}
          onClick={() => select(at)}
          onDblClick={() => onActivate?.(item)}
        />
      ))}
    </div>
  );
}

interface OptionProps {
  id: string;
  row: ListRow;
  selected: boolean;
  onClick(): void;
  onDblClick?(): void;
}

export function Option({ row, selected, ...rest }: OptionProps): VNode {
  useEffect(() => {
    if (selected) document.getElementById(rest.id)?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  return (
    <div class="list-row" role="option" aria-selected={selected} {...rest}>
      {row.before}
      {row.icon && <Icon icon={row.icon} size={15} />}
      <span class="clipped spacer">{row.title}</span>
      {row.after}
    </div>
  );
}
