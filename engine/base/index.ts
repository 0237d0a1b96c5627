export { decodeText } from './files/decode';
export { environmentFrom, type Environment } from './environment';
export { fileKey, FileMap, isSameFile, realPath } from './files/file-identity';
export { homeFolder } from './files/home';
export { writeAtomically } from './files/pending-file';
export { RunFiles } from './files/run-files';
export { DamagedFileError, StoredFile, type StoredFormat } from './files/stored-file';
export { shownPath } from './files/shown-path';
export { ignoringFaults } from './ignoring-faults';
export { statsOf } from './files/system-calls';
export { applicationMessages } from './messages/application';
export { commandLineMessages, notices } from './messages/command-line';
export { compareMessages } from './messages/compare';
export { connectionMessages, LOGON_FAILED } from './messages/databases';
export {
  errorAt,
  isError,
  messageText,
  SqrError,
  warningAt,
  type Diagnostic,
  type Message,
  type Place,
} from './messages/diagnostic';
export { editorMessages } from './messages/editor';
export { recordingMessages } from './messages/recording';
export { settlementText, type Settlement } from './messages/settlement';
export { outputMessages } from './messages/output';
export { WarningTally } from './messages/warning-tally';
export { surveyMessages, surveyNotices } from './messages/survey';
export { trialMessages } from './messages/trial';
export { counted } from './messages/wording';
export { assetPath, builtPath, loadPackage, version } from './package';
export { configure, splitCommandLine, splitWords } from './settings';
export type { Settings } from './settings/settings';
export { connectionFlags, flagsIn } from './settings/words';
