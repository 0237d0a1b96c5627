// Characters that come along when code is pasted from a document or a web page.
import type { Message } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import { outsideLiterals } from './comments';

const UNUSUAL = /[^\t\x20-\x7e]/;
const ODD_BLANK = /[\v\f\u00a0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;
const OPENING_CURLY_QUOTE = /(?<=^|[\s=(,|<>])[\u2018-\u201f]/;

/** Outside literals, a non-breaking space and its like are plain blanks. */
export function normalizeBlanks(text: string, startsInLiteral: boolean): string {
  if (!UNUSUAL.test(text)) return text;
  const code = outsideLiterals(text, startsInLiteral);
  return text.replace(ODD_BLANK, (blank, at: number) => (code[at] === blank ? ' ' : blank));
}

/** A character that looks like SQR's own, or like nothing, and is not. */
export function findLookalike(text: string, startsInLiteral: boolean): { at: number; what: Message } | undefined {
  if (!UNUSUAL.test(text)) return undefined;
  const [code = ''] = outsideLiterals(text, startsInLiteral).split('--', 1);
  const quote = OPENING_CURLY_QUOTE.exec(code);
  if (quote) return { at: quote.index, what: sourceMessages.curlyQuote(quote[0]) };
  const invisible = INVISIBLE.exec(code);
  return invisible ? { at: invisible.index, what: sourceMessages.invisibleCharacter(invisible[0]) } : undefined;
}
