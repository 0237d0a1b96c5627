import { type Diagnostic, forEachDiagnostic, nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import type { FileReport } from '../../../engine/language/portable';
import { offsetOf } from '../open-document';

/** Selects the next underlined stretch, and has a screen reader say what is wrong with it. */
export function nextProblem(view: EditorView): void {
  nextDiagnostic(view);
  const said: string[] = [];
  forEachDiagnostic(view.state, ({ severity, message }, from) => {
    if (from === view.state.selection.main.from) said.push(`${severity}: ${message}`);
  });
  view.dispatch({ effects: EditorView.announce.of(said.join(' ') || 'No problems in this file.') });
}

/** Underlines the compiler's errors and warnings. */
export function showMarks(view: EditorView, marks: FileReport['marks']): void {
  const { doc } = view.state;
  const diagnostics = marks.map(({ place, severity, text, hint, code }): Diagnostic => {
    const from = offsetOf(doc, place);
    const to = offsetOf(doc, { ...place, column: place.column + place.length });
    return { from, to, severity, message: hint ? `${text}\n${hint}` : text, source: `SQR ${code}` };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
