import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import { ConnectionField } from '../connections/connection-field';
import type { Connections } from '../connections/connections';
import { FormDialog } from '../ui/dialog';
import type { Launcher, LauncherParts } from './launcher';
import type { Answerer } from './runs';

const EMBEDDED: ConnectionChoice = { kind: 'sample' };

/** Runs the `loadall` program, and puts its question about each existing table in buttons. */
export async function loadSampleDatabase(parts: LauncherParts & { readonly launcher: Launcher }): Promise<void> {
  const { connections, dialogs, host, launcher, notices, runs, startup } = parts;
  if (!(await launcher.makeWay())) return;
  const connection =
    connections.saved.value.length === 0
      ? EMBEDDED
      : await dialogs.show<ConnectionChoice>((close) => <TargetDialog connections={connections} close={close} />);
  if (!connection) return;

  const answer: Answerer = async (_question, signal) => {
    const choices = [
      { id: 'S', title: 'Keep it' },
      { id: 'R', title: 'Replace it' },
      { id: 'C', title: 'Replace all', look: 'danger' },
    ] as const;
    const text = `${runs.log.lastLines(1)} Replacing it deletes its rows in ${connections.describe(connection).title}.`;
    return dialogs.choose({ title: 'Replace the table?', text, choices }, signal);
  };
  // The embedded database fills itself when it is made, and those tables are not worth a question.
  const isNew = connection.kind === 'sample' && !(await host.call('connections.sampleExists'));
  const choices = { connection, args: isNew ? 'C' : '', output: 'window' } as const;
  const { status } = await launcher.start({ file: startup.sampleLoader, choices, overlays: [] }, answer);
  if (status === 0) notices.tell('The sample tables are loaded.');
}

function TargetDialog({
  connections,
  close,
}: {
  connections: Connections;
  close(choice?: ConnectionChoice): void;
}): VNode {
  const choice = useSignal(EMBEDDED);
  return (
    <FormDialog
      title="Load the sample tables"
      verb="Load"
      verbState={{ autofocus: true }}
      onSubmit={() => close(choice.value)}
      onCancel={close}
    >
      <p>This makes the tutorial's tables and fills them. You are asked before a table is replaced.</p>
      <ConnectionField connections={connections} value={choice.value} onChange={(made) => (choice.value = made)} />
    </FormDialog>
  );
}
