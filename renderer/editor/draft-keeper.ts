import { effect } from '@preact/signals';
import { editorMessages } from '../../engine/base/portable';
import type { Services } from '../services/services';
import { explain } from '../ui/callout';
import type { OpenDocument } from './open-document';

/** The most typing that a crash can cost, in milliseconds: 1 to 5 seconds, as sending a long text can be felt. */
const draftDelay = (characters: number): number => Math.min(5000, Math.max(1000, characters / 100));

/** Keeps a copy of one document with the host for as long as it has unsaved edits. */
export class DraftKeeper {
  private keptAs: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A draft must never overtake its own removal. */
  private queue: Promise<void> = Promise.resolve();
  private readonly stopWatching: () => void;

  constructor(
    private readonly services: Services,
    private readonly document: OpenDocument,
  ) {
    this.stopWatching = effect(() => {
      const delay = draftDelay(document.content.value.length);
      void [document.origin.value, document.path.value];
      if (document.modified.value) this.timer ??= setTimeout(() => this.keep(), delay);
      else this.drop();
    });
  }

  /** Writes the draft without delay. */
  keep(): void {
    const { path, content, format, origin } = this.document;
    if (this.keptAs !== path.value) this.drop();
    this.cancelTimer();
    this.keptAs = path.value;
    const { stamp, untitled } = origin.value;
    const draft = { path: path.value, text: content.value.toString(), format: format.value, stamp, untitled };
    this.send(() => this.services.host.call('documents.keepDraft', draft));
  }

  /** The document is closed, and what was not saved is given up. */
  end(): Promise<void> {
    this.stopWatching();
    this.drop();
    return this.queue;
  }

  private drop(): void {
    const path = this.keptAs;
    this.cancelTimer();
    this.keptAs = undefined;
    if (path !== undefined) this.send(() => this.services.host.call('documents.dropDraft', { path }));
  }

  private cancelTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private send(call: () => Promise<void>): void {
    const fail = (error: unknown): void =>
      this.services.notices.fail(editorMessages.cannotKeepDraft(explain(error).text));
    this.queue = this.queue.then(call).catch(fail);
  }
}
