import { useSignal } from '@preact/signals';
import { Maximize2 } from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TrialFile } from '../../engine';
import { IconButton } from '../ui/button';
import { counted } from '../ui/format';
import { recordsOf, rulerFor } from './records';

const MAX_RECORDS = 5000;
const MAX_RULED_COLUMNS = 10_000;

function describe({ change, from, size, fixed }: TrialFile): string {
  if (change === 'deleted') return 'Deleted.';
  if (change === 'renamed') return `Renamed from ${from}.`;
  const verb = { created: 'Created', replaced: 'Replaced', appended: 'Added to' }[change];
  return `${verb}: ${counted(size, 'byte')}${fixed ? `, in records of ${fixed.length}` : ''}.`;
}

/** A scratch file's text, under a ruler. */
export function FileText({ file, onEnlarge }: { file: TrialFile; onEnlarge?(): void }): VNode {
  const pointed = useSignal<number | undefined>(undefined);
  const { text, numbers, columns, isWhole } = useMemo(() => {
    const all = recordsOf(file);
    const shown = all.slice(0, MAX_RECORDS);
    const longest = Math.max(file.fixed?.length ?? 1, ...shown.map((record) => record.length));
    return {
      text: shown.join('\n'),
      numbers: shown.map((_, index) => index + 1).join('\n'),
      columns: Math.min(longest, MAX_RULED_COLUMNS),
      isWhole: file.excerpt?.isWhole !== false && shown.length === all.length,
    };
  }, [file]);

  function onPointerMove({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = (currentTarget as HTMLElement).querySelector('.trial-ruler pre')!.getBoundingClientRect();
    const column = Math.floor(((clientX - left) / width) * columns) + 1;
    pointed.value = column >= 1 && column <= columns ? column : undefined;
  }

  const notes = [
    describe(file),
    file.change === 'appended' && 'This is the added text.',
    !isWhole && 'Only its start is shown.',
  ];
  return (
    <div class="fill">
      <p class="trial-caption">
        <span class="spacer" title={file.path}>
          {notes.filter(Boolean).join(' ')}
        </span>
        <span class="trial-column">{pointed.value !== undefined && `Column ${pointed.value}`}</span>
        {onEnlarge && text !== '' && <IconButton icon={Maximize2} label="Enlarge" onClick={onEnlarge} />}
      </p>
      {text !== '' && (
        <div
          class="trial-text"
          role="region"
          aria-label="Text of the file"
          tabIndex={0}
          onPointerMove={onPointerMove}
          onPointerLeave={() => (pointed.value = undefined)}
        >
          <div class="trial-corner" />
          <div class="trial-ruler" aria-hidden="true">
            <pre>{rulerFor(columns)}</pre>
          </div>
          <pre class="trial-numbers" aria-hidden="true">
            {numbers}
          </pre>
          <pre class="trial-records" data-pointed={pointed.value} style={{ '--column': pointed.value }}>
            {text}
          </pre>
        </div>
      )}
    </div>
  );
}
