import type { Command, CommandMenu } from '../../services/commands';
import type { Workbench } from '../workbench';
import { printCommand } from './report';

type Name = 'create' | 'open' | 'openFolder' | 'save' | 'saveAs' | 'saveAll' | 'close';

export function fileCommands({ workspace, files, reports, startup }: Workbench): Record<Name, Command> {
  const enabled = workspace.active.value !== undefined;
  const report = reports.active.value;
  // A browser keeps Mod+N and Mod+W to itself.
  const modifier = startup.desktop ? 'Mod' : 'Alt';
  const close = (): unknown =>
    report && (!enabled || document.activeElement?.closest('.reports-pane'))
      ? reports.close(report)
      : workspace.close();
  return {
    create: { title: 'New program', shortcut: `${modifier}+N`, run: () => workspace.create() },
    open: { title: 'Open…', shortcut: 'Mod+O', run: () => files.choose() },
    openFolder: { title: 'Open folder…', run: () => files.chooseFolder() },
    save: { title: 'Save', shortcut: 'Mod+S', enabled, run: () => workspace.save() },
    saveAs: { title: 'Save as…', shortcut: 'Mod+Shift+S', enabled, run: () => workspace.saveAs() },
    saveAll: { title: 'Save all', enabled, run: () => workspace.saveAll() },
    close: { title: 'Close tab', shortcut: `${modifier}+W`, enabled: enabled || report !== undefined, run: close },
  };
}

export function fileMenu(workbench: Workbench): CommandMenu {
  const { create, open, openFolder, save, saveAs, saveAll, close } = fileCommands(workbench);
  return {
    title: 'File',
    groups: [[create, open, openFolder], [save, saveAs, saveAll], [printCommand(workbench)], [close]],
  };
}
