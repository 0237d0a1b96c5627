export { DebugPanel } from './debug-panel';
export { DebugState } from './debugger';
export { ProfilePanel } from './profile-panel';
