import type { Text } from '@codemirror/state';
import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { applicationMessages, type Place } from '../../engine/base/portable';
import {
  isSectionEdge,
  type Completions,
  type Excerpt,
  type FileReport,
  type Hover,
  type TextPoint,
} from '../../engine/language/portable';
import type { EditorRequest } from '../../main/host/contract/language';
import { HostError } from '../host/client';
import type { Services } from '../services/services';
import { askForText } from './ask-for-text';
import { showMarks } from './codemirror/marks';
import type { OpenDocument } from './open-document';

const CHECK_DELAY_MILLISECONDS = 350;

/** The section around a point. */
function excerptAt(doc: Text, { line }: TextPoint): Excerpt {
  let [first, last] = [Math.min(line, doc.lines), Math.min(line, doc.lines)];
  while (first > 1 && !isSectionEdge(doc.line(first).text)) first--;
  while (last < doc.lines && !isSectionEdge(doc.line(last).text)) last++;
  return { firstLine: first, text: doc.sliceString(doc.line(first).from, doc.line(last).to) };
}

/** The editor's side of the language service. It checks the active document whenever typing rests. */
export class Assistant {
  /** The number of tables that completion knows, by program. */
  readonly tableCounts = signal<ReadonlyMap<string, number>>(new Map());
  /** Programs that the user has run, so that their database may be asked unbidden, once. */
  readonly connected = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private checking = false;
  private outdated = false;

  constructor(
    private readonly services: Services,
    private readonly documents: ReadonlySignal<readonly OpenDocument[]>,
    private readonly active: ReadonlySignal<OpenDocument | undefined>,
    /** What a run has found there, which the compiler cannot. */
    private readonly runMarks: (document: OpenDocument) => FileReport['marks'],
  ) {
    let shown: OpenDocument | undefined;
    effect(() => {
      for (const { content, path, origin } of documents.value) void [content.value, path.value, origin.value];
      this.recheck(active.value === shown ? CHECK_DELAY_MILLISECONDS : 0);
      shown = active.value;
    });
    // An include file or a connection's flags may have changed while the user was away.
    window.addEventListener('focus', () => this.recheck());
  }

  recheck(delay: number = CHECK_DELAY_MILLISECONDS): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.services.notices.attempt(this.check()), delay);
  }

  async complete(document: OpenDocument, point: TextPoint): Promise<Completions> {
    const question = { ...this.about(document, false), ...point, excerpt: excerptAt(document.content.peek(), point) };
    const found = await this.services.host.call('language.complete', question);
    if (!found.wantsTables || !this.connected.delete(programOf(document))) return found;
    // The user did not ask, so a failure is no news to them.
    await this.readTables(document).catch(() => undefined);
    return this.complete(document, point);
  }

  hover(document: OpenDocument, point: TextPoint): Promise<Hover | undefined> {
    return this.services.host.call('language.hover', { ...this.about(document), ...point });
  }

  definition(document: OpenDocument, point: TextPoint): Promise<Place | undefined> {
    return this.services.host.call('language.definition', { ...this.about(document), ...point });
  }

  /** Asks for the connection's password, if that is wanted. */
  async loadTables(document: OpenDocument): Promise<void> {
    try {
      await this.readTables(document);
    } catch (error) {
      if (!(error instanceof HostError) || error.code !== applicationMessages.tablesNeedPassword().code) throw error;
      const question = { title: 'Log on', label: 'Password', verb: 'Load tables', secret: true };
      const password = await askForText(this.services.dialogs, question);
      if (password !== undefined) await this.readTables(document, password);
    }
  }

  private async readTables(document: OpenDocument, password?: string): Promise<void> {
    // The last report may be older than a Save As.
    const { program } = await this.services.host.call('language.check', this.about(document));
    const count = await this.services.host.call('language.loadTables', { program, password });
    this.tableCounts.value = new Map(this.tableCounts.value).set(program, count);
  }

  private about(document: OpenDocument, withTexts = true): EditorRequest {
    const sources = this.documents.peek().filter(({ isSqr }) => isSqr);
    return {
      file: document.path.peek(),
      open: sources.map((one) => ({ path: one.path.peek(), text: withTexts ? one.unsavedText() : undefined })),
    };
  }

  /** One at a time: edits made during a check lead to one more, not to a queue. */
  private async check(): Promise<void> {
    const document = this.active.peek();
    this.outdated = this.checking;
    if (this.checking || !document?.isSqr) return;
    this.checking = true;
    try {
      const content = document.content.peek();
      const report = await this.services.host.call('language.check', this.about(document));
      if (document.content.peek() !== content) return;
      showMarks(document.view, [...report.marks, ...this.runMarks(document)]);
      document.report.value = report;
    } finally {
      this.checking = false;
      if (this.outdated) this.recheck();
    }
  }
}

/** The program that a document is, or is included by. */
export function programOf({ report, path }: OpenDocument): string {
  return report.value?.program ?? path.value;
}
