const CLICK_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

/** Modal dialogs are drawn in the order in which they opened. */
function frontDialog(): Element | undefined {
  return [...document.querySelectorAll('dialog[open]')].at(-1);
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/**
 * Makes a double click or a held key give one answer. Its repeats never press a dialog's button, and never reach what
 * has come to the front since it began: the next dialog, or the window beneath.
 */
export function dropRepeatedAnswers(): void {
  const beganOn: { mouse?: Element; keyboard?: Element } = {};

  function judge(event: Event, device: keyof typeof beganOn, answers: boolean): void {
    if (!answers && beganOn[device] === frontDialog()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function onMouse(event: MouseEvent): void {
    if (event.detail > 1) judge(event, 'mouse', isWithin(event, '.dialog-actions button'));
    else if (event.type === 'mousedown') beganOn.mouse = frontDialog();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.repeat) judge(event, 'keyboard', event.key === 'Enter' && isWithin(event, 'dialog'));
    else beganOn.keyboard = frontDialog();
  }

  for (const type of CLICK_EVENTS) addEventListener(type, onMouse, { capture: true });
  addEventListener('keydown', onKey, { capture: true });
}
