import type { Message } from './diagnostic';

export const indented = (text: string): string => text.replace(/^/gm, '   ');

export const headline = ({ code, text }: Message): string => `(SQR ${code}) ${text}`;

export const hintLines = ({ hint }: Message): string[] => (hint === undefined ? [] : [indented(`Hint: ${hint}`)]);

/** A message that belongs to no line of a program. */
export function messageText(what: Message): string {
  return [headline(what), ...hintLines(what)].join('\n');
}
