import { randomUUID } from 'node:crypto';

/** What a question is answered with. */
export type AnswerKind = 'text' | 'approval';

/** The question that a run is waiting on. It takes one answer, and only one that is meant for it. */
export class OpenQuestion {
  private open: { readonly id: string; readonly kind: AnswerKind } | undefined;

  /** Gives the new question's id. */
  ask(kind: AnswerKind): string {
    this.open = { id: randomUUID(), kind };
    return this.open.id;
  }

  /** Whether this answer counts. One that names no question is meant for the open one. */
  take(kind: AnswerKind, id: string | undefined): boolean {
    if (this.open?.kind !== kind || (id !== undefined && id !== this.open.id)) return false;
    this.open = undefined;
    return true;
  }
}
