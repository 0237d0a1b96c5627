import { insertNewlineAndIndent, toggleComment } from '@codemirror/commands';
import { foldable, indentOnInput, indentRange, indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { parse } from '../../../engine/compiler/syntax';
import { breakpointGutter, breakpointsOf, setBreakpoints } from '../../../renderer/editor/codemirror/breakpoint-gutter';
import { sqrLanguage } from '../../../renderer/editor/codemirror/sqr-language';

const extensions = [sqrLanguage, breakpointGutter()];

/** `|` is the cursor. */
function stateOf(text) {
  return EditorState.create({
    doc: text.replace('|', ''),
    selection: { anchor: Math.max(0, text.indexOf('|')) },
    extensions,
  });
}

function after(command, text) {
  let state = stateOf(text);
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  const { head } = state.selection.main;
  return `${state.sliceDoc(0, head)}|${state.sliceDoc(head)}`;
}

describe('indentation', () => {
  it.each([
    ['begin-program|', '  '],
    ['  if #a > 1|', '    '],
    ['  if #a\n  else|', '    '],
    ['  if #a\n  end-if|', '  '],
    ['  while 1\n! note|', '    '],
    ['  declare-layout wide|', '    '],
    ['  let #a = 1 +\n      2|', '  '],
    ['  begin-select|', ''],
    ['begin-select\nname (+1,1)|', ''],
    ['begin-select\nname\n  do one|', '  '],
    ['begin-select\nname\nfrom t\nend-select|', '  '],
    ['  begin-document (1,1)|', ''],
    ['begin-document (1,1)\nWhile you wait|', ''],
    ['begin-sql\n  update t set a = case\n    when 1|', '    '],
  ])('after Enter in %j', (text, indent) => {
    expect(after(insertNewlineAndIndent, text)).toBe(text.replace('|', `\n${indent}|`));
  });

  it.each([
    ['name (+1,1)', 'name (+1,1)'],
    ['print_flag', 'print_flag'],
    ['count(*) &n', 'count(*) &n'],
    ['from t', 'from t'],
    ['print &a (1,1)', '  print &a (1,1)'],
    ['next-listing', '  next-listing'],
  ])('puts %j, typed after END-IF in a select, in its place', (typed, line) => {
    const doc = 'begin-select\na\n  if &a\n  end-if\n  ';
    let state = EditorState.create({
      doc,
      selection: { anchor: doc.length },
      extensions: [extensions, indentOnInput()],
    });
    for (const key of typed) state = state.update(state.replaceSelection(key), { userEvent: 'input.type' }).state;
    expect(state.doc.toJSON().at(-1)).toBe(line);
  });

  it('lines up blocks, and leaves paragraphs as they are', () => {
    const paragraphs = ['begin-select', '(case', 'when a then 1', 'else 2 end) &b', ' do one', 'from t', 'end-select'];
    const document = ['begin-document (1,1)', 'If so', '     else', 'end-document'];
    const expected = [
      ...['begin-program', '  evaluate #a', '    when = 1', '      if #b', '        show 1', '      else'],
      ...['        show 2', '      end-if', '    when-other', '      show 3', '  end-evaluate'],
    ];
    const rest = [...paragraphs, ...document, 'end-program'];
    const state = stateOf([...expected.map((line) => ` ${line.trim()}`), ...rest].join('\n'));
    const changes = indentRange(state, 0, state.doc.length);
    expect(state.update({ changes }).state.doc.toJSON()).toEqual([...expected, ...rest]);
  });

  it.each(readdirSync(assetPath('samples')).filter((name) => name.endsWith('.sqr')))(
    'keeps the meaning of %s',
    (name) => {
      const file = assetPath('samples', name);
      const meaning = ({ doc }) => {
        const overlays = new Map([[file, doc.toString()]]);
        const { program } = parse({ file, folder: assetPath('samples'), includeFolders: [], overlays });
        return JSON.stringify(program, (key, value) => (key === 'place' || key === 'end' ? undefined : value));
      };
      const state = EditorState.create({
        doc: readFileSync(file, 'utf8'),
        extensions: [extensions, indentUnit.of('\t')],
      });
      const indented = state.update({ changes: indentRange(state, 0, state.doc.length) }).state;
      expect(meaning(indented)).toBe(meaning(state));
    },
  );
});

it('comments a line out and in again', () => {
  expect(after(toggleComment, '  show| 1')).toBe('  ! show| 1');
  expect(after(toggleComment, '  !show| 1')).toBe('  show| 1');
});

it('folds each closed block up to its last line', () => {
  const lines = ['begin-program', 'if 1', 'if 2', 'show 1', 'end-if', 'end-if', 'while 1', 'show 2', 'end-program'];
  const state = stateOf([...lines, 'end-while'].join('\n'));
  const lastHidden = lines.map((_, index) => {
    const { from, to } = state.doc.line(index + 1);
    const range = foldable(state, from, to);
    return range ? state.doc.lineAt(range.to).number : 0;
  });
  expect(lastHidden).toEqual([8, 5, 4, 0, 0, 0, 0, 0, 0]);
});

it.each([
  ['a line put above', { from: 0, insert: 'x\n' }, [3]],
  ['Enter before its command', { from: 6, insert: '\n  ' }, [3]],
  ['Enter after its command', { from: 9, insert: '\n' }, [2]],
  ['its command retyped', { from: 6, to: 9, insert: 'new' }, [2]],
  ['the line above deleted', { from: 0, to: 4 }, [1]],
  ['the whole text replaced', { from: 0, to: 15, insert: 'top\none\n  two\nthree\nbottom' }, [3]],
  ['its own line deleted', { from: 4, to: 10 }, []],
])('a breakpoint follows %s', (_, changes, lines) => {
  const { state } = stateOf('one\n  two\nthree').update({ effects: setBreakpoints.of([{ line: 2, condition: '#a' }]) });
  expect(breakpointsOf(state.update({ changes }).state)).toEqual(lines.map((line) => ({ line, condition: '#a' })));
});
