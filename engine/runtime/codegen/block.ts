import type { Statement, StatementOf } from '../../compiler/syntax/statements';
import type { BreakGroup } from '../breaks';
import type { Context } from './context';
import type { Js } from './script';

/** Where a statement stands: what its jumps mean there, and how to generate the blocks inside it. */
export interface Surroundings {
  readonly break?: Js;
  readonly continue?: Js;
  readonly exitSelect?: Js;
  readonly labels: ReadonlyMap<string, { readonly state: number; readonly jump: Js }>;
  /** The loop that gives GOTO its targets. Only code that holds a label is generated for one. */
  readonly dispatcher?: { readonly name: Js; states: number };
  readonly breaks?: BreakGroup;
  readonly inSetup: boolean;
  readonly statement: (context: Context, statement: Statement, around: Surroundings) => Js;
}

export type Generator<Kind extends Statement['kind']> = (
  context: Context,
  statement: StatementOf<Kind>,
  around: Surroundings,
) => Js;

export type Generators<Of extends Statement> = { readonly [Kind in Of['kind']]: Generator<Kind> };

export function block(context: Context, statements: readonly Statement[], around: Surroundings): Js {
  return statements.map((statement) => around.statement(context, statement, around)).join('\n');
}
