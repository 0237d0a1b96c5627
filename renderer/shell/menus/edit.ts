import type { EditorCommand } from '../../editor';
import type { Command, CommandMenu } from '../../services/commands';
import { onMac } from '../../services/shortcuts';
import type { Workbench } from '../workbench';

export function editorCommand(
  { workspace, welcoming }: Workbench,
  name: EditorCommand,
  title: string,
  shortcut?: string,
): Command {
  const enabled = workspace.active.value !== undefined && !welcoming.value;
  return { title, shortcut, localKeys: true, enabled, run: () => workspace.command(name) };
}

export function editMenu(workbench: Workbench): CommandMenu {
  const item = editorCommand.bind(undefined, workbench);
  const report = workbench.reports.active.value;
  const findInText = item('find', 'Find', 'Mod+F');
  const find: Command = {
    ...findInText,
    localKeys: false,
    enabled: findInText.enabled || report !== undefined,
    run: () => (findInText.enabled ? findInText.run() : report?.viewer.current?.find()),
  };
  // On the desktop these are the system's own items.
  const history = workbench.startup.desktop
    ? []
    : [[item('undo', 'Undo', 'Mod+Z'), item('redo', 'Redo', onMac ? 'Mod+Shift+Z' : 'Mod+Y')]];
  return {
    title: 'Edit',
    groups: [
      ...history,
      [find, item('replace', 'Replace', onMac ? 'Mod+Alt+F' : 'Mod+H')],
      [
        item('go-to-line', 'Go to line…', 'Ctrl+G'),
        item('go-to-definition', 'Go to definition', 'F12'),
        item('go-back', 'Go back', 'Shift+F12'),
        item('next-problem', 'Next problem', 'F8'),
        item('next-file', 'Next file', 'Ctrl+PageDown'),
        item('previous-file', 'Previous file', 'Ctrl+PageUp'),
      ],
      [
        item('complete', 'Complete', 'Ctrl+Space'),
        item('toggle-comment', 'Comment or uncomment', 'Mod+/'),
        item('reindent', 'Indent again'),
        item('fold-all', 'Fold all'),
        item('unfold-all', 'Unfold all'),
      ],
    ],
  };
}
