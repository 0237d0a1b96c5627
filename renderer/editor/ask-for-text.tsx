import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Dialogs } from '../services/dialogs';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  readonly verb: string;
  readonly hint?: string;
  readonly value?: string;
  readonly pattern?: string;
  readonly secret?: boolean;
}

function TextDialog({ question, close }: { question: TextQuestion; close(text?: string): void }): VNode {
  const { title, verb, value = '', ...field } = question;
  const text = useSignal(value);
  return (
    <FormDialog title={title} verb={verb} onSubmit={() => close(text.value)} onCancel={close}>
      <TextField {...field} autofocus value={text.value} onChange={(typed) => (text.value = typed)} />
    </FormDialog>
  );
}

export function askForText(dialogs: Dialogs, question: TextQuestion): Promise<string | undefined> {
  return dialogs.show<string>((close) => <TextDialog question={question} close={close} />);
}
