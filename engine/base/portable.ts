export { applicationMessages } from './messages/application';
export { connectionMessages } from './messages/databases';
export { errorAt, isError, type Diagnostic, type Message, type Place } from './messages/diagnostic';
export { editorMessages } from './messages/editor';
export { outputMessages } from './messages/output';
export type { Settlement } from './messages/settlement';
export type { IniSection } from './settings/settings';
