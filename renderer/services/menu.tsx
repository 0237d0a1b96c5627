import { Check } from 'lucide';
import type { ComponentProps, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { movedIndex } from '../ui/keys';
import { perform, type Command, type CommandMenu } from './commands';
import { showShortcut, spellShortcut } from './shortcuts';
import './menu.css';

const EDGE_PIXELS = 8;

/** Keeps a click on a menu's button from taking the focus, so that its commands act where the user was. */
const keepFocus = (event: Event): void => event.preventDefault();

interface PopupProps {
  label: string;
  anchor: Element;
  groups: CommandMenu['groups'];
  onClose(): void;
}

function Popup({ label, anchor, groups, onClose }: PopupProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const items = (): HTMLElement[] => [...box.current!.querySelectorAll<HTMLElement>('button:enabled')];
  const before = useRef(document.activeElement as HTMLElement | null);
  useLayoutEffect(() => {
    const menu = box.current!;
    const { left, bottom } = anchor.getBoundingClientRect();
    menu.style.left = `${Math.min(left, innerWidth - menu.offsetWidth - EDGE_PIXELS)}px`;
    menu.style.top = `${bottom + 4}px`;
    menu.focus();
  }, [anchor]);

  function close(): void {
    before.current?.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = movedIndex(event.key, items().indexOf(event.target as HTMLElement), items().length, 'column');
    if (next !== undefined) items()[next]!.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={box}
      class="menu"
      role="menu"
      tabIndex={0}
      aria-label={label}
      onKeyDown={onKeyDown}
      onMouseDown={keepFocus}
      onFocusOut={({ relatedTarget }) => !box.current?.contains(relatedTarget as Node) && onClose()}
    >
      {groups.flatMap((group, at) => [
        at > 0 && <hr />,
        ...group.map((command) => <Item command={command} onChosen={() => (close(), perform(command))} />),
      ])}
    </div>
  );
}

function Item({ command, onChosen }: { command: Command; onChosen(): void }): VNode {
  const { title, shortcut, enabled, checked } = command;
  return (
    <button
      type="button"
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      tabIndex={-1}
      disabled={enabled === false}
      aria-checked={checked}
      aria-keyshortcuts={shortcut && spellShortcut(shortcut)}
      onPointerMove={(event) => event.currentTarget.focus()}
      onClick={onChosen}
    >
      {checked && <Icon icon={Check} size={14} />}
      <span class="spacer">{title}</span>
      {shortcut && <kbd aria-hidden="true">{showShortcut(shortcut)}</kbd>}
    </button>
  );
}

type MenuButtonProps = ComponentProps<typeof Button> & { groups(): CommandMenu['groups'] };

export function MenuButton({ groups, ...button }: MenuButtonProps): VNode {
  const [anchor, setAnchor] = useState<Element>();
  return (
    <>
      <Button
        {...button}
        aria-haspopup="menu"
        aria-expanded={!!anchor}
        onMouseDown={keepFocus}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
      />
      {anchor && (
        <Popup
          label={anchor.textContent ?? ''}
          anchor={anchor}
          groups={groups()}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  );
}

/** Stands in for the native menus in a browser. */
export function MenuBar({ menus }: { menus: readonly CommandMenu[] }): VNode {
  const bar = useRef<HTMLDivElement>(null);
  const [index, setIndex] = useState(0);
  const [open, setOpen] = useState(false);
  const buttonAt = (at: number): HTMLElement => bar.current!.children[at] as HTMLElement;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const next = movedIndex(event.key, index, menus.length, 'row');
    if (next !== undefined) setIndex(next);
    else if (event.key === 'ArrowDown') setOpen(true);
    else return;
    event.preventDefault();
    if (next !== undefined && !open) buttonAt(next).focus();
  }

  return (
    <div onKeyDown={onKeyDown}>
      <div ref={bar} class="menu-bar" role="menubar" aria-label="Menus">
        {menus.map(({ title }, at) => (
          <Button
            look="quiet"
            role="menuitem"
            tabIndex={at === index ? 0 : -1}
            aria-haspopup="menu"
            aria-expanded={open && at === index}
            onMouseDown={keepFocus}
            onPointerEnter={() => open && setIndex(at)}
            onClick={() => (setOpen(!(open && at === index)), setIndex(at))}
          >
            {title}
          </Button>
        ))}
      </div>
      {open && (
        <Popup
          label={menus[index]!.title}
          anchor={buttonAt(index)}
          groups={menus[index]!.groups}
          onClose={() => setOpen(false)}
        />
      )}
    </div>
  );
}
