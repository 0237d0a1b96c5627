/** A stretch of one source line. Lines and columns count from 1. */
export interface Place {
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/**
 * An entry of the catalogue, which is this folder. `code` is SQR's number where that is known; ours start at 10000:
 * source 101xx, syntax 102xx, check 103xx, warnings 104xx, values 105xx, runtime 106xx, databases 107xx,
 * output 108xx, graphics 109xx, command line 110xx, application 111xx, Oracle's SQL on SQLite 112xx, XML 113xx,
 * encodings 114xx.
 */
export interface Message {
  readonly code: number;
  /** What is wrong. */
  readonly text: string;
  /** What to do about it. */
  readonly hint?: string;
}

/** One DO on the way to a run-time error. */
export interface Call {
  readonly procedure: string;
  readonly from: Place;
}

export interface Diagnostic extends Message {
  readonly severity: 'error' | 'warning';
  readonly place?: Place;
  /** Innermost first. */
  readonly calls?: readonly Call[];
}

export function message(code: number, text: string, hint?: string): Message {
  return hint === undefined ? { code, text } : { code, text, hint };
}

export function errorAt(place: Place | undefined, what: Message): Diagnostic {
  return { ...what, severity: 'error', place };
}

export function warningAt(place: Place | undefined, what: Message): Diagnostic {
  return { ...what, severity: 'warning', place };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** A fault to tell the user about. Whoever raises it need not know the place: the runtime adds that. */
export class SqrError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(what: Message & Partial<Diagnostic>) {
    super(what.text);
    this.diagnostic = { ...what, severity: 'error' };
  }
}

export const indented = (text: string): string => text.replace(/^/gm, '   ');

export const headline = ({ code, text }: Message): string => `(SQR ${code}) ${text}`;

export const hintLines = ({ hint }: Message): string[] => (hint === undefined ? [] : [indented(`Hint: ${hint}`)]);

/** A message that belongs to no line of a program. */
export function messageText(what: Message): string {
  return [headline(what), ...hintLines(what)].join('\n');
}
