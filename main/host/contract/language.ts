import * as z from 'zod/mini';
import type { Place } from '../../../engine/base';
import type { Completions, FileReport, Hover } from '../../../engine/language';
import { absolutePath, count, request } from './request';

const question = z.strictObject({
  file: absolutePath,
  /** The open files. `text` is what has not been saved. */
  open: z.array(z.strictObject({ path: absolutePath, text: z.optional(z.string()) })),
});
export type EditorRequest = z.infer<typeof question>;

const questionAt = z.extend(question, { line: count, column: count });
const excerpt = z.strictObject({ firstLine: count, text: z.string() });

export const languageRequests = {
  'language.check': request(question).returns<FileReport>(),
  /** Asked while the user types, so it brings only the lines around the cursor, and relies on the last check. */
  'language.complete': request(z.extend(questionAt, { excerpt })).returns<Completions>(),
  'language.hover': request(questionAt).returns<Hover | undefined>(),
  'language.definition': request(questionAt).returns<Place | undefined>(),
  /** The only one that touches a database: that of the program's connection. Answers with the number of tables. */
  'language.loadTables': request(
    z.strictObject({ program: absolutePath, password: z.optional(z.string()) }),
  ).returns<number>(),
};
