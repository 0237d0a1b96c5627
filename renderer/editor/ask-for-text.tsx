import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Dialogs } from '../services/dialogs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  readonly verb: string;
  readonly hint?: string;
  readonly value?: string;
  readonly pattern?: string;
}

function TextDialog({ question, close }: { question: TextQuestion; close(text?: string): void }): VNode {
  const { title, verb, value = '', ...field } = question;
  const text = useSignal(value);
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary">
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onSubmit={() => close(text.value)} onCancel={() => close()}>
      <TextField {...field} autofocus value={text.value} onChange={(typed) => (text.value = typed)} />
    </Dialog>
  );
}

export function askForText(dialogs: Dialogs, question: TextQuestion): Promise<string | undefined> {
  return dialogs.show<string>((close) => <TextDialog question={question} close={close} />);
}
