import { X } from 'lucide';
import type { VNode } from 'preact';
import { IconButton } from '../ui/button';
import { Part, type DebuggerProps } from './part';
import { ValueText } from './values';

export function Watches({ debugger: session }: DebuggerProps): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const input = event.currentTarget as HTMLInputElement;
    if (event.key !== 'Enter' || input.value.trim() === '') return;
    session.watch(input.value.trim());
    input.value = '';
  }
  return (
    <Part title="Watches">
      <ul>
        {session.watches.value.map(({ expression, answer }) => (
          <li key={expression} class="debug-row">
            <span class="debug-name" title={expression}>
              {expression}
            </span>
            {answer?.kind === 'value' && <ValueText value={answer.value} />}
            {answer?.kind === 'problem' && (
              <span class="clipped debug-problem" title={answer.text}>
                {answer.text}
              </span>
            )}
            <IconButton icon={X} label={`Stop watching ${expression}`} onClick={() => session.unwatch(expression)} />
          </li>
        ))}
      </ul>
      <input
        type="text"
        class="input debug-input"
        aria-label="Watch an expression"
        placeholder="Watch an expression"
        spellcheck={false}
        onKeyDown={onKeyDown}
      />
    </Part>
  );
}
