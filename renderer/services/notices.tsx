import { signal } from '@preact/signals';
import { CircleAlert, CircleCheck, LoaderCircle, TriangleAlert, X } from 'lucide';
import type { VNode } from 'preact';
import { Button, IconButton } from '../ui/button';
import { explain } from '../ui/callout';
import { Icon } from '../ui/icon';
import './notices.css';

const NOTICE_MILLISECONDS = 6000;
const BUSY_MILLISECONDS = 500;
const MAX_NOTICES = 4;

const icons = { done: CircleCheck, busy: LoaderCircle, warning: TriangleAlert, failure: CircleAlert };

export interface Notice {
  readonly kind: 'done' | 'busy' | 'warning' | 'failure';
  readonly text: string;
  readonly hint?: string;
  readonly action?: { readonly title: string; run(): void };
}

/** Short messages in a corner. Good news fades; a failure stays until it is dismissed. */
export class Notices {
  readonly shown = signal<readonly Notice[]>([]);

  tell(text: string, action?: Notice['action']): void {
    const notice: Notice = { kind: 'done', text, action };
    this.add(notice);
    setTimeout(() => this.dismiss(notice), NOTICE_MILLISECONDS);
  }

  warn(text: string): void {
    this.add({ kind: 'warning', text });
  }

  /** Shows the text if the work takes a while. */
  async during<Result>(text: string, work: Promise<Result>): Promise<Result> {
    const notice: Notice = { kind: 'busy', text };
    const timer = setTimeout(() => this.add(notice), BUSY_MILLISECONDS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      this.dismiss(notice);
    }
  }

  /** Takes what was thrown, or an entry of the message catalogue. */
  fail(failure: unknown): void {
    this.add({ kind: 'failure', ...explain(failure) });
  }

  /** For work that nobody awaits: its failure becomes a notice. */
  attempt(work: unknown): void {
    Promise.resolve(work).catch((error: unknown) => this.fail(error));
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.value.filter((other) => other !== notice);
  }

  private add(notice: Notice): void {
    const others = this.shown.peek().filter(({ text }) => text !== notice.text);
    this.shown.value = [...others, notice].slice(-MAX_NOTICES);
  }
}

export function NoticeList({ notices }: { notices: Notices }): VNode {
  return (
    <section class="notices" aria-label="Notices" aria-live="polite">
      {notices.shown.value.map((notice) => (
        <div key={notice} class={`notice notice-${notice.kind}`} role={notice.kind === 'failure' ? 'alert' : undefined}>
          <Icon icon={icons[notice.kind]} />
          <div class="notice-text">
            <p>{notice.text}</p>
            {notice.hint && <p class="muted">{notice.hint}</p>}
          </div>
          {notice.action && <Button onClick={notice.action.run}>{notice.action.title}</Button>}
          <IconButton icon={X} label="Dismiss" onClick={() => notices.dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
