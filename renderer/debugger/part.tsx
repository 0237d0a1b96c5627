import { ChevronRight } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import type { Place } from '../../engine/base/portable';
import { Icon } from '../ui/icon';
import { baseName } from '../ui/paths';
import type { DebugState } from './debugger';

export interface DebuggerProps {
  debugger: DebugState;
}

export const shortPlace = ({ file, line }: Pick<Place, 'file' | 'line'>): string => `${baseName(file)}:${line}`;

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
