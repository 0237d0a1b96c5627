import type { Signal } from '@preact/signals';
import type { Preferences } from '../../../main/host/contract/app';
import type { Command, CommandMenu } from '../../services/commands';
import type { Workbench } from '../workbench';

function toggle(title: string, shortcut: string | undefined, shown: Signal<boolean>, enabled: boolean): Command {
  return { title, shortcut, enabled, checked: shown.value, run: () => (shown.value = !shown.value) };
}

export function paneCommands({
  panes,
  editing,
  welcoming,
}: Workbench): Record<'sidebar' | 'panel' | 'reports' | 'welcome', Command> {
  const enabled = editing.value && !welcoming.value;
  return {
    sidebar: toggle('Side bar', 'Mod+B', panes.sidebar, enabled),
    panel: toggle('Console', 'Mod+J', panes.panelShown, enabled),
    reports: toggle('Report pane', 'Mod+\\', panes.reports, enabled),
    welcome: toggle('Welcome page', undefined, panes.welcome, panes.welcome.value || !welcoming.value),
  };
}

export function viewMenu(workbench: Workbench): CommandMenu {
  const { appearance, workspace, reports } = workbench;
  const theme = (name: Preferences['theme'], title: string): Command => ({
    title,
    checked: appearance.theme.value === name,
    run: () => appearance.setTheme(name),
  });
  const focus: Command[] = [
    {
      title: 'Go to the editor',
      shortcut: 'Mod+1',
      enabled: !!workspace.active.value,
      run: () => workspace.focusRequests.value++,
    },
    {
      title: 'Go to the report',
      shortcut: 'Mod+2',
      enabled: !!reports.active.value,
      run: () => reports.active.value?.viewer.current?.focus(),
    },
  ];
  return {
    title: 'View',
    groups: [
      Object.values(paneCommands(workbench)),
      focus,
      [theme('system', 'System theme'), theme('light', 'Light theme'), theme('dark', 'Dark theme')],
    ],
  };
}
