import { stat } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** A network drive whose server is away may take a minute to say so. */
const PATIENCE_MILLISECONDS = 2000;

/** The roots of Windows' drives that answer in time. `look` fails for one that is not there. */
export async function listDrives(look: (root: string) => Promise<unknown> = stat): Promise<string[]> {
  const found: string[] = [];
  const roots = [...LETTERS].map((letter) => `${letter}:\\`);
  const looked = Promise.allSettled(roots.map((root) => look(root).then(() => found.push(root))));
  await Promise.race([looked, setTimeout(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
  return found.toSorted();
}
