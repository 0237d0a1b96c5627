import type { Place } from '../../base/messages/diagnostic';
import type { NumericType } from '../../base/settings/settings';
import type {
  ArrayElement,
  Comparison,
  DataType,
  Expression,
  Format,
  Name,
  Node,
  NumberLiteral,
  Operand,
  Option,
  Position,
  ProcedureCall,
  TextLiteral,
  Variable,
} from './tree';

/** Each statement's place is its command word. */
type Command<Kind extends string, Fields = unknown> = Node & { readonly kind: Kind } & Readonly<Fields>;

type Block = readonly Statement[];

export interface When extends Node {
  /** Several when WHENs follow each other with no command between. */
  readonly tests: readonly (Node & { readonly operator: Comparison; readonly value: Operand })[];
  readonly body: Block;
}

export type FlowStatement =
  | Command<'if', { condition: Expression; body: Block; otherwise: Block; end: Place }>
  | Command<'while', { condition: Expression; body: Block; end: Place }>
  | Command<'evaluate', { subject: Operand; whens: readonly When[]; otherwise?: Block; end: Place }>
  | Command<'break' | 'continue' | 'exit-select'>
  | Command<'label', { name: string }>
  | Command<'goto', { label: Name }>
  | Command<'do', { call: ProcedureCall }>
  | Command<'stop', { quiet: boolean }>;

export type ArithmeticWord = 'add' | 'subtract' | 'multiply' | 'divide';

export type ValueStatement =
  | Command<'let', { target: Variable | ArrayElement; value: Expression }>
  | Command<'move', { source: Operand; target: Variable; format?: Format }>
  | Command<ArithmeticWord, { source: Operand; target: Variable; round?: Operand; onError?: 'high' | 'zero' }>
  | Command<'concat', { source: Operand; target: Variable; format?: Format }>
  | Command<'string', { sources: readonly Operand[]; delimiter: Operand; target: Variable }>
  | Command<'unstring', { source: Operand; delimiter: Operand; targets: readonly Variable[] }>
  | Command<'extract', { target: Variable; source: Operand; start: Operand; length: Operand }>
  | Command<'find', { wanted: Operand; source: Operand; start: Operand; target: Variable }>
  | Command<'encode', { source: Operand; target: Variable }>
  | Command<'uppercase' | 'lowercase' | 'mbtosbs' | 'sbtombs', { target: Variable }>;

export interface ArrayField extends Name {
  /** Missing for NUMBER, the default numeric type. */
  readonly type?: DataType;
  readonly occurs: number;
  readonly initial?: TextLiteral | NumberLiteral;
}

/** `array(index) field(occurrence) ...` */
export interface ArrayRow {
  readonly array: Name;
  readonly index: Operand;
  readonly fields: readonly (Name & { readonly occurrence?: Operand })[];
}

export type ArrayStatement =
  | Command<'create-array', { array: Name; size: number; extent?: number; fields: readonly ArrayField[] }>
  | Command<'clear-array', { array: Name }>
  | Command<'put', { sources: readonly Operand[]; row: ArrayRow }>
  | Command<'get', { targets: readonly Variable[]; row: ArrayRow }>
  | Command<'array-arithmetic', { operation: ArithmeticWord; sources: readonly Operand[]; row: ArrayRow }>;

export type ShowEffect = 'clear-screen' | 'clear-line' | 'beep' | 'bold' | 'blink' | 'underline' | 'reverse' | 'normal';

export type ShowPart =
  | { readonly kind: 'value'; readonly value: Operand; readonly format?: Format }
  | { readonly kind: 'position'; readonly position: Position }
  | { readonly kind: 'effect'; readonly effect: ShowEffect };

export type InputOutputStatement =
  | Command<
      'open',
      {
        name: Operand;
        file: Operand;
        mode: 'reading' | 'writing' | 'append';
        recordLength?: Operand;
        recordType: 'vary' | 'fixed' | 'fixed_nolf';
        status?: Variable;
        encoding?: Operand;
      }
    >
  | Command<'read', { file: Operand; fields: readonly { target: Variable; length: Operand }[]; status?: Variable }>
  | Command<'write', { file: Operand; fields: readonly { source: Operand; length?: Operand }[]; status?: Variable }>
  | Command<'close', { file: Operand }>
  /** DISPLAY too. */
  | Command<'show', { parts: readonly ShowPart[]; noLine: boolean }>
  | Command<
      'input',
      {
        target: Variable;
        /** With the default filled in; empty under NOPROMPT. */
        prompt: string;
        type?: 'text' | 'number' | 'integer' | 'date';
        maxLength?: Operand;
        status?: Variable;
        batchMode: boolean;
        mask?: Operand;
      }
    >
  | Command<'call-system', { command: Operand; status: Variable; wait?: boolean }>
  | Command<'call', { routine: Name; source: Operand; target: Variable; parameter?: Operand }>;

export interface OnBreak extends Node {
  readonly print: 'always' | 'change' | 'change/top-page' | 'never';
  readonly skipLines?: Operand;
  readonly procedure?: ProcedureCall;
  readonly before?: ProcedureCall;
  readonly after?: ProcedureCall;
  readonly save?: Variable;
  readonly level?: number;
  readonly set?: number;
}

