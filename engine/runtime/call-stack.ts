import { SqrError } from '../base/messages/diagnostic';
import { runtimeMessages } from '../base/messages/runtime';

export const MAX_DO_DEPTH = 5000;

const tooDeep = (): SqrError => new SqrError(runtimeMessages.tooDeep(MAX_DO_DEPTH));

/**
 * The running sections, outermost first. A section is its index in the program, and a site an index into the
 * generated program's places. An error leaves the stack as it was, so that the chain can be told afterwards.
 */
export class CallStack {
  depth = 0;
  readonly sections = new Int32Array(MAX_DO_DEPTH);
  /** Where each section was called from. */
  readonly sites = new Int32Array(MAX_DO_DEPTH);

  enter(section: number, site: number): void {
    if (this.depth === MAX_DO_DEPTH) throw tooDeep();
    this.sections[this.depth] = section;
    this.sites[this.depth++] = site;
  }

  /** After a run was cut short on purpose. */
  unwind(): void {
    while (this.depth > 0) this.leave();
  }

  /** Gives the site to go on from. */
  leave(): number {
    return this.sites[--this.depth]!;
  }
}
