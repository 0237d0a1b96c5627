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

/** It acts on the text field that has the focus, or else on the editor. A Mac has no other way to undo in a field. */
function historyCommand(workbench: Workbench, name: 'undo' | 'redo', title: string, shortcut: string): Command {
  const command = editorCommand(workbench, name, title, shortcut);
  const run = (): unknown => {
    if (document.activeElement?.matches('input, textarea')) return document.execCommand(name);
    return command.enabled && workbench.dialogs.open.value.length === 0 && command.run();
  };
  return { ...command, enabled: true, inDialogs: true, run };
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
  const inEditor = (command: Command): Command => ({ ...command, pane: 'editor' });
  return {
    title: 'Edit',
    groups: [
      [
        historyCommand(workbench, 'undo', 'Undo', 'Mod+Z'),
        historyCommand(workbench, 'redo', 'Redo', onMac ? 'Mod+Shift+Z' : 'Mod+Y'),
      ],
      [find, item('replace', 'Replace', onMac ? 'Mod+Alt+F' : 'Mod+H')],
      [
        item('go-to-line', 'Go to line…', 'Ctrl+G'),
        inEditor(item('go-to-definition', 'Go to definition', 'F12')),
        item('go-back', 'Go back', 'Shift+F12'),
        item('next-problem', 'Next problem', 'F8'),
        item('next-file', 'Next file', 'Ctrl+PageDown'),
        item('previous-file', 'Previous file', 'Ctrl+PageUp'),
      ],
      [
        item('complete', 'Complete', 'Ctrl+Space'),
        inEditor(item('toggle-comment', 'Comment or uncomment', 'Mod+/')),
        inEditor(item('reindent', 'Indent again')),
        item('fold-all', 'Fold all'),
        item('unfold-all', 'Unfold all'),
      ],
    ],
  };
}
