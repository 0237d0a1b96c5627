import type { Place } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import type { Findings } from './findings';

interface Branch {
  readonly directive: string;
  readonly place: Place;
  readonly outerIsActive: boolean;
  taken: boolean;
  hasElse: boolean;
}

/** The #IF directives that are open. */
export class Conditionals {
  private readonly open: Branch[] = [];

  constructor(private readonly findings: Findings) {}

  /** Whether lines are being compiled. */
  get active(): boolean {
    const branch = this.open.at(-1);
    return !branch || (branch.outerIsActive && branch.taken);
  }

  begin(directive: string, place: Place, taken: boolean): void {
    this.open.push({ directive, place, outerIsActive: this.active, taken, hasElse: false });
  }

  otherwise(place: Place): void {
    const branch = this.open.at(-1);
    if (!branch) return this.findings.error(place, sourceMessages.withoutIf('#ELSE'));
    if (branch.hasElse) return this.findings.error(place, sourceMessages.secondElse());
    branch.hasElse = true;
    branch.taken = !branch.taken;
  }

  end(place: Place): void {
    if (!this.open.pop()) this.findings.error(place, sourceMessages.withoutIf('#END-IF'));
  }

  finish(): void {
    for (const { place, directive } of this.open.splice(0)) {
      this.findings.error(place, sourceMessages.unclosedIf(directive));
    }
  }
}
