import logo from '../../../assets/icons/icon.svg';
import { perform, type Command, type CommandMenu } from '../../services/commands';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Palette } from '../palette';
import type { Workbench } from '../workbench';
import { databaseMenu } from './database';
import { editMenu, editorCommand } from './edit';
import { fileMenu } from './file';
import { programMenu } from './program';
import { reportMenu } from './report';
import { viewMenu } from './view';

export function allMenus(workbench: Workbench): CommandMenu[] {
  return [fileMenu, editMenu, viewMenu, programMenu, reportMenu, databaseMenu, helpMenu].map((make) => make(workbench));
}

export function paletteCommand(workbench: Workbench): Command {
  const choose = (): Promise<Command | undefined> =>
    workbench.dialogs.show((close) => <Palette menus={allMenus(workbench)} close={close} />);
  return { title: 'Find a command…', shortcut: 'Mod+K', run: async () => perform(await choose()) };
}

function helpMenu(workbench: Workbench): CommandMenu {
  const about: Command = { title: 'About Squire', run: () => showAbout(workbench) };
  return {
    title: 'Help',
    groups: [[paletteCommand(workbench), editorCommand(workbench, 'show-help', 'Help on this word', 'F1')], [about]],
  };
}

function showAbout({ dialogs, startup }: Workbench): Promise<unknown> {
  return dialogs.show((close) => (
    <Dialog
      title={`Squire ${startup.version}`}
      actions={
        <Button autofocus onClick={() => close()}>
          Close
        </Button>
      }
      onCancel={() => close()}
    >
      <img src={logo} alt="" width={56} height={56} />
      <p>An open replacement for SQR and SQRW, under the MIT licence. It is not affiliated with Oracle.</p>
      <p class="muted">
        The typefaces Inter and JetBrains Mono are under the SIL Open Font License, and the Lucide icons under the ISC
        licence.
      </p>
    </Dialog>
  ));
}
