// Finds the tables that a statement names. It follows keywords and brackets, and so needs no grammar of any database.
import { endOfToken, sqlTokens, type SqlToken } from './lexer';

export interface TableUse {
  /** In capitals, but for what stands in quotes or square brackets. */
  readonly name: string;
  readonly access: 'read' | 'change';
}

/** What is known inside one pair of round brackets. */
interface Level {
  /** The word that began the statement or subquery. Without one, FROM belongs to a function such as EXTRACT. */
  verb?: string;
  /** A comma here comes before another table. */
  isInFrom?: boolean;
  /** The next name is a table. */
  awaited?: TableUse['access'];
}

const VERB = /^(select|with|insert|update|delete|merge|truncate|create|alter|drop)$/;
/** After these a verb names a right, a lock or a trigger: `GRANT DELETE`, `FOR UPDATE`. */
const BEFORE_NO_VERB = /^(grant|revoke|for|on|commit|key|before|after|or|of|start)$/;
const END_OF_FROM = /^(where|group|order|having|union|intersect|minus|except|connect|start|set|for|limit|window)$/;
const END_OF_STATEMENT = /^(;|returning|fetch)$/;
/** These may stand between a verb and its table. */
const FILLER = /^(into|from|table|if|not|exists|only|lateral|or|replace|ignore)$/;
/** These show that a verb has no table of its own, as in a MERGE. */
const NO_TABLE = /^(set|values|where|when|all|first)$/;

const isNamePart = ({ kind, key }: SqlToken): boolean => kind === 'word' || kind === 'quoted' || key === '[';

class TableFinder {
  private readonly uses: TableUse[] = [];
  private readonly aliases = new Map<string, string>();
  /** The names that WITH gives to subqueries. */
  private readonly subqueries = new Set<string>();
  private readonly outerLevels: Level[] = [];
  private level: Level = {};
  private at = 0;

  constructor(
    private readonly tokens: readonly SqlToken[],
    private readonly isBlock: boolean,
  ) {}

  find(): TableUse[] {
    for (; this.at < this.tokens.length; this.at++) this.step(this.tokens[this.at]!);
    // Transact-SQL changes a table by the alias that a later FROM gives it.
    const unaliased = (use: TableUse): TableUse =>
      use.access === 'change' ? { ...use, name: this.aliases.get(use.name) ?? use.name } : use;
    return this.uses.map(unaliased).filter(({ name }) => !this.subqueries.has(name));
  }

  private keyAt(offset: number): string {
    return this.tokens[this.at + offset]?.key ?? '';
  }

  private step(token: SqlToken): void {
    const { key } = token;
    const { awaited } = this.level;
    if (awaited && FILLER.test(key) && this.keyAt(1) !== '(') return;
    this.level.awaited = undefined;
    if (key === '(') this.open(awaited);
    else if (key === ')') this.level = this.outerLevels.pop() ?? {};
    else if (VERB.test(key)) this.begin(key);
    else if (awaited && isNamePart(token) && !NO_TABLE.test(key)) this.takeTable(awaited);
    else this.follow(token);
  }

  private open(awaited: Level['awaited']): void {
    this.outerLevels.push(this.level);
    this.level = awaited === 'read' ? { awaited, isInFrom: true } : {};
  }

  private begin(verb: string): void {
    const before = this.keyAt(-1);
    if (before === ',' || BEFORE_NO_VERB.test(before)) return;
    // WITH also brings in a table's hints.
    if (verb === 'with' && (this.keyAt(1) === '(' || this.level.isInFrom)) return;
    const changesRows = /^(insert|update|delete|merge|truncate)$/.test(verb);
    this.level = { verb, awaited: changesRows ? 'change' : undefined };
  }

  private follow({ key, kind, source }: SqlToken): void {
    const { level } = this;
    const { verb = '' } = level;
    const before = this.keyAt(-1);
    if (END_OF_STATEMENT.test(key)) this.level = {};
    else if (END_OF_FROM.test(key)) level.isInFrom = false;
    else if (key === 'from' && /^(select|update|delete)$/.test(verb) && before !== 'distinct') {
      this.level = { verb, isInFrom: true, awaited: 'read' };
    } else if (level.isInFrom && (key === ',' || key === 'join')) level.awaited = 'read';
    else if (key === 'using' && !level.isInFrom && /^(merge|delete)$/.test(verb)) level.awaited = 'read';
    else if (/^(table|view)$/.test(key) && /^(create|alter|drop)$/.test(verb)) level.awaited = 'change';
    // In a block, SELECT INTO fills variables.
    else if (key === 'into' && (verb === 'insert' || (verb === 'select' && !this.isBlock))) level.awaited = 'change';
    else if (verb === 'with' && kind === 'word' && /^(with|recursive|,)$/.test(before)) {
      this.subqueries.add(source.toUpperCase());
    }
  }

  private takeTable(access: TableUse['access']): void {
    const name = this.takeName();
    const isFunction = access === 'read' && this.keyAt(1) === '(' && this.tokens[this.at + 2]?.key !== 'nolock';
    if (isFunction) return;
    this.uses.push({ name, access });
    const alias = this.tokens[this.at + (this.keyAt(1) === 'as' ? 2 : 1)];
    if (access === 'read' && alias?.kind === 'word') this.aliases.set(alias.source.toUpperCase(), name);
  }

  /** Joins the parts that touch, as in `"hr".emp@link` and `PS_[$record]_TMP`. It stops on the last. */
  private takeName(): string {
    let name = '';
    let isInBrackets = false;
    for (; ; this.at++) {
      const token = this.tokens[this.at]!;
      if (token.key === '[' || token.key === ']') isInBrackets = token.key === '[';
      name += isInBrackets || token.kind === 'quoted' ? token.source : token.source.toUpperCase();
      const next = this.tokens[this.at + 1];
      if (!next) return name;
      const touches = next.at === endOfToken(token);
      if (!isInBrackets && !(touches && (isNamePart(next) || next.key === '@'))) return name;
      if (!touches) name += ' ';
    }
  }
}

/** For SQL as a program has it. `isBlock`: it is procedural code, such as PL/SQL. */
export function tablesIn(sql: string, isBlock: boolean): TableUse[] {
  return new TableFinder(sqlTokens(sql, 'program'), isBlock).find();
}
