import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  startCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Completions, TextPoint } from '../../../engine/language/portable';
import { offsetOf, pointOf } from '../open-document';

const LOWEST_BOOST = -99;

export interface CompletionSource {
  complete(point: TextPoint): Promise<Completions | undefined>;
  loadTables(): Promise<unknown>;
}

function offerToLoadTables(source: CompletionSource): Completion {
  const apply = (view: EditorView): void => void source.loadTables().then(() => startCompletion(view));
  return { label: 'Load tables and columns…', detail: 'connects to the database', type: 'table', apply };
}

async function offer(source: CompletionSource, context: CompletionContext): Promise<CompletionResult | null> {
  const { explicit, state, pos } = context;
  if (!explicit && !context.matchBefore(/(?:[$#&{]|[a-z_][\w-]*\.?)$/i)) return null;
  const point = pointOf(state.doc, pos);
  const found = await source.complete(point);
  if (!found) return null;
  if (found.wantsTables) return explicit ? { from: pos, options: [offerToLoadTables(source)], filter: false } : null;
  const from = offsetOf(state.doc, { ...point, column: found.from });
  const options = found.items.map(({ kind, label, detail, summary, isBuiltIn }) => {
    return { type: kind, label, detail, info: summary, boost: isBuiltIn ? LOWEST_BOOST : 0 };
  });
  // The host narrows a long list of tables by what is typed, so that one is asked for again.
  const validFor = found.items[0]?.kind === 'table' ? undefined : /^[$#&]?[\w-]+$/;
  return { from, options, validFor };
}

/** A list that opens by itself chooses nothing, so that Enter still ends the line; Tab takes its first entry. */
export function completion(source: CompletionSource): Extension {
  return autocompletion({
    override: [(context) => offer(source, context)],
    maxRenderedOptions: 50,
    selectOnOpen: false,
    interactionDelay: 0,
  });
}
