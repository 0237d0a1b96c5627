import { characterCount, checkTextLength } from '../characters';
import { hasSurrogates } from '../surrogates';

export const REVERSE_MASK = /^r(\d*)$/i;

function reverser(width: number): (text: string) => string {
  checkTextLength(width);
  return (text) => ' '.repeat(Math.max(0, width - characterCount(text))) + Array.from(text).reverse().join('');
}

export function compileTextMask(mask: string): (text: string) => string {
  const reverse = REVERSE_MASK.exec(mask);
  if (reverse) return reverser(Number(reverse[1]));

  /** Constant text, or the index of the character to copy. */
  const steps: (string | number)[] = [];
  let next = 0;
  for (const [token, escaped] of mask.matchAll(/\\(.)|./gsu)) {
    if (token === 'x' || token === 'X') steps.push(next++);
    else if (token === '~') next++;
    else steps.push(token === 'b' || token === 'B' ? ' ' : (escaped ?? token));
  }
  return (text) => {
    const characters = hasSurrogates(text) ? Array.from(text) : text;
    let result = '';
    for (const step of steps)
      result += typeof step === 'string' ? step : step < characters.length ? characters[step] : ' ';
    return result;
  };
}
