import { Cable, DatabaseZap, FileCode, FilePlus, FileText, FolderOpen, Play, type IconNode } from 'lucide';
import type { VNode } from 'preact';
import logo from '../../../assets/icons/icon.svg';
import type { Sample } from '../../../engine';
import { isReportFile } from '../../reports/open-reports';
import { perform, type Command } from '../../services/commands';
import { showShortcut } from '../../services/shortcuts';
import { Icon } from '../../ui/icon';
import { baseName, folderOf } from '../../ui/paths';
import { databaseCommands } from '../menus/database';
import { fileCommands } from '../menus/file';
import type { Workbench } from '../workbench';
import './welcome.css';

const RECENT_FILES_SHOWN = 7;

export function Welcome({ workbench }: { workbench: Workbench }): VNode {
  const { files, notices, startup } = workbench;
  const file = fileCommands(workbench);
  const database = databaseCommands(workbench);
  const recent = files.recent.value.slice(0, RECENT_FILES_SHOWN);
  return (
    <div class="welcome">
      <div class="welcome-page">
        <div class="welcome-title">
          <img src={logo} alt="" width={60} height={60} />
          <div>
            <h2>Welcome to Squire</h2>
            <p class="muted">Write, run and debug SQR reports.</p>
          </div>
        </div>
        <div>
          <h3 class="caption">Start</h3>
          <Action icon={FilePlus} command={file.create} />
          <Action icon={FileCode} command={file.open} />
          <Action icon={FolderOpen} command={file.openFolder} />
          <Action icon={Cable} command={database.manage} />
          <Action icon={DatabaseZap} command={database.loadSample} />
          <h3 class="caption">Recent</h3>
          {recent.length === 0 && <p class="muted">No files yet.</p>}
          {recent.map((path) => (
            <button type="button" class="list-row" title={path} onClick={() => notices.attempt(files.open(path))}>
              <Icon icon={isReportFile(path) ? FileText : FileCode} />
              <span class="clipped">
                {baseName(path)} <small class="muted">{baseName(folderOf(path))}</small>
              </span>
            </button>
          ))}
        </div>
        <div>
          <h3 class="caption">Samples</h3>
          <ul class="gallery">
            {startup.samples.map((sample) => (
              <SampleCard
                sample={sample}
                onRun={() => notices.attempt(files.take({ action: 'run', file: sample.file }))}
              />
            ))}
          </ul>
        </div>
      </div>
    </div>
  );
}

function Action({ icon, command }: { icon: IconNode; command: Command }): VNode {
  return (
    <button type="button" class="list-row welcome-action" onClick={() => perform(command)}>
      <Icon icon={icon} />
      <span class="spacer">{command.title}</span>
      {command.shortcut && <kbd aria-hidden="true">{showShortcut(command.shortcut)}</kbd>}
    </button>
  );
}

function SampleCard({ sample, onRun }: { sample: Sample; onRun(): void }): VNode {
  return (
    <li>
      <button type="button" class="sample" onClick={onRun}>
        <strong>{sample.title}</strong>
        <span class="muted spacer">{sample.description}</span>
        <code>
          <Icon icon={Play} size={11} /> {baseName(sample.file)}
        </code>
      </button>
    </li>
  );
}
