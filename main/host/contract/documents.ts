import * as z from 'zod/mini';
import type { Message } from '../../../engine/base';
import { absolutePath, nothing, request } from './request';

const textFormat = z.strictObject({
  encoding: z.string(),
  bom: z.boolean(),
  lineEnd: z.enum(['\n', '\r\n', '\r']),
});
export type TextFormat = z.infer<typeof textFormat>;

/** Tells one version of a file on disk from another; null when there is no file. */
const stamp = z.nullable(z.string());
export type Stamp = z.infer<typeof stamp>;

export interface FileContent {
  /** Its lines end in LF. */
  readonly text: string;
  readonly format: TextFormat;
  readonly stamp: Stamp;
  /** Saving it unedited would give the same bytes. */
  readonly faithful: boolean;
  /** One of the files that come with Squire, which are never overwritten. */
  readonly bundled: boolean;
}

/** `stamp` is the version that the text was edited from. Without it, whatever is there is replaced. */
const saveRequest = z.strictObject({
  path: absolutePath,
  text: z.string(),
  format: textFormat,
  stamp: z.optional(stamp),
});
export type SaveRequest = z.infer<typeof saveRequest>;

export interface Unwritable {
  readonly kind: 'unwritable';
  readonly character: string;
  readonly line: number;
  readonly column: number;
}

/** `format` is the one that was used, or tried: an encoding that the ini file declares overrules the request's. */
export type SaveOutcome =
  | { readonly kind: 'saved'; readonly stamp: Stamp; readonly format: TextFormat }
  | { readonly kind: 'changed-on-disk'; readonly stamp: Stamp }
  | (Unwritable & { readonly format: TextFormat; readonly declared: boolean });

/** Unsaved text, kept in case of a crash. */
export const draft = z.strictObject({ ...saveRequest.shape, stamp, untitled: z.boolean() });
export type Draft = z.infer<typeof draft>;

const onePath = z.strictObject({ path: absolutePath });

export const documentsRequests = {
  'documents.read': request(onePath).returns<FileContent>(),
  /** `from` is the document's path before Save As. What is remembered of that program follows it. */
  'documents.save': request(z.extend(saveRequest, { from: z.optional(absolutePath) })).returns<SaveOutcome>(),
  'documents.stamps': request(z.array(absolutePath)).returns<readonly Stamp[]>(),
  /** Where a file that has no name yet counts as being, and how it will be saved. */
  'documents.blank': request(nothing).returns<{ folder: string; format: TextFormat }>(),
  'documents.keepDraft': request(draft).returns(),
  'documents.dropDraft': request(onePath).returns(),
  'documents.drafts': request(nothing).returns<{ drafts: readonly Draft[]; faults: readonly Message[] }>(),
};
