// The one comparison of an #IF.
const VALUE = String.raw`'(?:[^']|'')*'|"[^"]*"|[^\s=<>!'"]+`;
/** What `{city}` leaves when its value is New York. */
const WORDS = String.raw`[^\s=<>!'"]+(?: +[^\s=<>!'"]+)+`;
const COMPARISON = new RegExp(String.raw`^(${VALUE}|${WORDS})?\s*(<>|!!?=|<=|>=|==?|<|>)\s*(${VALUE})?$`);
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function unquote(written: string): string {
  if (written.startsWith("'")) return written.slice(1, -1).replaceAll("''", "'");
  return written.startsWith('"') ? written.slice(1, -1) : written;
}

function order(left: string, right: string): number {
  if (NUMBER.test(left) && NUMBER.test(right)) return Math.sign(Number(left) - Number(right));
  const [a, b] = [unquote(left).toUpperCase(), unquote(right).toUpperCase()];
  return a === b ? 0 : a < b ? -1 : 1;
}

/**
 * Gives nothing if the text is not one comparison. A side may be empty, as an empty `{name}` leaves it. `valueOf` is
 * asked about each side by its offset, since a word that was written without braces may name a variable too.
 */
export function evaluateCondition(
  text: string,
  valueOf: (word: string, offset: number) => string | undefined,
): boolean | undefined {
  const bracketed = text.startsWith('(') && text.endsWith(')');
  const parts = COMPARISON.exec(bracketed ? text.slice(1, -1).trim() : text);
  if (!parts) return undefined;
  const [, left = '', operator = '', right = ''] = parts;
  const sign = order(valueOf(left, text.indexOf(left)) ?? left, valueOf(right, text.lastIndexOf(right)) ?? right);
  if (operator.startsWith('!')) return sign !== 0;
  return operator.includes(sign === 0 ? '=' : sign < 0 ? '<' : '>');
}
