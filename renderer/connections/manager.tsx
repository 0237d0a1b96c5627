import { Plus } from 'lucide';
import type { VNode } from 'preact';
import { databaseNames, type SavedConnection } from '../../engine/databases/portable';
import { Button } from '../ui/button';
import { Callout, useTask, type Task } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { ListBox, type ListRow } from '../ui/list-box';
import { ConnectionForm } from './connection-form';
import type { Connections } from './connections';
import { Editing } from './editing';
import './connections.css';

/** Gives the name of the connection that was saved last, if one was. */
export async function manageConnections(connections: Connections): Promise<string | undefined> {
  await connections.refresh();
  const editing = new Editing(connections);
  await connections.services.dialogs.show((close) => <Manager editing={editing} close={() => close()} />);
  return editing.lastSaved;
}

function rowOf({ name, color, settings }: SavedConnection): ListRow {
  return {
    title: name,
    before: <span class="dot" data-color={color} />,
    after: <small class="muted">{databaseNames[settings.kind]}</small>,
  };
}

function Manager({ editing, close }: { editing: Editing; close(): void }): VNode {
  const { entry, connections } = editing;
  const task = useTask();
  const leave = (next: () => void): void => task.run(async () => (await editing.mayLeave()) && next());
  const all = connections.saved.value;
  const selected = all.findIndex(({ name }) => name === entry.value.replaces);
  const saved = all[selected];
  const actions = (
    <>
      {saved && <Button onClick={() => task.run(() => editing.remove(saved.name))}>Delete</Button>}
      <span class="spacer" />
      <Button onClick={() => task.run(() => editing.test())}>Test</Button>
      <Button onClick={() => leave(close)}>Close</Button>
      <Button look="primary" type="submit">
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title="Connections"
      size="large"
      class="connections"
      actions={actions}
      onSubmit={() => task.run(() => editing.save())}
      onCancel={() => leave(close)}
    >
      <div class="connection-list">
        {all.length === 0 ? (
          <p class="muted spacer">Saved connections serve this window and the command line alike.</p>
        ) : (
          <ListBox
            label="Saved connections"
            items={all}
            selected={selected}
            describe={rowOf}
            onSelect={(other) => leave(() => editing.edit(other))}
          />
        )}
        <Button icon={Plus} onClick={() => leave(() => editing.edit())}>
          New connection
        </Button>
      </div>
      <div class="fill">
        <div class="connection-fields">
          <ConnectionForm editing={editing} stored={saved?.passwordSaved ?? false} />
        </div>
        <Outcome editing={editing} task={task} />
      </div>
    </Dialog>
  );
}

function Outcome({ editing: { news, entry }, task }: { editing: Editing; task: Task }): VNode | null {
  if (task.busy.value) return <Callout kind="note" text="One moment…" />;
  if (task.failure.value) return <Callout kind="failure" {...task.failure.value} />;
  return news.value?.about === entry.value ? <Callout kind="done" text={news.value.text} /> : null;
}
