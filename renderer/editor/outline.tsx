import { useComputed } from '@preact/signals';
import { Braces, Database, FileInput, SquareFunction } from 'lucide';
import type { VNode } from 'preact';
import type { OutlineEntry } from '../../engine/language/portable';
import { Empty } from '../ui/empty';
import type { IconNode } from '../ui/icon';
import { Tree, type TreeRow } from './tree';
import type { Workspace } from './workspace';

const icons: Readonly<Record<OutlineEntry['kind'], IconNode>> = {
  section: Braces,
  procedure: SquareFunction,
  select: Database,
  sql: Database,
  include: FileInput,
};

function flatten(entries: readonly OutlineEntry[], level = 1): (OutlineEntry & { level: number })[] {
  return entries.flatMap((entry) => [{ ...entry, level }, ...flatten(entry.children, level + 1)]);
}

export function Outline({ workspace }: { workspace: Workspace }): VNode {
  const entries = useComputed(() => flatten(workspace.active.value?.report.value?.outline ?? []));
  // Computed, so that the list is drawn again only when the cursor enters another entry.
  const current = useComputed(() => {
    const line = workspace.active.value?.cursor.value.line ?? 0;
    return String(entries.value.findLastIndex(({ place, lastLine }) => place.line <= line && line <= lastLine));
  });
  const rows = entries.value.map(({ kind, name, detail, level, place }, index): TreeRow => {
    const activate = (): void => workspace.services.notices.attempt(workspace.open(place.file, place));
    return { key: String(index), title: name, detail, level, icon: icons[kind], activate };
  });
  return (
    <section class="fill explorer-part" aria-label="Outline">
      <div class="bar">
        <h2 class="caption">Outline</h2>
      </div>
      {rows.length > 0 ? <Tree label="Outline" rows={rows} current={current.value} /> : <Empty title="No sections" />}
    </section>
  );
}
