import type { Statement, StatementOf } from '../../compiler/syntax/statements';
import { walkStatements } from '../../compiler/syntax/walk';
import type { BreakGroup } from '../breaks';
import type { Context } from './context';
import { closure, type Js } from './script';

/** Characters of JavaScript. The time that V8 takes to optimise a function grows far faster than its length. */
const LONG_BLOCK = 12_000;
const PART = 3000;

const jumps: readonly Statement['kind'][] = ['label', 'goto', 'break', 'continue', 'exit-select'];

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

function hasJumps(statement: Statement): boolean {
  let found = false;
  walkStatements([statement], ({ kind }) => (found ||= jumps.includes(kind)));
  return found;
}

/** Moves stretches that hold no jump into functions of their own. A process cannot end while V8 optimises one. */
function inParts(context: Context, statements: readonly Statement[], pieces: readonly Js[]): Js {
  const lines: Js[] = [];
  let part = '';
  const endPart = (): void => {
    if (part !== '') lines.push(`${context.define(closure(part))}();`);
    part = '';
  };
  pieces.forEach((piece, index) => {
    const stays = hasJumps(statements[index]!);
    if (stays || part.length > PART) endPart();
    if (stays) lines.push(piece);
    else part += `${piece}\n`;
  });
  endPart();
  return lines.join('\n');
}

export function block(context: Context, statements: readonly Statement[], around: Surroundings): Js {
  const pieces = statements.map((statement) => around.statement(context, statement, around));
  const whole = pieces.join('\n');
  return whole.length > LONG_BLOCK ? inParts(context, statements, pieces) : whole;
}
