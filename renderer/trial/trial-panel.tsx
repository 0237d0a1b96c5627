import { useSignal } from '@preact/signals';
import { FileMinus, FilePen, FilePlus, FileSymlink, FlaskConical } from 'lucide';
import type { VNode } from 'preact';
import type { Place, TrialFile, TrialResult } from '../../engine';
import type { Dialogs } from '../services/dialogs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ListBox, type ListRow } from '../ui/list-box';
import { baseName } from '../ui/paths';
import { FileText } from './file-text';
import { Summary } from './summary';
import './trial-panel.css';

const icons = { created: FilePlus, replaced: FilePen, appended: FilePen, renamed: FileSymlink, deleted: FileMinus };

type Entry = TrialFile | 'summary';

function rowOf(entry: Entry): ListRow {
  if (entry === 'summary') return { title: 'Summary', icon: FlaskConical };
  return { title: baseName(entry.path), icon: icons[entry.change] };
}

/** The panel has room for only a few records. */
function FileDialog({ file, close }: { file: TrialFile; close(): void }): VNode {
  const actions = (
    <Button look="primary" type="submit">
      Close
    </Button>
  );
  return (
    <Dialog title={file.path} class="trial-dialog" actions={actions} onSubmit={close} onCancel={close}>
      <FileText file={file} />
    </Dialog>
  );
}

interface TrialPanelProps {
  trial: TrialResult;
  dialogs: Dialogs;
  onOpen(place: Place): void;
}

/** What a real run would have done, and the files that it would have left. */
export function TrialPanel({ trial, dialogs, onOpen }: TrialPanelProps): VNode {
  const chosen = useSignal<Entry>('summary');
  const entries: Entry[] = ['summary', ...trial.files];
  const index = Math.max(0, entries.indexOf(chosen.value));
  const entry = entries[index]!;
  const enlarge = (): void => {
    if (entry !== 'summary') void dialogs.show((close) => <FileDialog file={entry} close={close} />);
  };
  return (
    <div class="trial">
      {trial.files.length > 0 && (
        <ListBox
          label="Results of the trial"
          items={entries}
          describe={rowOf}
          selected={index}
          onSelect={(next) => (chosen.value = next)}
          onActivate={enlarge}
        />
      )}
      {entry === 'summary' ? (
        <Summary trial={trial} onOpen={onOpen} />
      ) : (
        <FileText key={entry.path} file={entry} onEnlarge={enlarge} />
      )}
    </div>
  );
}
