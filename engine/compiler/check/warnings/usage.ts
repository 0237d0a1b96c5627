// Where each $ and # variable is set and read.
import type { Statement } from '../../syntax/statements';
import type { Section, Variable } from '../../syntax/tree';
import { procedureCalls, variableUses } from '../../syntax/walk';
import { reservedName } from '../reserved';
import { variableKey, type Symbols } from '../symbols';
import type { StatementSite, Survey } from './survey';

export interface Mention extends StatementSite {
  readonly variable: Variable;
}

export interface Usage {
  /** With its sigil. */
  readonly name: string;
  readonly scope: string;
  readonly sets: Mention[];
  /** Not those that only serve to set it again, as in `add 1 to #n`. */
  readonly reads: Mention[];
  /** It has a value, or its value is taken, by other means than a statement. */
  setElsewhere: boolean;
  readElsewhere: boolean;
}

export const nameOf = (variable: Variable): string => variable.sigil + variable.name;
export const isSet = (usage: Usage): boolean => usage.setElsewhere || usage.sets.length > 0;
export const isRead = (usage: Usage): boolean => usage.readElsewhere || usage.reads.length > 0;

/** The arguments that a call may change. */
function returnedArguments(statement: Statement, { procedures }: Symbols): Variable[] {
  return procedureCalls(statement).flatMap((call) => {
    const parameters = procedures.get(call.name)?.parameters;
    return call.arguments.filter(
      (argument, index): argument is Variable =>
        argument.kind === 'variable' && (parameters?.[index]?.returned ?? true),
    );
  });
}

export class Usages {
  private readonly byKey = new Map<string, Usage>();
  private readonly byScope = new Map<string, Usage[]>();

  constructor({ parsed, sites, symbols }: Survey) {
    for (const section of parsed.program.sections) this.addParameters(section);
    for (const site of sites) this.addStatement(site, symbols);
  }

  all(): Iterable<Usage> {
    return this.byKey.values();
  }

  inScope(scope: string): readonly Usage[] {
    return this.byScope.get(scope) ?? [];
  }

  find(scope: string, name: string): Usage | undefined {
    return this.byKey.get(`${scope} ${name}`);
  }

  private of(variable: Variable): Usage {
    const { scope } = variable;
    const name = nameOf(variable);
    let usage = this.find(scope, name);
    if (!usage) {
      const reserved = reservedName(variable) !== undefined;
      usage = { name, scope, sets: [], reads: [], setElsewhere: reserved, readElsewhere: reserved };
      this.byKey.set(`${scope} ${name}`, usage);
      if (!this.byScope.get(scope)?.push(usage)) this.byScope.set(scope, [usage]);
    }
    return usage;
  }

  private addParameters(section: Section): void {
    for (const { variable, returned } of section.kind === 'procedure' ? section.parameters : []) {
      this.of(variable).setElsewhere = true;
      this.of(variable).readElsewhere ||= returned;
    }
  }

  private addStatement(site: StatementSite, symbols: Symbols): void {
    const { statement } = site;
    const updated = statement.kind === 'let' && statement.target.kind === 'variable' && variableKey(statement.target);
    const databaseReadsIt = statement.kind === 'sql' || statement.kind === 'execute';
    for (const { variable, access } of variableUses(statement)) {
      if (variable.sigil === '&' || access === 'define') continue;
      const usage = this.of(variable);
      if (access !== 'read') usage.sets.push({ ...site, variable });
      if (access === 'read' ? variableKey(variable) !== updated : access === 'both' && databaseReadsIt) {
        usage.reads.push({ ...site, variable });
      }
    }
    for (const variable of returnedArguments(statement, symbols)) this.of(variable).setElsewhere = true;
  }
}
