import type { Place } from '../../base/messages/diagnostic';
import { remembered } from '../../base/remembered';
import { reservedName } from '../../compiler/check/reserved';
import { variableKey, type Symbols } from '../../compiler/check/symbols';
import type { Program, Section, Variable } from '../../compiler/syntax/tree';
import { columnTypes } from '../columns';
import { RecentEdits } from '../pages/recent-edits';
import type { Runtime } from '../runtime';
import { Provenance } from './provenance';
import { quote, Script, type Js } from './script';

/** Calls that a program makes only when it is debugged. */
export interface DebugHooks {
  /** Before each command. */
  step(site: number): void;
  /** When a query has fetched a row. */
  row(): void;
}

export interface Storage {
  readonly variable: Variable;
  /** Can be read and assigned. */
  readonly js: Js;
  /** A column variable's `ColumnType`. */
  readonly columnType?: Js;
}

/** What the generators of one program share. */
export class Context extends Script {
  /** Every variable that the program mentions, by `variableKey`. */
  readonly storage = new Map<string, Storage>();
  /** The sites where the debugger may stop. */
  readonly steps: number[] = [];
  readonly provenance: Provenance;
  readonly recentEdits = new RecentEdits();
  /** The local procedure that is being generated, or `''`. */
  scope = '';
  private readonly sectionIndexes: ReadonlyMap<Section, number>;
  private readonly reserved: Js;
  private readonly shared = new Map<string, unknown>();

  constructor(
    readonly program: Program,
    readonly symbols: Symbols,
    readonly runtime: Runtime,
    readonly debug: DebugHooks | undefined,
  ) {
    super();
    this.provenance = new Provenance(program, symbols);
    this.reserved = this.constant(runtime.reserved);
    this.sectionIndexes = new Map(program.sections.map((section, index) => [section, index]));
  }

  indexOf(section: Section): number {
    return this.sectionIndexes.get(section)!;
  }

  storageOf(variable: Variable): Storage {
    return remembered(this.storage, variableKey(variable), () => this.allocate(variable));
  }

  /** As `at`, for a place where the debugger may stop. */
  step(place: Place): Js {
    const at = this.at(place);
    if (!this.debug) return at;
    this.steps.push(this.places.length - 1);
    return `${at}, ${this.method(this.debug, 'step', 'at')}`;
  }

  /** One object for all the commands that ask with the same key. */
  sharedBy<Shared>(key: string, create: () => Shared): Shared {
    return remembered(this.shared, key, create) as Shared;
  }

  private allocate(variable: Variable): Storage {
    const reserved = reservedName(variable);
    if (reserved) return { variable, js: `${this.reserved}[${quote(reserved)}]` };
    const kind = this.symbols.typeOf(variable)?.kind;
    if (kind) return { variable, js: this.variable(kind === 'text' ? "''" : kind === 'date' ? 'null' : '0') };
    return { variable, js: this.variable('null'), columnType: this.variable(this.constant(columnTypes.any)) };
  }
}
