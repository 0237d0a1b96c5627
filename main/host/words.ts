/** One line of text that `splitWords` takes apart into these words again. */
export function joinWords(words: readonly string[]): string {
  return words.map(quote).join(' ');
}

function quote(word: string): string {
  if (/^[^\s'"]+$/.test(word)) return word;
  if (word.includes('"') && !word.includes("'")) return `'${word}'`;
  return `"${word.replaceAll('"', '""')}"`;
}
