/** What the next line goes on from, which only the parser knows. */
export type LineMode =
  | 'code'
  /** An operand of an expression or of SQL, so that a leading `!=` is an operator. */
  | 'operand'
  /** A literal that is still open. */
  | 'literal'
  /** The text of BEGIN-DOCUMENT, where quotes mean nothing. */
  | 'document';

const NOT_EQUAL = /!!?=(?!=)/y;

const DEFINE = /^\s*#define\s/i;

/** The value of a #DEFINE may be bound for a literal, as in `#define title Overdue!!`. */
function isDoubledInValue(text: string, at: number): boolean {
  return text[at + 1] === '!' && /\S/.test(text.charAt(at - 1)) && DEFINE.test(text);
}

function isNotEqual(text: string, at: number): boolean {
  NOT_EQUAL.lastIndex = at;
  return NOT_EQUAL.test(text);
}

/** The text with each literal and SQL block comment blanked out, so that offsets stay true. */
export function outsideLiterals(text: string, startsInLiteral: boolean): string {
  const opened = startsInLiteral ? `'${text}` : text;
  const pattern = opened.includes('*/') ? /'[^']*'?|\/\*.*?(?:\*\/|$)/g : /'[^']*'?/g;
  return opened.replace(pattern, (literal) => '_'.repeat(literal.length)).slice(startsInLiteral ? 1 : 0);
}

/** Drops a `!` comment. `!=` stays: only the parser knows whether the command can hold that operator. */
export function stripComment(text: string, mode: LineMode): string {
  const first = text.indexOf('!');
  if (first < 0) return text;
  if (mode === 'document') return text.slice(0, /^(?:[^!]+|!!)*/.exec(text)![0].length);
  const startsLine = text.slice(0, first).trim() === '';
  if (startsLine && (first === 0 || mode !== 'operand')) return '';
  const code = outsideLiterals(text, mode === 'literal');
  for (let at = code.indexOf('!'); at >= 0; at = code.indexOf('!', at + 2)) {
    if (!isNotEqual(code, at) && !isDoubledInValue(text, at)) return text.slice(0, at);
  }
  return text;
}

/** In a command that holds no expression, a `!=` that starts a word starts a comment. */
export function stripNotEqualComment(text: string, startsInLiteral: boolean): string {
  const at = text.includes('!') ? outsideLiterals(text, startsInLiteral).search(/\s!/) : -1;
  return at < 0 ? text : text.slice(0, at).trimEnd();
}

export function endsInLiteral(text: string, startsInLiteral: boolean): boolean {
  let inside = startsInLiteral;
  for (let at = text.indexOf("'"); at >= 0; at = text.indexOf("'", at + 1)) inside = !inside;
  return inside;
}
