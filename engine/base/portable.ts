export { applicationMessages } from './messages/application';
export { errorAt, isError, type Diagnostic, type Message, type Place } from './messages/diagnostic';
export { editorMessages } from './messages/editor';
export type { Settlement } from './messages/settlement';
export type { IniSection } from './settings/settings';
