import { signal } from '@preact/signals';
import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

export interface Choice<Id extends string> {
  readonly id: Id;
  readonly title: string;
  readonly look?: 'primary' | 'danger';
}

export interface ChoiceQuestion<Id extends string> {
  readonly title: string;
  readonly text?: string;
  readonly detail?: ComponentChildren;
  /** Cancel is added. The focus starts on the `primary` choice, else on Cancel, so never on a destructive one. */
  readonly choices: readonly Choice<Id>[];
}

/** The open modal dialogs. Each is awaited like a function call, and gives `undefined` when cancelled. */
export class Dialogs {
  readonly open = signal<readonly VNode[]>([]);
  private shown = 0;

  /** `signal` closes it from outside. */
  show<Result>(draw: (close: (result?: Result) => void) => VNode, signal?: AbortSignal): Promise<Result | undefined> {
    return new Promise((resolve) => {
      const close = (result?: Result): void => {
        this.open.value = this.open.value.filter((other) => other !== dialog);
        resolve(result);
      };
      const dialog = <Fragment key={this.shown++}>{draw(close)}</Fragment>;
      this.open.value = [...this.open.value, dialog];
      signal?.addEventListener('abort', () => close());
    });
  }

  choose<const Id extends string>(question: ChoiceQuestion<Id>, signal?: AbortSignal): Promise<Id | undefined> {
    return this.show<Id>((close) => <ChoiceDialog question={question} close={close} />, signal);
  }

  /** Asks before something is lost. */
  async confirm(title: string, verb: string, text?: string): Promise<boolean> {
    const choice = await this.choose({ title, text, choices: [{ id: 'yes', title: verb, look: 'danger' }] });
    return choice === 'yes';
  }
}

function ChoiceDialog<Id extends string>({
  question,
  close,
}: {
  question: ChoiceQuestion<Id>;
  close(id?: Id): void;
}): VNode {
  const { title, text, detail, choices } = question;
  const actions = (
    <>
      <Button autofocus={!choices.some(({ look }) => look === 'primary')} onClick={() => close()}>
        Cancel
      </Button>
      {choices.map(({ id, title, look }) => (
        <Button key={id} look={look} autofocus={look === 'primary'} onClick={() => close(id)}>
          {title}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog title={title} size={detail ? 'medium' : 'small'} actions={actions} onCancel={() => close()}>
      {text && <p>{text}</p>}
      {detail}
    </Dialog>
  );
}
