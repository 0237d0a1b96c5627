import { batch, computed, signal } from '@preact/signals';
import { editorMessages, type Place } from '../../engine/base/portable';
import type { TextPoint } from '../../engine/language/portable';
import type { Draft, FileContent } from '../../main/host/contract/documents';
import type { Services } from '../services/services';
import { folderOf, joinPath } from '../ui/paths';
import { Assistant } from './assistant';
import { BreakpointList } from './breakpoints';
import { editorCommands, type EditorCommand } from './commands';
import { watchDisk } from './disk-watch';
import { extensionsFor, showDebugState } from './document-extensions';
import { DraftKeeper } from './draft-keeper';
import { EditTrail } from './edit-trail';
import { FileKeys } from './file-keys';
import { NEW_PROGRAM, NEW_PROGRAM_CURSOR } from './new-program';
import { OpenDocument } from './open-document';
import { askWhetherToSave, writeDocument } from './saving';

const NO_FILE = { stamp: null, faithful: true, bundled: false };
const sourceFiles = { name: 'SQR source', extensions: ['sqr', 'sqc'] };

/** Where the debugger stands. */
export interface PausedAt {
  readonly place: Place;
  /** A variable's value, if the paused code can see that variable. */
  textOf(name: string, scope: string | undefined): Promise<string | undefined>;
}

/** The open documents, and all that the window's commands do with them. */
export class Workspace {
  readonly documents = signal<readonly OpenDocument[]>([]);
  readonly active = signal<OpenDocument | undefined>(undefined);
  /** The root of the folder tree. */
  readonly folder = signal<string | undefined>(undefined);
  readonly breakpoints = new BreakpointList();
  readonly paused = signal<PausedAt | undefined>(undefined);
  /** Counts the times that the text was asked to take the keyboard. */
  readonly focusRequests = signal(0);
  readonly assistant: Assistant;
  readonly files: FileKeys;
  readonly problems = computed(() => this.active.value?.report.value?.diagnostics ?? []);
  /** The cursor, on its line as the last run knew it. */
  readonly cursor = computed((): Place | undefined => {
    const document = this.active.value;
    const point = document?.cursor.value;
    void this.lastRun.value;
    return point && { file: document.path.value, ...point, line: document.trail.lineThen(point.line), length: 0 };
  });
  private readonly lastRun = signal<{ readonly program: string } | undefined>(undefined);
  private readonly attachments = new Map<OpenDocument, { drafts: DraftKeeper; stop(): void }>();
  private readonly jumpedFrom: Place[] = [];
  private saving: Promise<unknown> = Promise.resolve();

  constructor(readonly services: Services) {
    this.files = new FileKeys(services.host);
    this.assistant = new Assistant(services, this.documents, this.active);
    watchDisk(services.host, this.documents);
  }

  find(path: string): OpenDocument | undefined {
    return this.documents.value.find((document) => this.files.isSameFile(document.path.value, path));
  }

  async open(path: string, point?: TextPoint): Promise<void> {
    const document = await this.load(path);
    this.show(document, point);
  }

  /** Opens a place that a run has named, allowing for the edits since it started. */
  async openFromRun(place: Place, { focus } = { focus: true }): Promise<void> {
    const document = await this.load(place.file);
    this.show(document, { ...place, line: document.trail.lineNow(place.line) }, focus);
  }

  async create(): Promise<void> {
    const { folder, format } = await this.services.host.call('documents.blank');
    const pathFor = (number: number): string => joinPath(folder, `untitled-${number}.sqr`);
    let number = 1;
    while (this.find(pathFor(number))) number++;
    const document = this.add(pathFor(number), { ...NO_FILE, text: NEW_PROGRAM, format }, true);
    this.show(document, NEW_PROGRAM_CURSOR);
  }

  openFolder(path: string): void {
    this.folder.value = path;
  }

  /** Reopens the edits that were unsaved when Squire last ended without being closed. */
  async recover(): Promise<void> {
    const { host, notices } = this.services;
    const { drafts, faults } = await host.call('documents.drafts');
    for (const fault of faults) notices.fail(fault);
    for (const draft of drafts) await this.restore(draft);
    const names = drafts.map(({ path }) => this.find(path)?.name.value);
    if (drafts.length > 0) notices.tell(`Recovered unsaved edits to ${names.join(', ')}.`);
  }

  /** These give false if the user chose not to save. */
  async save(document = this.active.value): Promise<boolean> {
    if (!document) return false;
    const { untitled, bundled, stamp } = document.origin.value;
    if (untitled || bundled) return this.saveAs(document);
    const isOnDisk = !document.modified.value && stamp !== null && stamp === document.diskStamp.value;
    return isOnDisk || this.write(document, document.path.value);
  }

  async saveAs(document = this.active.value): Promise<boolean> {
    if (!document) return false;
    const { untitled, bundled } = document.origin.value;
    const folder = untitled || bundled ? undefined : folderOf(document.path.value);
    const title = bundled ? 'Save a copy of the sample' : 'Save as';
    const filter = document.isSqr ? sourceFiles : undefined;
    const path = await this.services.pickFile({ mode: 'save', title, folder, name: document.name.value, filter });
    if (path === undefined) return false;
    await this.files.learn(path);
    const replaced = this.files.isSameFile(path, document.path.value) ? undefined : this.find(path);
    if (replaced?.modified.value) return (this.services.notices.fail(editorMessages.openElsewhere(path)), false);
    if (!(await this.write(document, path))) return false;
    if (replaced) await this.remove(replaced);
    if (bundled && this.folder.value === folderOf(document.path.value)) this.folder.value = undefined;
    this.rename(document, path);
    return true;
  }

