import type { VNode } from 'preact';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import type { Editing } from './editing';

/** What is pasted fills the form at once; what is typed, at Enter. */
export function PasteField({ editing }: { editing: Editing }): VNode {
  const isEmpty = !editing.pasted.value.trim();
  const fault = editing.pasteFault.value;
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isEmpty) return;
    event.preventDefault();
    void editing.fill();
  }
  function onInput(event: InputEvent): void {
    if (event.inputType === 'insertFromPaste' || event.inputType === 'insertFromDrop') void editing.fill();
  }
  return (
    <div class="connection-paste" onKeyDown={onKeyDown} onInput={onInput}>
      <TextField
        label="Connectivity string or URL"
        placeholder="user/password@service, postgres://user@host/name, jdbc:…"
        fault={fault && `${fault.text} ${fault.hint ?? ''}`}
        value={editing.pasted.value}
        onChange={(text) => editing.setPasted(text)}
        beside={
          <Button disabled={isEmpty} onClick={() => void editing.fill()}>
            Fill in
          </Button>
        }
      />
    </div>
  );
}
