import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { SqlToken } from '../../lexer';
import { Refusal, SyntaxRefusal } from '../refusal';
import type { SqlName } from './tree';

export const MAX_SQL_DEPTH = 200;

/** The value of a text literal. */
export function textOf({ source }: SqlToken): string {
  const start = source.indexOf("'");
  return /^n?q/i.test(source) ? source.slice(start + 2, -2) : source.slice(start + 1, -1).replaceAll("''", "'");
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Oracle's names may hold `#`, which SQLite takes only in quotes. */
export function nameOf({ kind, source }: SqlToken): SqlName {
  const text = kind === 'word' ? source : source.slice(1, -1).replaceAll('""', '"');
  return { sql: kind === 'word' && source.includes('#') ? quoteName(source) : source, key: text.toLowerCase() };
}

const END: SqlToken = { kind: 'end', source: '', at: -1, key: '' };

export class TokenStream {
  private next = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly SqlToken[]) {}

  peek(ahead: number = 0): SqlToken {
    return this.tokens[this.next + ahead] ?? END;
  }

  take(): SqlToken {
    const token = this.peek();
    if (token === END) throw this.unexpected();
    this.next++;
    return token;
  }

  /** Whether these words or symbols come next, in this order. */
  sees(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  accept(...keys: string[]): boolean {
    const found = this.sees(...keys);
    if (found) this.next += keys.length;
    return found;
  }

  acceptOneOf(...keys: readonly string[]): string | undefined {
    return keys.includes(this.peek().key) ? this.take().key : undefined;
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.accept(key)) throw this.unexpected();
  }

  expectEnd(): void {
    if (this.peek() !== END) throw this.unexpected();
  }

  seesName(ahead: number = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'word' || kind === 'quoted';
  }

  name(): SqlName {
    if (!this.seesName()) throw this.unexpected();
    return nameOf(this.take());
  }

  /** Names joined by points. */
  path(): SqlName[] {
    const names = [this.name()];
    while (this.sees('.') && this.seesName(1) && this.accept('.')) names.push(this.name());
    return names;
  }

  /** Items separated by commas. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  bracketed<Inner>(inner: () => Inner): Inner {
    this.expect('(');
    const result = this.nested(inner);
    this.expect(')');
    return result;
  }

  nested<Inner>(inner: () => Inner): Inner {
    if (++this.depth > MAX_SQL_DEPTH) throw new Refusal(oracleSqlMessages.tooDeep(MAX_SQL_DEPTH));
    try {
      return inner();
    } finally {
      this.depth--;
    }
  }

  /** Goes back, and gives undefined, if what follows is not what `parse` reads. */
  attempt<Result>(parse: () => Result): Result | undefined {
    const { next } = this;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof SyntaxRefusal)) throw error;
      this.next = next;
      return undefined;
    }
  }

  /** The tokens before the bracket that closes the one we are in, or before the end. */
  restOfBrackets(): SqlToken[] {
    const tokens: SqlToken[] = [];
    for (let open = 0; this.peek() !== END && (open > 0 || !this.sees(')'));) {
      open += this.sees('(') ? 1 : this.sees(')') ? -1 : 0;
      tokens.push(this.take());
    }
    return tokens;
  }

  unexpected(): SyntaxRefusal {
    return new SyntaxRefusal(oracleSqlMessages.syntax(this.peek().source));
  }
}
