// What the application needs to talk to the debugger.
export type * from './debug/protocol';
