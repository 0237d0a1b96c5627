// The parsed program, as plain data: a .sqt file stores it. Names are in lower case unless a field says otherwise.
import type { Place } from '../../base/messages/diagnostic';
import type { NumericType } from '../../base/settings/settings';
import type { Statement } from './statements';

export interface Node {
  readonly place: Place;
}

/** A procedure, array, field, label or the like. */
export interface Name extends Node {
  readonly name: string;
}

export interface TextLiteral extends Node {
  readonly kind: 'text';
  readonly value: string;
  /** A word with no quotes, such as `landscape`, `0.5in` or a mask, in its own letter case. */
  readonly bare?: true;
}

export interface NumberLiteral extends Node {
  readonly kind: 'number';
  /** As written, so that no digit is lost. */
  readonly digits: string;
}

export interface Variable extends Node {
  readonly kind: 'variable';
  readonly sigil: '$' | '#' | '&';
  /** Without the sigil, and without the underscore that marks a global. */
  readonly name: string;
  /** The local procedure that owns it, or `''` for a global. */
  readonly scope: string;
}

export type Operand = TextLiteral | NumberLiteral | Variable;

export interface ArrayElement extends Node {
  readonly kind: 'element';
  readonly array: string;
  readonly field: string;
  readonly index: Expression;
  readonly occurrence?: Expression;
}

export interface FunctionCall extends Node {
  readonly kind: 'function';
  readonly name: string;
  readonly arguments: readonly Expression[];
}

export interface Unary extends Node {
  readonly kind: 'unary';
  readonly operator: '+' | '-' | 'not';
  readonly operand: Expression;
}

/** `!=` is read as `<>`. */
export type Comparison = '=' | '<>' | '<' | '>' | '<=' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';

export interface Binary extends Node {
  readonly kind: 'binary';
  readonly operator: Arithmetic | Comparison | '||' | 'and' | 'or' | 'xor' | 'bitand' | 'bitor' | 'bitxor';
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression = Operand | ArrayElement | FunctionCall | Unary | Binary;

/** DO, and the procedures that options name. */
export interface ProcedureCall extends Name {
  readonly arguments: readonly Operand[];
}

export interface Coordinate {
  /** A sign makes it relative. The value carries none of its own. */
  readonly sign?: '+' | '-';
  readonly value: Operand;
}

export interface Position extends Node {
  readonly line?: Coordinate;
  readonly column?: Coordinate;
  readonly width?: Operand;
}

/** A mask (a variable is `:$mask`), or a keyword for one of the locale's. */
export type Format =
  { readonly kind: 'mask'; readonly mask: TextLiteral | Variable } | { readonly kind: 'number' | 'money' | 'date' };

/**
 * `NAME=value`, or `NAME=(a,b,...)` with several values; inner brackets are flattened. A keyword that stands alone
 * has none. The parser admits only the names that the command takes.
 */
export interface Option extends Name {
  readonly values: readonly Operand[];
}

export type DataType = NumericType | { readonly kind: 'text' | 'date' };

export interface Parameter {
  readonly variable: Variable;
  /** Declared with a colon. */
  readonly returned: boolean;
}

interface SectionBase extends Node {
  readonly body: readonly Statement[];
  /** The END- line. */
  readonly end: Place;
}

export interface Procedure extends SectionBase {
  readonly kind: 'procedure';
  readonly name: string;
  /** The name where it stands, and in its own letter case. */
  readonly title: TextLiteral;
  readonly local: boolean;
  readonly parameters: readonly Parameter[];
}

export interface PageSection extends SectionBase {
  readonly kind: 'heading' | 'footing';
  readonly lines: number;
  readonly name?: string;
  /** May hold `all`. */
  readonly forReports?: readonly string[];
  readonly forTocs?: readonly string[];
}

export interface PlainSection extends SectionBase {
  readonly kind: 'setup' | 'program';
}

export type Section = Procedure | PageSection | PlainSection;

export interface Program {
  /** The main file. */
  readonly file: string;
  /** In source order. */
  readonly sections: readonly Section[];
}
