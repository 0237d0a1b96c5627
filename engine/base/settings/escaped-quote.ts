import { SqrError } from '../messages/diagnostic';
import { windowsMessages } from '../messages/windows';

/** A flag or a full path, up to a quotation mark that stands where a word would end. */
const PATH_BEFORE_QUOTE = /^((?:-[a-z]|[a-z]:|\\\\)[^"]*)"(?:\s|$)/i;

/**
 * Windows reads `"-FC:\out\" -XB` as the one word `-FC:\out" -XB`. The quoting of the later words is lost by then,
 * so they cannot be parted again without a guess.
 */
export function refuseEscapedQuote(words: readonly string[]): void {
  if (process.platform !== 'win32') return;
  for (const word of words) {
    const start = PATH_BEFORE_QUOTE.exec(word)?.[1];
    if (start !== undefined) throw new SqrError(windowsMessages.escapedQuote(start));
  }
}
