import { batch, computed, signal } from '@preact/signals';
import { editorMessages, type Place } from '../../engine/base/portable';
import type { TextPoint } from '../../engine/language/portable';
import type { Draft, FileContent } from '../../main/host/contract/documents';
import type { Services } from '../services/services';
import { folderOf, joinPath } from '../ui/paths';
import { Assistant } from './assistant';
import { BreakpointList } from './breakpoints';
import { editorCommands, type EditorCommand } from './commands';
import { DeskKeeper } from './desk-keeper';
import { watchDisk } from './disk-watch';
import { extensionsFor, showDebugState } from './document-extensions';
import { DraftKeeper } from './draft-keeper';
import { FileKeys } from './file-keys';
import { NEW_PROGRAM, NEW_PROGRAM_CURSOR } from './new-program';
import { OpenDocument } from './open-document';
import { RunLinks } from './run-links';
import { askWhereToSave, askWhetherToSave, writeDocument } from './saving';

const NO_FILE = { stamp: null, faithful: true, bundled: false };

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
  readonly breakpoints = new BreakpointList((file, line) => this.find(file)?.lineText(line));
  readonly paused = signal<PausedAt | undefined>(undefined);
  /** Counts the times that the text was asked to take the keyboard. */
  readonly focusRequests = signal(0);
  readonly assistant: Assistant;
  readonly files: FileKeys;
  readonly links = new RunLinks(this);
  readonly desk = new DeskKeeper(this);
  readonly problems = computed(() => {
    const document = this.active.value;
    return document ? [...this.links.faultsOf(document), ...(document.report.value?.diagnostics ?? [])] : [];
  });
  private readonly attachments = new Map<OpenDocument, { drafts: DraftKeeper; stop(): void }>();
  private readonly jumpedFrom: Place[] = [];
  private readonly lookAtDisk: () => Promise<void>;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(readonly services: Services) {
    this.files = new FileKeys(services.host);
    this.assistant = new Assistant(services, this.documents, this.active, (document) =>
      this.links.faultsOf(document).filter(({ place }) => place.file === document.path.value),
    );
    this.lookAtDisk = watchDisk(services.host, this.documents);
  }

  find(path: string): OpenDocument | undefined {
    return this.documents.value.find((document) => this.files.isSameFile(document.path.value, path));
  }

  async open(path: string, point?: TextPoint): Promise<void> {
    const document = await this.load(path);
    this.show(document, point);
  }

  async create(): Promise<void> {
    const { folder, format } = await this.services.host.call('documents.blank');
    const names = this.documents.value.map(({ name }) => name.value);
    let number = 1;
    while (names.includes(`untitled-${number}.sqr`)) number++;
    // No other program has had this path, in any window, so it inherits nothing.
    const own = joinPath(folder, crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36));
    const document = this.add(joinPath(own, `untitled-${number}.sqr`), { ...NO_FILE, text: NEW_PROGRAM, format }, true);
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
    const { bundled } = document.origin.value;
    const path = await askWhereToSave(this.services, document, this.folder.value);
    if (path === undefined) return false;
    await this.files.learn(path);
    const replaced = this.files.isSameFile(path, document.path.value) ? undefined : this.find(path);
    if (replaced?.modified.value) return (this.services.notices.fail(editorMessages.openElsewhere(path)), false);
    if (!(await this.write(document, path))) return false;
    const removal = replaced && this.remove(replaced);
    if (bundled && this.folder.value === folderOf(document.path.value)) this.folder.value = undefined;
    this.rename(document, path);
    await removal;
    return true;
  }

  async saveAll(documents = this.documents.value): Promise<boolean> {
    for (const document of documents) if (document.modified.value && !(await this.save(document))) return false;
    return true;
  }

  async close(document = this.active.value): Promise<boolean> {
    if (!document || !(await this.mayClose([document]))) return false;
    await this.remove(document);
    return true;
  }

  /** Closes every document, once the user has said what becomes of unsaved edits. False if they cancelled. */
  async confirmCloseAll(): Promise<boolean> {
    if (!(await this.mayClose(this.documents.value))) return false;
    await this.desk.end();
    await Promise.all(this.documents.value.map((document) => this.remove(document)));
    return true;
  }

  /** The text that a run must take in place of its files. */
  overlays(): { path: string; text: string }[] {
    return this.documents.value.flatMap((document) => {
      const text = document.unsavedText();
      return text === undefined ? [] : [{ path: document.path.value, text }];
    });
  }

  /** Comes when the editor, the disk and the host agree, so that a run does what the window shows. */
  async settle(): Promise<void> {
    await this.saving;
    await Promise.all([this.lookAtDisk(), this.desk.sent]);
  }

  /** Takes the breakpoints that its file had while it was closed, by whatever path. */
  adoptBreakpoints({ path, content }: OpenDocument): void {
    batch(() => {
      for (const file of this.breakpoints.files.filter((one) => this.files.isSameFile(one, path.value)))
        this.breakpoints.findAgain(file, content.value.toJSON(), path.value);
    });
  }

  /** Closed files may have changed since their breakpoints were set. */
  async findBreakpointsAgain(): Promise<void> {
    for (const path of this.breakpoints.files.filter((file) => !this.find(file))) {
      const content = await this.services.host.call('documents.read', { path }).catch(() => undefined);
      if (content && !this.find(path)) this.breakpoints.findAgain(path, content.text.split('\n'));
    }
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

  show(document: OpenDocument, point?: TextPoint, focus = true): void {
    batch(() => {
      this.active.value = document;
      if (point) document.reveal(point);
      if (focus) this.focusRequests.value++;
    });
  }

  /** Gives a file a tab, without showing it. */
  async load(path: string): Promise<OpenDocument> {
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
    this.adoptBreakpoints(document);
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

  private rename(document: OpenDocument, to: string): void {
    const from = document.path.value;
    batch(() => {
      document.path.value = to;
      this.breakpoints.move(from, to);
      this.links.noteMove({ from, to });
      this.folder.value ??= folderOf(to);
    });
  }

  private async mayClose(documents: readonly OpenDocument[]): Promise<boolean> {
    const choice = await askWhetherToSave(this.services, documents);
    return choice === 'save' ? this.saveAll(documents) : choice === 'discard';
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
      if (document.untitled.value) {
        this.breakpoints.replace(document.path.value, []);
        this.links.noteMove({ from: document.path.value, to: undefined });
      }
      if (document.view.hasFocus) this.focusRequests.value++;
    });
    document.view.destroy();
    await attached.drafts.end();
  }
}
