import {
  foldService,
  type IndentContext,
  indentService,
  StreamLanguage,
  type StreamParser,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { Tag, tagHighlighter } from '@lezer/highlight';
import {
  blockRole,
  endsCommand,
  findPartner,
  indentationOf,
  scanLine,
  startState,
  tokenKinds,
  type ScanState,
  type Token,
} from '../../../engine/language/portable';

interface ParserState {
  scan: ScanState;
  tokens: readonly Token[];
  next: number;
}

// The prefix keeps our kinds apart from the names that CodeMirror gives a meaning of its own.
const tags = Object.fromEntries(tokenKinds.map((kind) => [`sqr-${kind}`, Tag.define()]));

const parser: StreamParser<ParserState> = {
  name: 'sqr',
  tokenTable: tags,
  startState: () => ({ scan: startState, tokens: [], next: 0 }),
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    if (stream.sol()) {
      ({ tokens: state.tokens, state: state.scan } = scanLine(stream.string, state.scan));
      state.next = 0;
    }
    const token = state.tokens[state.next];
    if (!token || token.from > stream.pos) {
      stream.pos = token?.from ?? stream.string.length;
      return null;
    }
    stream.pos = token.to;
    state.next++;
    return `sqr-${token.kind}`;
  },
  languageData: {
    commentTokens: { line: '!' },
    closeBrackets: { brackets: ['(', '[', '{', "'"] },
    wordChars: '-#$&',
    indentOnInput: /^\s*(?:end-[a-z]+|#?else|#end-?if|when[ -]|begin-(?:procedure|program|setup|heading|footing))$/i,
  },
};

/** With the indentation that they are about to get, when several lines are indented at once. */
function* linesAbove(context: IndentContext, line: number): Iterable<string> {
  for (let number = line - 1; number >= 1; number--) {
    const { from, text } = context.state.doc.line(number);
    yield ' '.repeat(context.lineIndent(from, -1)) + text.trimStart();
  }
}

function indentation(context: IndentContext, position: number): number | null {
  const line = context.state.doc.lineAt(position);
  const { text, from } = context.lineAt(position, 1);
  // Enter asks before it has broken the line, so that the part before the cursor is the line above.
  const broken = context.simulatedBreak === from;
  const found = indentationOf(text, function* () {
    if (broken) yield line.text.slice(0, from - line.from);
    yield* linesAbove(context, line.number);
  });
  if (!found) return null;
  return context.countColumn(found.like, found.like.search(/\S|$/)) + (found.deeper ? context.unit : 0);
}

function foldRange({ doc }: EditorState, lineStart: number): { from: number; to: number } | null {
  const line = doc.lineAt(lineStart);
  const role = blockRole(line.text);
  if (role?.part !== 'opener' || line.number === doc.lines) return null;
  const inside = findPartner(role, doc.iterLines(line.number + 1));
  return inside ? { from: line.to, to: doc.line(line.number + inside).to } : null;
}

/** After END-IF and its like, a select's column goes to the margin as soon as it is known for one. */
function columnRule({ doc }: EditorState, position: number): { indentOnInput: RegExp }[] {
  let above = doc.lineAt(position).number - 1;
  while (above >= 1 && /^\s*(?:!|$)/.test(doc.line(above).text)) above--;
  return above >= 1 && endsCommand(doc.line(above).text) ? [{ indentOnInput: /^\s+[a-z][\w.-]*[ (]?$/i }] : [];
}

export const sqrLanguage: Extension = [
  StreamLanguage.define(parser),
  syntaxHighlighting(tagHighlighter(Object.entries(tags).map(([name, tag]) => ({ tag, class: name })))),
  indentService.of(indentation),
  EditorState.languageData.of(columnRule),
  foldService.of(foldRange),
];
