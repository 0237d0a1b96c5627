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

/** A side of the one comparison of an #IF. */
const VALUE = String.raw`'(?:[^']|'')*'|"[^"]*"|[^\s=<>!'"]+`;
/** What `{city}` leaves when its value is New York. */
const WORDS = String.raw`[^\s=<>!'"]+(?: +[^\s=<>!'"]+)+`;
const COMPARISON = new RegExp(String.raw`^(${VALUE}|${WORDS})?\s*(<>|!!?=|<=|>=|==?|<|>)\s*(${VALUE})?$`);
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function unquote(written: string): string {
  if (written.startsWith("'")) return written.slice(1, -1).replaceAll("''", "'");
  return written.startsWith('"') ? written.slice(1, -1) : written;
}

function order(left: string, right: string): number {
  if (NUMBER.test(left) && NUMBER.test(right)) return Math.sign(Number(left) - Number(right));
  const [a, b] = [unquote(left).toUpperCase(), unquote(right).toUpperCase()];
  return a === b ? 0 : a < b ? -1 : 1;
}

/**
 * Gives nothing if the text is not one comparison. A side may be empty, as an empty `{name}` leaves it. `valueOf` is
 * asked about each side by its offset, since a word that was written without braces may name a variable too.
 */
export function evaluateCondition(
  text: string,
  valueOf: (word: string, offset: number) => string | undefined,
): boolean | undefined {
  const bracketed = text.startsWith('(') && text.endsWith(')');
  const parts = COMPARISON.exec(bracketed ? text.slice(1, -1).trim() : text);
  if (!parts) return undefined;
  const [, left = '', operator = '', right = ''] = parts;
  const sign = order(valueOf(left, text.indexOf(left)) ?? left, valueOf(right, text.lastIndexOf(right)) ?? right);
  if (operator.startsWith('!')) return sign !== 0;
  return operator.includes(sign === 0 ? '=' : sign < 0 ? '<' : '>');
}
