import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import { fileTypes } from '../../main/host/contract/reports';
import type { RunChoices } from '../../main/host/contract/runs';
import { ConnectionField } from '../connections/connection-field';
import type { Connections } from '../connections/connections';
import { fileTypeInfo } from '../reports/file-types';
import { Callout, useTask } from '../ui/callout';
import { FormDialog } from '../ui/dialog';
import { Select, TextField } from '../ui/fields';
import { baseName } from '../ui/paths';

const outputs: readonly (readonly [RunChoices['output'], string])[] = [
  ['window', 'Pages in this window only'],
  ['program', 'Also what the program and its flags ask for'],
  ...fileTypes.map((type) => [type, `Also a file: ${fileTypeInfo[type].title}`] as const),
];

export interface RunAnswers {
  readonly choices: RunChoices;
  readonly password?: string;
}

interface RunDialogProps {
  file: string;
  initial: RunChoices;
  connections: Connections;
  remember(choices: RunChoices): Promise<void>;
  close(answers?: RunAnswers): void;
}

export function RunDialog({ file, initial, connections, remember, close }: RunDialogProps): VNode {
  const choices = useSignal(initial);
  const password = useSignal('');
  const task = useTask();
  const { connection, args, output } = choices.value;
  const change = (changes: Partial<RunChoices>): void => void (choices.value = { ...choices.value, ...changes });

  async function submit(): Promise<void> {
    await remember(choices.value);
    close({
      choices: choices.value,
      password: (choices.value.connection.kind === 'logon' && password.value) || undefined,
    });
  }
  const logon = (changes: Partial<Extract<ConnectionChoice, { kind: 'logon' }>>): void =>
    change({ connection: { ...choices.value.connection, ...changes } as ConnectionChoice });
  return (
    <FormDialog
      title={`Run ${baseName(file)}`}
      size="medium"
      verb="Run"
      verbState={{ autofocus: true }}
      onSubmit={() => task.run(submit)}
      onCancel={close}
    >
      <ConnectionField
        connections={connections}
        others={[{ kind: 'logon', user: '', database: '' }, { kind: 'none' }, initial.connection]}
        value={connection}
        onChange={(connection) => change({ connection })}
      />
      {connection.kind === 'logon' && (
        <>
          <div class="field-row">
            <TextField label="User" value={connection.user} onChange={(user) => logon({ user })} />
            <TextField label="Password" secret value={password.value} onChange={(text) => (password.value = text)} />
          </div>
          <TextField
            label="Database"
            hint="An Oracle service or alias, a saved connection, odbc:SOURCE, or a URL such as postgres://host/name."
            required
            value={connection.database}
            onChange={(database) => logon({ database })}
          />
        </>
      )}
      <TextField
        label="Arguments and flags"
        hint="As on the command line. ASK and INPUT take the arguments in order, and then ask you."
        value={args}
        onChange={(args) => change({ args })}
      />
      <Select label="Output" value={output} options={outputs} onChange={(output) => change({ output })} />
      {task.failure.value && <Callout kind="failure" {...task.failure.value} />}
    </FormDialog>
  );
}
