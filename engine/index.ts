// The public API. docs/api.md describes it.
export { check, convert, run } from './jobs/api';
export { compare } from './jobs/compare';
export { samples } from './jobs/samples';
export type * from './jobs/compare/result';
export type * from './jobs/api-types';
export type * from './jobs/trial/result';
export type { Effect } from './compiler/check/effects';
export type { ConnectionSettings } from './databases/connection-settings';
export type { DebugAnswer, DebugCommand, Pause, Profile } from './runtime/debug/protocol';
export type { CommitState } from './base/messages/settlement';
export type { Diagnostic, Place } from './base/messages/diagnostic';
export type { Item, Page, ReportInfo } from './pages/page';
export type { Progress, Question } from './runtime/world';
