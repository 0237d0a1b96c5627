import { X } from 'lucide';
import type { VNode } from 'preact';
import { Button, IconButton } from '../ui/button';
import type { Copier } from './copy';

/** Shows only while a long selection is on its way to the clipboard. */
export function CopyBar({ copier }: { copier: Copier }): VNode | null {
  const state = copier.state.value;
  if (!state) return null;
  return (
    <div class="bar">
      <span class="muted clipped spacer" role="status">
        {state.text}
      </span>
      {state.finish && (
        <Button look="primary" onClick={state.finish}>
          Copy
        </Button>
      )}
      <IconButton icon={X} label="Stop copying" onClick={() => copier.cancel()} />
    </div>
  );
}
