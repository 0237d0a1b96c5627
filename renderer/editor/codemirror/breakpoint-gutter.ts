import {
  type ChangeSet,
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { type EditorView, gutter, GutterMarker, lineNumbers } from '@codemirror/view';
import { LineMap } from '../line-map';

export interface LineBreakpoint {
  readonly line: number;
  readonly condition?: string;
}

class BreakpointMarker extends GutterMarker {
  constructor(readonly condition: string | undefined) {
    super();
  }

  override toDOM(): Node {
    const dot = document.createElement('div');
    dot.className = this.condition ? 'breakpoint-dot conditional' : 'breakpoint-dot';
    dot.title = this.condition ? `Stops if ${this.condition}` : 'Breakpoint';
    return dot;
  }
}

export const setBreakpoints = StateEffect.define<readonly LineBreakpoint[]>();

function markersFor(state: EditorState, breakpoints: readonly LineBreakpoint[]): RangeSet<BreakpointMarker> {
  const ranges = breakpoints
    .filter(({ line }) => line <= state.doc.lines)
    .map(({ line, condition }) => new BreakpointMarker(condition).range(state.doc.line(line).from));
  return RangeSet.of(ranges, true);
}

/** Whether lines were replaced by other lines, as by a paste over them, or by the file's version on disk. */
function replacesLines(changes: ChangeSet, before: Text): boolean {
  let replaces = false;
  changes.iterChanges((from, to, _fromNow, _toNow, inserted) => {
    replaces ||= inserted.lines > 1 && before.lineAt(from).to < to;
  });
  return replaces;
}

function followText(before: EditorState, after: EditorState): LineBreakpoint[] {
  const map = new LineMap(before.doc.toJSON(), after.doc.toJSON());
  return breakpointsOf(before).flatMap(({ line, condition }) => {
    const now = map.lineNow(line);
    return now === undefined ? [] : [{ line: now, condition }];
  });
}

const markers = StateField.define<RangeSet<BreakpointMarker>>({
  create: () => RangeSet.empty,
  update(current, { effects, docChanged, changes, startState, state }) {
    const set = effects.findLast((effect) => effect.is(setBreakpoints));
    if (set) return markersFor(state, set.value);
    if (!docChanged || current.size === 0) return current;
    if (replacesLines(changes, startState.doc)) return markersFor(state, followText(startState, state));
    // Each follows its line's first character, so that Enter before the command takes the breakpoint along.
    const moved = new Map<number, LineBreakpoint>();
    for (const { line, condition } of breakpointsOf(startState)) {
      const { from, to, text } = startState.doc.line(line);
      const start = from + text.search(/\S|$/);
      const position = changes.mapPos(start, 1);
      const deleted = start < to && changes.mapPos(to, -1) <= position && state.doc.lines < startState.doc.lines;
      const now = state.doc.lineAt(position).number;
      if (!deleted) moved.set(now, { line: now, condition });
    }
    return markersFor(state, [...moved.values()]);
  },
});

export function breakpointsOf(state: EditorState): LineBreakpoint[] {
  const found: LineBreakpoint[] = [];
  for (const cursor = state.field(markers).iter(); cursor.value; cursor.next()) {
    found.push({ line: state.doc.lineAt(cursor.from).number, condition: cursor.value.condition });
  }
  return found;
}

/** The breakpoints' margin and the line numbers. A click on either toggles; the other button asks for a condition. */
export function breakpointGutter(toggle: (line: number) => void, editCondition: (line: number) => void): Extension {
  const on = (action: (line: number) => void) => (view: EditorView, block: { from: number }) => {
    action(view.state.doc.lineAt(block.from).number);
    return true;
  };
  const domEventHandlers = { click: on(toggle), contextmenu: on(editCondition) };
  return [
    markers,
    gutter({
      class: 'breakpoint-gutter',
      markers: (view) => view.state.field(markers),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
  ];
}
