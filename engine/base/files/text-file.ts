import { readFileSync, statSync } from 'node:fs';
import { commandLineMessages } from '../messages/command-line';
import { SqrError, type Diagnostic } from '../messages/diagnostic';
import { decodeText, splitLines } from './decode';

export const MAX_SETTINGS_FILE_BYTES = 16 * 1024 * 1024;

export type Warn = (warning: Diagnostic) => void;

/** The lines of an ini or argument file, however it was saved. `what` names its kind in an error. */
export function readLines(file: string, what: string, warn: Warn): string[] {
  const { text, diagnostics } = decodeText(readBytes(file, what, MAX_SETTINGS_FILE_BYTES), file);
  diagnostics.forEach(warn);
  return splitLines(text);
}

export function readBytes(file: string, what: string, maxBytes: number): Buffer {
  try {
    if (statSync(file).size <= maxBytes) return readFileSync(file);
  } catch (error) {
    throw new SqrError(commandLineMessages.cannotRead(what, file, error));
  }
  throw new SqrError(commandLineMessages.fileTooLarge(what, file, maxBytes));
}