  async saveAll(documents = this.documents.value): Promise<boolean> {
    for (const document of documents) if (document.modified.value && !(await this.save(document))) return false;
    return true;
  }

  async close(document = this.active.value): Promise<boolean> {
    return document !== undefined && this.closeEach([document]);
  }

  /** Closes every document, once the user has said what becomes of unsaved edits. False if they cancelled. */
  confirmCloseAll(): Promise<boolean> {
    return this.closeEach(this.documents.value);
  }

  /** The text that a run must take in place of its files. */
  overlays(): { path: string; text: string }[] {
    return this.documents.value.flatMap((document) => {
      const text = document.unsavedText();
      return text === undefined ? [] : [{ path: document.path.value, text }];
    });
  }

  /** The run's lines are those of this moment. */
  runStarted(program: string): void {
    for (const document of this.documents.value) document.trail = new EditTrail(document.content.value);
    this.lastRun.value = { program };
  }

  /** A run that went well shows that the user lets its program connect, and that the logon works. */
  runEnded(succeeded: boolean): void {
    if (succeeded && this.lastRun.value) this.assistant.connected.add(this.lastRun.value.program);
  }

  /** Moves along the tabs. */
  cycle(step: 1 | -1): void {
    const documents = this.documents.value;
    const next = documents.at((documents.indexOf(this.active.value!) + step) % documents.length);
    if (next) this.show(next);
  }

  command(name: EditorCommand): void {
    const document = this.active.value;
    if (!document) return;
    if (!document.view.dom.contains(window.document.activeElement)) document.view.focus();
    this.services.notices.attempt(editorCommands[name].run(document, this));
  }

  /** Opens a place, and remembers the way back. */
  jumpTo(place: Place): Promise<void> {
    const from = this.active.value;
    if (from) this.jumpedFrom.push({ file: from.path.value, ...from.cursor.value, length: 0 });
    return this.open(place.file, place);
  }

  async goBack(): Promise<void> {
    const place = this.jumpedFrom.pop();
    if (place) await this.open(place.file, place);
  }

  private show(document: OpenDocument, point?: TextPoint, focus = true): void {
    batch(() => {
      this.active.value = document;
      if (point) document.reveal(point);
      if (focus) this.focusRequests.value++;
    });
  }

  private async load(path: string): Promise<OpenDocument> {
    const isOpenByThisPath = this.documents.value.some((document) => document.path.value === path);
    if (!isOpenByThisPath) await this.files.learn(path);
    const open = this.find(path);
    if (open) return open;
    const content = await this.services.host.call('documents.read', { path });
    return this.find(path) ?? this.add(path, content, false);
  }

  private add(path: string, content: FileContent, untitled: boolean): OpenDocument {
    const document = new OpenDocument(path, { ...content, untitled }, (made) =>
      extensionsFor(made, content.text, this),
    );
    const drafts = new DraftKeeper(this.services, document);
    this.attachments.set(document, { drafts, stop: showDebugState(document, this) });
    this.documents.value = [...this.documents.value, document];
    if (!untitled) this.folder.value ??= folderOf(path);
    return document;
  }

  private async restore({ path, text, format, stamp, untitled }: Draft): Promise<void> {
    const withoutFile = (): OpenDocument => this.add(path, { ...NO_FILE, text: '', format }, untitled);
    const document = untitled ? withoutFile() : await this.load(path).catch(withoutFile);
    document.setText(text);
    if (document.modified.value) {
      document.origin.value = { ...document.origin.value, stamp };
      this.attachments.get(document)?.drafts.keep();
    } else await this.services.host.call('documents.dropDraft', { path });
    this.active.value ??= document;
  }

  /** One at a time, or the second of two quick saves would take the first for another program's. */
  private write(document: OpenDocument, path: string): Promise<boolean> {
    const written = this.saving.then(() => writeDocument(this.services, document, path));
    this.saving = written.catch(() => undefined);
    return written;
  }

  private rename(document: OpenDocument, path: string): void {
    const lines = this.breakpoints.inFile(document.path.value);
    batch(() => {
      this.breakpoints.replace(document.path.value, []);
      this.breakpoints.replace(path, lines);
      document.path.value = path;
      this.folder.value ??= folderOf(path);
    });
  }

  private async closeEach(documents: readonly OpenDocument[]): Promise<boolean> {
    const choice = await askWhetherToSave(this.services, documents);
    if (choice === undefined || (choice === 'save' && !(await this.saveAll(documents)))) return false;
    await Promise.all(documents.map((document) => this.remove(document)));
    return true;
  }

  private async remove(document: OpenDocument): Promise<void> {
    const attached = this.attachments.get(document);
    if (!attached) return;
    const at = this.documents.value.indexOf(document);
    const others = this.documents.value.toSpliced(at, 1);
    this.attachments.delete(document);
    attached.stop();
    batch(() => {
      this.documents.value = others;
      if (this.active.value === document) this.active.value = others[at] ?? others.at(-1);
      if (document.view.hasFocus) this.focusRequests.value++;
    });
    document.view.destroy();
    await attached.drafts.end();
  }
}
