import { ChevronRight } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from '../ui/icon';
import type { DebugState } from './debugger';

export interface DebuggerProps {
  debugger: DebugState;
}

/** A part of the panel, which its title opens and shuts. */
export function Part({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <details class="debug-part" aria-label={title} open>
      <summary class="caption">
        <Icon icon={ChevronRight} size={13} />
        {title}
      </summary>
      {children}
    </details>
  );
}
