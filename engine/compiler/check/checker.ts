import { checkMessages } from '../../base/messages/check';
import { errorAt, type Diagnostic, type Message, type Place } from '../../base/messages/diagnostic';
import { nearestName } from '../../base/nearest';
import type { DataType, Name, Operand } from '../syntax/tree';
import type { Symbols } from './symbols';

/** How many arguments a function takes. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** What the checks of one program share. */
export class Checker {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly symbols: Symbols,
    readonly userFunctions: ReadonlyMap<string, Arity>,
    readonly unloadedModules: readonly string[] = [],
  ) {}

  error(place: Place | undefined, what: Message): void {
    this.diagnostics.push(errorAt(place, what));
  }

  undeclared(what: string, { name, place }: Name, known: Iterable<string>): void {
    this.error(place, checkMessages.undeclared(what, name, nearestName(name, known)));
  }

  /** Undefined for a column variable. */
  typeOf(operand: Operand): DataType | undefined {
    if (operand.kind === 'variable') return this.symbols.typeOf(operand);
    return { kind: operand.kind === 'text' ? 'text' : 'float' };
  }
}
