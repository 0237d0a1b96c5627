import { Fragment, isValidElement, toChildArray, type ComponentChildren, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button';
import './dialog.css';

interface DialogProps {
  title: string;
  size?: 'small' | 'medium' | 'large';
  class?: string;
  /** The buttons, the default one last. Enter presses the one of type `submit`. */
  actions?: ComponentChildren;
  onSubmit?(): void;
  onCancel(): void;
  children?: ComponentChildren;
}

/** Windows puts the default button first. What stands before a spacer stays where it is. */
function inPlatformOrder(actions: ComponentChildren): ComponentChildren {
  if (!navigator.platform.startsWith('Win') || !isValidElement(actions) || actions.type !== Fragment) return actions;
  const parts = toChildArray(actions.props.children);
  const first = parts.findIndex((part) => isValidElement(part) && part.type === 'span') + 1;
  return [...parts.slice(0, first), ...parts.slice(first).reverse()];
}

/** A modal form. The browser keeps the focus inside it, starting on its `autofocus` element, and gives it back. */
export function Dialog(props: DialogProps): VNode {
  const { title, size = 'small', class: extra = '', actions, onSubmit, onCancel, children } = props;
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    return () => dialog.close();
  }, []);
  const handle = (action?: () => void) => (event: Event) => {
    event.preventDefault();
    action?.();
  };
  return (
    <dialog
      ref={element}
      class={`dialog dialog-${size} ${extra}`}
      aria-labelledby={titleId}
      onCancel={handle(onCancel)}
      // The browser would close it on a second Escape, whatever `onCancel` decides.
      onKeyDown={(event) => event.key === 'Escape' && handle(onCancel)(event)}
    >
      <form onSubmit={handle(onSubmit)}>
        <h2 id={titleId}>{title}</h2>
        <div class="dialog-body">{children}</div>
        {actions && <div class="dialog-actions">{inPlatformOrder(actions)}</div>}
      </form>
    </dialog>
  );
}

interface FormDialogProps extends Omit<DialogProps, 'actions'> {
  /** The title of the button that submits. */
  verb: string;
  cancelTitle?: string;
  verbState?: { autofocus?: boolean; disabled?: boolean };
}

/** A dialog that is either submitted or cancelled. */
export function FormDialog({ verb, verbState, cancelTitle = 'Cancel', ...dialog }: FormDialogProps): VNode {
  const actions = (
    <>
      <Button onClick={() => dialog.onCancel()}>{cancelTitle}</Button>
      <Button look="primary" type="submit" {...verbState}>
        {verb}
      </Button>
    </>
  );
  return <Dialog {...dialog} actions={actions} />;
}
