export type { CompletionKind, Completions, FileReport, Hover, OutlineEntry, TextPoint } from './answers';
export { settingsOf, sourceEncoding } from './program-settings';
export * from './service';
