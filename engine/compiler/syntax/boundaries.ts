// The words that are no commands of their own, but open a section, or divide or close a block.
export const sectionOpeners: ReadonlySet<string> = new Set(
  ['setup', 'program', 'report', 'heading', 'footing', 'procedure'].map((section) => `begin-${section}`),
);

/** Each with the word that must be open before it. */
export const blockClosers: ReadonlyMap<string, string> = new Map([
  ['else', 'if'],
  ['end-if', 'if'],
  ['end-while', 'while'],
  ['when', 'evaluate'],
  ['when-other', 'evaluate'],
  ['end-evaluate', 'evaluate'],
  ['end-select', 'begin-select'],
  ['end-sql', 'begin-sql'],
  ['end-document', 'begin-document'],
  ['end-declare', 'declaration'],
]);

export const sectionClosers: ReadonlyMap<string, string> = new Map(
  [...sectionOpeners].map((opener) => [opener.replace('begin', 'end'), opener]),
);

export function isSectionWord(word: string | undefined): boolean {
  return word !== undefined && (sectionOpeners.has(word) || sectionClosers.has(word));
}
