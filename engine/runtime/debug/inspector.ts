import { checkMessages } from '../../base/messages/check';
import { debugMessages } from '../../base/messages/debug';
import { isError, SqrError } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import { isoDate, SqrDate } from '../../base/values/date';
import { numberToText } from '../../base/values/numbers';
import type { Numeric, Value } from '../../base/values/value';
import { createChecker } from '../../compiler/check';
import { fileChangingFunctions } from '../../compiler/check/effects';
import { reservedName } from '../../compiler/check/reserved';
import { checkExpression } from '../../compiler/check/statements';
import { variableKey } from '../../compiler/check/symbols';
import { parseExpression } from '../../compiler/syntax';
import type { Expression, Variable } from '../../compiler/syntax/tree';
import { walkExpression } from '../../compiler/syntax/walk';
import type { Context } from '../codegen/context';
import { asValue } from '../codegen/conversions';
import { assignment, condition, expression } from '../codegen/expressions';
import { operand } from '../codegen/operands';
import { list, type Js } from '../codegen/script';
import { substitutionsAt, type SourceDefines } from './defines';
import type { DebugAnswer, DebugQuestion, Pause, ShownValue } from './protocol';

const LONGEST_SHOWN = 10_000;
const MOST_ROWS = 1000;

function textOf(value: Value): string {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value;
  return value instanceof SqrDate ? isoDate(value) : exactText(value);
}

/** A report rounds a float to 15 digits, but a comparison sees them all. */
function exactText(value: Numeric): string {
  const rounded = numberToText(value);
  return typeof value === 'number' && Number(rounded) !== value ? String(value) : rounded;
}

export function shown(name: string, value: Value, type?: string): ShownValue {
  const own =
    value === null ? 'null' : typeof value === 'string' ? 'text' : value instanceof SqrDate ? 'date' : 'number';
  return { name, type: type ?? own, text: textOf(value) };
}

/** Reads and sets the values of a paused program. `scope` is the local procedure that is paused, or `''`. */
export class Inspector {
  constructor(
    private readonly context: Context,
    private readonly source: SourceDefines,
  ) {}

  variables(scope: string): Pick<Pause, 'locals' | 'globals' | 'columns'> {
    const { context } = this;
    const visible = [...context.storage.values()]
      .map(({ variable }) => variable)
      .filter((variable) => (variable.scope === '' || variable.scope === scope) && !variable.name.includes(' '))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const values = this.run(
      scope,
      () => `return ${list(visible.map((variable) => operand(context, variable).js))};`,
    ) as Value[];
    const groups: Record<'locals' | 'globals' | 'columns', ShownValue[]> = { locals: [], globals: [], columns: [] };
    visible.forEach((variable, index) => {
      const group = variable.sigil === '&' ? 'columns' : variable.scope === '' ? 'globals' : 'locals';
      groups[group].push(shown(nameIn(scope, variable), values[index]!, context.symbols.typeOf(variable)?.kind));
    });
    return groups;
  }

  /** A breakpoint's condition, ready to be tested many times. */
  condition(text: string, scope: string): () => boolean {
    const node = this.read(text, scope);
    return this.run(scope, () => `return () => ${condition(this.context, node)};`) as () => boolean;
  }

  answer(question: DebugQuestion, scope: string): DebugAnswer {
    try {
      if (question.kind === 'array') return this.rows(question.name, question.from, question.count);
      if (question.kind === 'assign') this.assign(question.target, question.expression, scope);
      return this.evaluate(question.kind === 'assign' ? question.target : question.expression, scope);
    } catch (error) {
      return { kind: 'problem', text: (error as Error).message };
    }
  }

  private evaluate(text: string, scope: string): DebugAnswer {
    const { context } = this;
    const node = this.read(text, scope);
    const value = this.run(scope, () => `return ${asValue(context, expression(context, node))};`) as Value;
    return {
      kind: 'value',
      value: shown(text, value, node.kind === 'variable' ? context.symbols.typeOf(node)?.kind : undefined),
    };
  }

  private assign(targetText: string, valueText: string, scope: string): void {
    const [target, value] = [this.read(targetText, scope), this.read(valueText, scope)];
    if (target.kind !== 'element' && (target.kind !== 'variable' || target.sigil === '&')) {
      throw new SqrError(debugMessages.notAssignable(targetText));
    }
    this.run(scope, () => assignment(this.context, target, value));
  }

  private rows(name: string, from: number, count: number): DebugAnswer {
    const array = this.context.runtime.arrays.get(name.toLowerCase());
    if (!array) throw new SqrError(checkMessages.undeclared('array', name));
    const fields = array.columns.flatMap(({ name, occurs }) =>
      occurs === 1 ? [name] : Array.from({ length: occurs }, (_, occurrence) => `${name}(${occurrence})`),
    );
    const length = Math.min(count, array.size - from, MOST_ROWS);
    return { kind: 'rows', fields, rows: Array.from({ length }, (_, index) => array.row(from + index).map(textOf)) };
  }

  private substitute(text: string): string {
    if (!text.includes('{')) return text;
    const substituted = substitutionsAt(this.context.runtime.program!.place(), this.source).substitute(text);
    const [unknown] = substituted?.undefinedNames ?? [];
    if (unknown) throw new SqrError(sourceMessages.undefinedSubstitution(unknown.name, undefined));
    return substituted?.text ?? text;
  }

  private read(text: string, scope: string): Expression {
    const { symbols, runtime, storage } = this.context;
    const { expression: node, diagnostics } = parseExpression(this.substitute(text), scope);
    const checker = createChecker(symbols, { extensions: runtime.world.extensions });
    if (node) checkExpression(node, checker);
    const fault = [...diagnostics, ...checker.diagnostics].find(isError);
    if (fault) throw new SqrError(fault);
    walkExpression(node!, (part) => {
      if (part.kind === 'variable' && !storage.has(variableKey(part)) && !reservedName(part)) {
        throw new SqrError(debugMessages.unknownVariable(nameIn(scope, part)));
      }
      if (part.kind === 'function' && fileChangingFunctions.has(part.name))
        throw new SqrError(debugMessages.changesFiles(part.name));
    });
    return node!;
  }

  private run(scope: string, body: () => Js): unknown {
    const { context } = this;
    context.scope = scope;
    return context.runtime.program!.evaluate(`(() => {\n${context.isolated(body)}\n})()`);
  }
}

function nameIn(scope: string, { sigil, name, scope: owner }: Variable): string {
  return owner === scope ? sigil + name : `${sigil}_${name}`;
}
