const LONGEST_COMPARED = 64;

/** Edits between two words, a swap of neighbours counting as one. Infinity once it is sure to pass `most`. */
function distance(a: string, b: string, most: number): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        previous[column]! + 1,
        current[column - 1]! + 1,
        previous[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1),
        swapped ? twoBack[column - 2]! + 1 : Infinity,
      );
    }
    if (Math.min(...current) > most) return Infinity;
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length]!;
}

/** The known name that a mistyped one most likely stands for, if any is close enough. */
export function nearestName(name: string, known: Iterable<string>, mostEdits = 2): string | undefined {
  if (name.length < 3 || name.length > LONGEST_COMPARED) return undefined;
  let allowed = name.length < 8 ? 1 : mostEdits;
  let nearest: string | undefined;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = distance(name, candidate, allowed);
    if (edits > allowed) continue;
    if (edits === 1) return candidate;
    [nearest, allowed] = [candidate, edits - 1];
  }
  return nearest;
}

/** Like `nearestName`, but letter case and all that is no letter or digit count for nothing. */
export function nearestSpelling(name: string, known: readonly string[], mostEdits = 2): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const spellings = new Map(known.map((spelling) => [bare(spelling), spelling]));
  if (spellings.has(bare(name)) || mostEdits === 0) return spellings.get(bare(name));
  return spellings.get(nearestName(bare(name), spellings.keys(), mostEdits) ?? '');
}
