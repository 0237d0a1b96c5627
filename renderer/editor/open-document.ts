import type { Extension, StateEffect, Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { batch, computed, signal, type Signal } from '@preact/signals';
import type { FileReport, TextPoint } from '../../engine/language/portable';
import type { FileContent, Stamp, TextFormat } from '../../main/host/contract/documents';
import { baseName, extensionOf } from '../ui/paths';
import { LineMap } from './line-map';

/** An include file may have any extension, so these are the ones that are known not to be SQR. */
const PLAIN_TEXT = new Set('bat csv dat err htm html ini json lis log md out sh sql txt xml'.split(' '));

/** What is known of the file behind a document. */
export type Origin = Omit<FileContent, 'text' | 'format'> & { readonly untitled: boolean };

export function offsetOf(doc: Text, { line, column }: TextPoint): number {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + Math.max(0, column - 1), to);
}

export function pointOf(doc: Text, offset: number): TextPoint {
  const { number, from } = doc.lineAt(offset);
  return { line: number, column: offset - from + 1 };
}

/** The smallest single change between two texts. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < most && old[from] === text[from]) from++;
  while (tail < most - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

/** One tab of the editor. It keeps its view, and with it the selection and the undo history, while it is not on show. */
export class OpenDocument {
  readonly path: Signal<string>;
  readonly name = computed(() => baseName(this.path.value));
  readonly isSqr: boolean;
  readonly view: EditorView;
  readonly content: Signal<Text>;
  readonly cursor = signal<TextPoint>({ line: 1, column: 1 });
  readonly format: Signal<TextFormat>;
  readonly origin: Signal<Origin>;
  readonly untitled = computed(() => this.origin.value.untitled);
  /** The file as it was last seen, which is not always the version that is being edited. */
  readonly diskStamp: Signal<Stamp>;
  readonly report = signal<FileReport | undefined>(undefined);
  /** Undefined when no file holds any text that the editor has had. */
  private readonly saved: Signal<Text | undefined>;
  readonly modified = computed(() => !this.saved.value?.eq(this.content.value));
  private scroll: StateEffect<unknown> | undefined;

  constructor(
    path: string,
    { text, format, ...origin }: FileContent & { untitled: boolean },
    extensions: (document: OpenDocument) => Extension,
  ) {
    this.path = signal(path);
    this.isSqr = !PLAIN_TEXT.has(extensionOf(path));
    this.format = signal(format);
    this.origin = signal(origin);
    this.diskStamp = signal(origin.stamp);
    const listener = EditorView.updateListener.of((update) => this.follow(update));
    this.view = new EditorView({ doc: text, extensions: [listener, extensions(this)] });
    this.content = signal(this.view.state.doc);
    this.saved = signal(this.view.state.doc);
  }

  lineText(line: number): string | undefined {
    const { doc } = this.view.state;
    return line >= 1 && line <= doc.lines ? doc.line(line).text : undefined;
  }

  /** The text that a run or the compiler must take in place of the file's. */
  unsavedText(): string | undefined {
    return this.modified.peek() || this.origin.peek().stamp === null ? this.content.peek().toString() : undefined;
  }

  /** It can be undone. The cursor stays on its line. */
  setText(text: string): void {
    const { state } = this.view;
    const doc = state.toText(text);
    const cursor = this.cursor.peek();
    const line = new LineMap(state.doc.toJSON(), doc.toJSON()).nearestNow(cursor.line);
    const selection = { anchor: offsetOf(doc, { ...cursor, line }) };
    this.view.dispatch({ changes: difference(state.doc.toString(), text), selection });
  }

  /** Notes that the file now holds `content`. */
  settle(content: Text, format: TextFormat, origin: Origin): void {
    batch(() => {
      this.saved.value = content;
      this.format.value = format;
      this.origin.value = origin;
      this.diskStamp.value = origin.stamp;
    });
  }

  /** Takes the file's present content. */
  reload({ text, format, ...origin }: FileContent): void {
    batch(() => {
      this.setText(text);
      this.settle(this.view.state.doc, format, { ...origin, untitled: false });
    });
  }

  /** Holds on to the editor's text, whatever has become of the file. */
  keepOverFile(): void {
    batch(() => {
      this.saved.value = undefined;
      this.origin.value = { ...this.origin.value, stamp: this.diskStamp.value };
    });
  }

  reveal(point: TextPoint): void {
    const anchor = offsetOf(this.view.state.doc, point);
    const inView = this.view.dom.isConnected && this.view.dom.clientHeight > 0;
    const how = inView ? { yMargin: this.view.dom.clientHeight / 4 } : ({ y: 'center' } as const);
    this.scroll = EditorView.scrollIntoView(anchor, { ...how, xMargin: 120 });
    this.view.dispatch({ selection: { anchor }, effects: this.scroll });
  }

  attach(box: HTMLElement): void {
    box.append(this.view.dom);
    this.view.dispatch({ effects: this.scroll });
  }

  /** The browser forgets how far an element was scrolled when it leaves the page. */
  detach(): void {
    this.scroll = this.view.scrollSnapshot();
    this.view.dom.remove();
  }

  private follow({ docChanged, selectionSet, changes, state }: ViewUpdate): void {
    if (docChanged) this.scroll = this.scroll?.map(changes);
    if (!docChanged && !selectionSet) return;
    batch(() => {
      this.content.value = state.doc;
      this.cursor.value = pointOf(state.doc, state.selection.main.head);
    });
  }
}
