import { configure } from '../../../engine/base';
import type { Workplace } from '../child/protocol';
import type { Provenance } from './open-report';

/** The flags that an export shares with its run: the ini file and the encoding. */
const LASTING_FLAG = /^-z(if|en)/i;

export function provenanceOf(origin: string, words: readonly string[], { folder, environment }: Workplace): Provenance {
  const flags = words.filter((word) => LASTING_FLAG.test(word));
  const provenance = { origin, folder, flags };
  try {
    const { ini } = configure({ args: flags, folder, environment }).settings;
    return { ...provenance, fonts: [...(ini.get('fonts') ?? [])] };
  } catch {
    // A bad ini file is reported by the run or the export that needs it. The pages can be read without it.
    return { ...provenance, fonts: [] };
  }
}
