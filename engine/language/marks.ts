import { basename } from 'node:path';
import { errorAt, isError, type Diagnostic } from '../base/messages/diagnostic';
import { editorMessages } from '../base/messages/editor';
import type { Parsed } from '../compiler/syntax';
import type { FileReport } from './answers';

function broughtInBy(included: string, includes: Parsed['includes']): Set<string> {
  const files = new Set([included]);
  for (const file of files) for (const one of includes) if (one.place.file === file) files.add(one.file);
  return files;
}

/** What to underline in one file. A fault of the program as a whole is put on its first line. */
export function marksIn(file: string, parsed: Parsed, diagnostics: readonly Diagnostic[]): FileReport['marks'] {
  const start = { file: parsed.program.file, line: 1, column: 1, length: 0 };
  const placed = diagnostics.map((diagnostic) => ({ ...diagnostic, place: diagnostic.place ?? start }));
  const errors = placed.filter((one) => isError(one) && one.place.file !== file);
  const atIncludes = parsed.includes.flatMap(({ place, file: included }) => {
    if (place.file !== file || errors.length === 0) return [];
    const files = broughtInBy(included, parsed.includes);
    const first = errors.find((one) => files.has(one.place.file));
    if (!first) return [];
    const what = editorMessages.errorInInclude(basename(first.place.file), first.place.line, first.text);
    return [{ ...errorAt(place, what), place }];
  });
  return [...placed.filter(({ place }) => place.file === file), ...atIncludes];
}
