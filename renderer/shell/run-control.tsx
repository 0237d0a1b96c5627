import { ChevronDown, Database, Play } from 'lucide';
import type { VNode } from 'preact';
import { perform } from '../services/commands';
import { MenuButton } from '../services/menu';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { baseName } from '../ui/paths';
import { connectionCommands, databaseCommands } from './menus/database';
import { runCommands } from './menus/program';
import type { Workbench } from './workbench';
import './run-control.css';

/** The Run button with the program that it will run, joined to the connection that it will use. */
export function RunControl({ workbench }: { workbench: Workbench }): VNode {
  const { launcher, connections } = workbench;
  // A click is never meant for the debugger's Continue.
  const run = { ...runCommands(workbench).run, run: () => launcher.run('run') };
  const file = launcher.target.value;
  const choice = launcher.choices.value?.connection;
  const connection = choice && connections.describe(choice);
  return (
    <span class="run-control">
      <Button
        look="primary"
        icon={Play}
        class="solid-icon"
        aria-label="Run"
        aria-disabled={!run.enabled}
        aria-keyshortcuts="F5"
        title={file === undefined ? 'Open a program to run it' : `${launcher.describe()} (F5)`}
        onClick={() => perform(run)}
      >
        Run {file !== undefined && <span class="clipped run-program">{baseName(file)}</span>}
      </Button>
      {connection && (
        <MenuButton
          class="connection-chip"
          data-color={connection.color === 'gray' ? undefined : connection.color}
          title="The database that this program runs against"
          groups={() => [connectionCommands(workbench), [databaseCommands(workbench).manage]]}
        >
          <Icon icon={Database} size={14} />
          <span class="visually-hidden">Connection: </span>
          <span class="clipped">{connection.title}</span>
          <Icon icon={ChevronDown} size={13} />
        </MenuButton>
      )}
    </span>
  );
}
