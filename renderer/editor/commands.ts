import { startCompletion } from '@codemirror/autocomplete';
import { indentSelection, redo, toggleComment, undo } from '@codemirror/commands';
import { foldAll, unfoldAll } from '@codemirror/language';
import { openSearchPanel } from '@codemirror/search';
import { activateHover, type EditorView } from '@codemirror/view';
import { askForText } from './ask-for-text';
import { nextProblem } from './codemirror/marks';
import { openReplace } from './codemirror/search-panel';
import type { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

type Action = (document: OpenDocument, workspace: Workspace) => unknown;

const onView =
  (command: (view: EditorView) => unknown): Action =>
  ({ view }) =>
    command(view);

function showHelp(view: EditorView): void {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ docChanged, selection }) => docChanged || selection !== undefined,
  });
}

export async function editBreakpoint({ path }: OpenDocument, workspace: Workspace, line: number): Promise<void> {
  const condition = await askForText(workspace.services.dialogs, {
    title: `Breakpoint on line ${line}`,
    label: 'Stop only if',
    hint: 'An SQR condition, such as &amount > 1000. Leave it empty to stop every time.',
    value: workspace.breakpoints.at(path.value, line)?.condition ?? '',
    verb: 'Set',
  });
  if (condition !== undefined) workspace.breakpoints.set(path.value, line, condition.trim() || undefined);
}

async function goToLine(document: OpenDocument, { services }: Workspace): Promise<void> {
  const label = `Line, from 1 to ${document.content.value.lines}`;
  const line = await askForText(services.dialogs, {
    title: 'Go to line',
    label,
    pattern: String.raw`\s*\d+\s*`,
    verb: 'Go',
  });
  if (line) document.reveal({ line: Number(line), column: 1 });
}

async function goToDefinition(document: OpenDocument, workspace: Workspace): Promise<void> {
  const place = await workspace.assistant.definition(document, document.cursor.value);
  if (place) await workspace.jumpTo(place);
}

/** With `keys` in CodeMirror's notation, where the editor binds them itself. */
export const editorCommands = {
  undo: { run: onView(undo) },
  redo: { run: onView(redo) },
  find: { run: onView(openSearchPanel) },
  replace: { run: onView(openReplace), keys: { key: 'Mod-h', mac: 'Mod-Alt-f' } },
  'go-to-line': { run: goToLine, keys: { key: 'Ctrl-g' } },
  'go-to-definition': { run: goToDefinition, keys: { key: 'F12' } },
  'go-back': { run: (_, workspace) => workspace.goBack(), keys: { key: 'Shift-F12' } },
  'next-file': { run: (_, workspace) => workspace.cycle(1), keys: { key: 'Ctrl-PageDown' } },
  'previous-file': { run: (_, workspace) => workspace.cycle(-1), keys: { key: 'Ctrl-PageUp' } },
  'next-problem': { run: onView(nextProblem), keys: { key: 'F8' } },
  'show-help': { run: onView(showHelp), keys: { key: 'F1' } },
  complete: { run: onView(startCompletion) },
  'load-tables': { run: (document, { assistant }) => assistant.loadTables(document) },
  'toggle-comment': { run: onView(toggleComment) },
  reindent: { run: onView(indentSelection) },
  'fold-all': { run: onView(foldAll) },
  'unfold-all': { run: onView(unfoldAll) },
  'toggle-breakpoint': {
    run: ({ path, cursor }, { breakpoints }) => breakpoints.toggle(path.value, cursor.value.line),
  },
  'edit-breakpoint': {
    run: (document, workspace) => editBreakpoint(document, workspace, document.cursor.value.line),
    keys: { key: 'Shift-F9' },
  },
} satisfies Record<string, { run: Action; keys?: { key: string; mac?: string } }>;

export type EditorCommand = keyof typeof editorCommands;
