import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import { ConnectionField } from '../connections/connection-field';
import type { Connections } from '../connections/connections';
import type { ChoiceQuestion } from '../services/dialogs';
import { FormDialog } from '../ui/dialog';
import type { Launcher, LauncherParts } from './launcher';
import type { Answerer } from './runs';

const EMBEDDED: ConnectionChoice = { kind: 'sample' };
/** In the order in which `loadall` makes them. */
const TABLES = ['customers', 'products', 'orders', 'ordlines', 'cash_receipts'];
const listed = new Intl.ListFormat('en-GB');

/** Runs the `loadall` program, and puts its question about each existing table in buttons. */
export async function loadSampleDatabase(parts: LauncherParts & { readonly launcher: Launcher }): Promise<void> {
  const { connections, dialogs, host, launcher, notices, runs, startup } = parts;
  if (!(await launcher.makeWay())) return;
  const connection =
    connections.saved.value.length === 0
      ? EMBEDDED
      : await dialogs.show<ConnectionChoice>((close) => <TargetDialog connections={connections} close={close} />);
  if (!connection) return;

  if (connection.kind === 'sample') {
    const damaged = await host.call('connections.setDamagedSampleAside');
    if (damaged)
      notices.warn(`The sample database was damaged, so it is made anew. The old one was kept as ${damaged}`);
  }

  const kept: string[] = [];
  const answer: Answerer = async (_question, signal) => {
    const said = runs.log.lastLines(1);
    const table = TABLES.find((name) => said.includes(` ${name} `))!;
    const choice = await dialogs.choose(questionAbout(table, connections.describe(connection).title), signal);
    if (choice === 'S') kept.push(table);
    return choice;
  };
  // The embedded database fills itself when it is made, and those tables are not worth a question.
  const isNew = connection.kind === 'sample' && !(await host.call('connections.sampleExists'));
  const choices = { connection, args: isNew ? 'C' : '', output: 'window' } as const;
  const { status } = await launcher.start({ file: startup.sampleLoader, choices, overlays: [] }, answer);
  if (status === 0) notices.tell(outcomeOf(kept));
}

function questionAbout(table: string, database: string): ChoiceQuestion<'S' | 'R' | 'C'> {
  const rest = TABLES.slice(TABLES.indexOf(table));
  const text = `The table ${table} exists already. Replacing it deletes its rows in ${database}.`;
  const choices = [
    { id: 'S', title: 'Keep it' },
    { id: 'R', title: 'Replace it' },
  ] as const;
  if (rest.length === 1) return { title: 'Replace the table?', text, choices };
  return {
    title: 'Replace the table?',
    text: `${text} Replace all does so, without asking again, to ${listed.format(rest)}.`,
    choices: [...choices, { id: 'C', title: 'Replace all', look: 'danger' }],
  };
}

function outcomeOf(kept: readonly string[]): string {
  const loaded = TABLES.filter((table) => !kept.includes(table));
  if (loaded.length === 0) return 'Nothing was loaded: all the tables were kept as they are.';
  if (kept.length === 0) return 'The sample tables are loaded.';
  return `Loaded ${listed.format(loaded)}. Kept ${listed.format(kept)}.`;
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
