// What a running program may ask of the user.
import { useSignal } from '@preact/signals';
import { Database, FilePen, SquareTerminal } from 'lucide';
import type { VNode } from 'preact';
import type { Effect, Question } from '../../engine';
import type { Dialogs } from '../services/dialogs';
import { Callout } from '../ui/callout';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Icon } from '../ui/icon';
import { baseName, shortPlace } from '../ui/paths';
import './questions.css';

const MAX_EFFECTS_SHOWN = 50;
const typeHints = { text: undefined, number: 'A number.', integer: 'A whole number.', date: 'A date.' };
const effectKinds = [
  { kind: 'system', title: 'Call the system', icon: SquareTerminal },
  { kind: 'data', title: 'Change data', icon: Database },
  { kind: 'files', title: 'Write or delete files', icon: FilePen },
] as const;

interface InputDialogProps {
  title: string;
  question: Question;
  /** The last lines of the console. */
  context?: string;
  secret?: boolean;
  close(answer?: string): void;
}

function hintFor({ type, format }: Question): string | undefined {
  return format ? `A date as ${format.mask}, such as ${format.example}.` : typeHints[type];
}

export function InputDialog({ title, question, context, secret, close }: InputDialogProps): VNode {
  const text = useSignal('');
  return (
    <FormDialog
      title={title}
      verb="OK"
      cancelTitle="Cancel the run"
      onSubmit={() => close(text.value)}
      onCancel={close}
    >
      {context && <pre class="question-context">{context}</pre>}
      {question.complaint && <Callout kind="failure" text={question.complaint} />}
      <TextField
        label={question.prompt.trim() || 'Answer'}
        hint={hintFor(question)}
        maxLength={question.maxLength}
        secret={secret}
        autofocus
        value={text.value}
        onChange={(value) => (text.value = value)}
      />
    </FormDialog>
  );
}

export function askForTrust(
  dialogs: Dialogs,
  { file, database, effects }: { file: string; database: string; effects: readonly Effect[] },
  signal: AbortSignal,
): Promise<'once' | 'always' | undefined> {
  const detail = (
    <div class="effects" role="group" aria-label="What it can do" tabIndex={0}>
      {effectKinds.map((group) => (
        <EffectGroup {...group} effects={effects.filter(({ kind }) => kind === group.kind)} />
      ))}
    </div>
  );
  const choices = [
    { id: 'once', title: 'Run once' },
    { id: 'always', title: 'Trust and run' },
  ] as const;
  const text = `It can do more than read and print. None of this has been done yet. Connection: ${database}.`;
  return dialogs.choose({ title: `Do you trust ${baseName(file)}?`, text, detail, choices }, signal);
}

function EffectGroup({
  title,
  icon,
  effects,
}: (typeof effectKinds)[number] & { effects: readonly Effect[] }): VNode | null {
  if (effects.length === 0) return null;
  return (
    <div>
      <h3>
        <Icon icon={icon} /> {title}
      </h3>
      <ul>
        {effects.slice(0, MAX_EFFECTS_SHOWN).map(({ description, place }) => (
          <li>
            <span class="spacer">{description}</span>
            <span class="muted" title={place.file}>
              {shortPlace(place)}
            </span>
          </li>
        ))}
        {effects.length > MAX_EFFECTS_SHOWN && <li class="muted">And {effects.length - MAX_EFFECTS_SHOWN} more.</li>}
      </ul>
    </div>
  );
}