export interface Wrap {
  readonly lineLength: Operand;
  readonly maxLines: Operand;
  readonly keepTop: boolean;
  readonly reverse: boolean;
  /** As written, with any `<n>` codes. */
  readonly strip?: Operand;
  readonly on?: Operand;
  readonly lineHeight?: Operand;
}

export type Print = Command<
  'print',
  {
    value: Operand;
    position: Position;
    format?: Format;
    onBreak?: OnBreak;
    wrap?: Wrap;
    match?: readonly { key: Operand; line: number; column: number; text: Operand }[];
    /** All its other options: `bold`, `center`, `fill`, `nop`, `delay`, `code`, `code-printer`, `foreground`... */
    options: readonly Option[];
  }
>;

/** `line` counts the paragraph's printed lines from 0, and `column` its characters from 0. */
export type DocumentPiece = { readonly line: number; readonly column: number } & (
  | { readonly kind: 'value'; readonly value: TextLiteral | Variable }
  | { readonly kind: 'marker'; readonly name: string }
);

export type PageEvent =
  'before-report' | 'after-report' | 'before-page' | 'after-page' | 'before-toc' | 'after-toc' | 'entry';

/** A missing `call` is `=NONE`. */
export interface EventBinding {
  readonly event: PageEvent;
  readonly call?: ProcedureCall;
}

export type PageStatement =
  | Print
  | Command<'position', { position: Position; marker?: Name; columns?: readonly Operand[] }>
  | Command<'page-number' | 'last-page', { position: Position; before?: Operand; after?: Operand }>
  | Command<'date-time', { position: Position; mask?: Operand; column?: Variable }>
  | Command<'document', { position: Position; pieces: readonly DocumentPiece[]; end: Place }>
  | Command<'set-delay-print', { variable: Variable; value: Operand }>
  /** USE-PROCEDURE, DECLARE-PROCEDURE and the old DECLARE PROCEDURE. */
  | Command<'use-procedure', { forReports?: readonly string[]; events: readonly EventBinding[] }>
  | Command<'declare-toc', { name: Name; options: readonly Option[]; events: readonly EventBinding[] }>;

/**
 * A command that is only values and options, which the runtime carries out by its name: NEW-PAGE, NEXT-LISTING,
 * COLUMNS, ALTER-LOCALE, DECLARE-LAYOUT, PRINT-CHART, LOAD-LOOKUP, COMMIT and so on. Names of two words keep their
 * blank (`declare printer`, `graphic box`, `graphic font`); the tagging and XML commands are spelled with underscores.
 */
export type PlainCommand = Command<
  'command',
  {
    name: string;
    position?: Position;
    /** What stands without a keyword, in order. A declaration's or chart's name is the first, as bare text. */
    operands: readonly Operand[];
    options: readonly Option[];
  }
>;

export type SqlPart =
  | { readonly kind: 'sql'; readonly text: string }
  | { readonly kind: 'bind'; readonly variable: Variable }
  /** `[$var]`, or `[table:$var]` with its stand-in. */
  | { readonly kind: 'paste'; readonly variable: Variable; readonly standIn?: string };

export interface SelectColumn extends Node {
  readonly sql: readonly SqlPart[];
  /** An expression with no synonym gets a name that no program can write: it holds a blank. */
  readonly variable: Variable;
  readonly declaredType?: 'text' | 'number' | 'date';
}

export type Select = Command<
  'select',
  {
    /** What stands between SELECT and the first column: DISTINCT and hints, in that order. */
    prefix: string;
    columns: readonly SelectColumn[];
    /** Its commands, and a PRINT for each column that has a position. */
    body: Block;
    /** From the word FROM on. */
    from: readonly SqlPart[];
    loops?: Operand;
    onError?: ProcedureCall;
    /** `-DB'DSN=...'` */
    connection?: string;
    end: Place;
  }
>;

export type SqlParagraph = Command<
  'sql',
  {
    statements: readonly (Node & { readonly sql: readonly SqlPart[] })[];
    /** The words are for SETUP. */
    onError?: ProcedureCall | 'stop' | 'warn' | 'skip';
    connection?: string;
    end: Place;
  }
>;

export type DatabaseStatement =
  | Select
  | SqlParagraph
  | Command<'connect', { connectivity: Operand; onError?: ProcedureCall }>
  | Command<'lookup', { table: Name; key: Operand; target: Variable }>
  | Command<
      'execute',
      {
        /** In its own letter case. */
        procedure: readonly SqlPart[];
        returned?: Variable;
        parameters: readonly { name?: string; value: Operand; output: boolean }[];
        into: readonly { variable: Variable; type: string }[];
        eachRow?: ProcedureCall;
        onError?: ProcedureCall;
        recompile: boolean;
      }
    >;

export type DeclareVariable = Command<
  'declare-variable',
  { defaultNumeric?: NumericType; variables: readonly { variable: Variable; type: DataType }[] }
>;

export type Statement =
  | FlowStatement
  | ValueStatement
  | ArrayStatement
  | InputOutputStatement
  | PageStatement
  | DatabaseStatement
  | DeclareVariable
  | PlainCommand;

/** The statement of one kind. An intersection, because several kinds may share a shape. */
export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };
