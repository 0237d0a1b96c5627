// Ties one document's view to the workspace.
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { effect, untracked } from '@preact/signals';
import type { Hover, TextPoint } from '../../engine/language/portable';
import { sameBreakpoints } from './breakpoints';
import { breakpointGutter, breakpointsOf, setBreakpoints } from './codemirror/breakpoint-gutter';
import { completion } from './codemirror/completion';
import { hoverHelp } from './codemirror/hover';
import { pausedLine, setPausedLine } from './codemirror/paused-line';
import { sqrEditing, textEditing } from './codemirror/setup';
import { editBreakpoint, editorCommands, type EditorCommand } from './commands';
import type { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

export const KEYBOARD_HINT_ID = 'editor-keyboard-hint';

function commandKeys(workspace: Workspace): Extension {
  const bindings = Object.entries(editorCommands).flatMap(([name, command]) => {
    const run = (): boolean => (workspace.command(name as EditorCommand), true);
    return 'keys' in command ? [{ ...command.keys, run, scope: 'editor search-panel' }] : [];
  });
  return Prec.high(keymap.of(bindings));
}

function clickToDefinition(workspace: Workspace): Extension {
  const isMac = navigator.platform.startsWith('Mac');
  return [
    EditorView.clickAddsSelectionRange.of((event) => event.altKey),
    EditorView.domEventHandlers({
      click: (event) => void ((isMac ? event.metaKey : event.ctrlKey) && workspace.command('go-to-definition')),
    }),
  ];
}

async function helpAt(document: OpenDocument, workspace: Workspace, point: TextPoint): Promise<Hover | undefined> {
  const { text } = document.content.value.line(point.line);
  const hover = await workspace.assistant.hover(document, point);
  if (!hover) return undefined;
  const { column, length } = hover.place;
  const name = text.slice(column - 1, column - 1 + length);
  const value = await workspace.paused.value?.textOf(name, hover.scope);
  return value === undefined ? hover : { ...hover, code: `${hover.code} = ${value}` };
}

function sqrHelp(document: OpenDocument, workspace: Workspace): Extension {
  const { assistant, breakpoints, services } = workspace;
  const reported = <Result>(work: Promise<Result>): Promise<Result | undefined> =>
    work.catch((error: unknown) => void services.notices.fail(error));
  return [
    breakpointGutter(
      (line) => breakpoints.toggle(document.path.value, line),
      (line) => services.notices.attempt(editBreakpoint(document, workspace, line)),
    ),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) breakpoints.replace(document.path.value, breakpointsOf(state));
    }),
    pausedLine,
    sqrEditing,
    completion({
      complete: (point) => reported(assistant.complete(document, point)),
      loadTables: () => reported(assistant.loadTables(document)),
    }),
    hoverHelp((point) => reported(helpAt(document, workspace, point))),
    clickToDefinition(workspace),
  ];
}

export function extensionsFor(document: OpenDocument, text: string, workspace: Workspace): Extension {
  return [
    EditorView.contentAttributes.of(() => ({
      'aria-label': `Text of ${document.name.peek()}`,
      'aria-describedby': KEYBOARD_HINT_ID,
      tabindex: '0',
    })),
    commandKeys(workspace),
    document.isSqr ? sqrHelp(document, workspace) : lineNumbers(),
    textEditing(text, workspace.services.styleNonce),
  ];
}

/** Keeps the breakpoints and the paused line on show. Returns the way to stop. */
export function showDebugState(document: OpenDocument, { breakpoints, paused, links }: Workspace): () => void {
  return effect(() => {
    const { view, path, isSqr } = document;
    if (!isSqr) return;
    const lines = breakpoints.inFile(path.value);
    const place = paused.value?.place;
    const effects = [
      setPausedLine.of(place && links.lineIn(document, place)),
      ...(sameBreakpoints(lines, breakpointsOf(view.state)) ? [] : [setBreakpoints.of(lines)]),
    ];
    untracked(() => view.dispatch({ effects }));
  });
}
