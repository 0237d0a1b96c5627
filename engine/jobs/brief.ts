// Starting a thread takes as long as starting Node, so a program that is sure to end at once runs without one.
import { resolve } from 'node:path';
import { isDevice } from '../base/files/destination';
import type { Settings } from '../base/settings/settings';
import type { Statement } from '../compiler/syntax/statements';
import type { Program } from '../compiler/syntax/tree';
import { walkStatements } from '../compiler/syntax/walk';
import type { Host } from './job';

/** Ends a run on a borrowed thread before it has done anything, so that it can start again on its own. */
export class NeedsThread {}

export function needThread(host: Host): void {
  if (host.borrowed) throw new NeedsThread();
}

/** None of these loops, jumps, calls, waits or opens anything. */
const briefCommands = new Set([
  ...['print', 'position', 'page-number', 'last-page', 'date-time', 'new-page', 'next-listing', 'declare-layout'],
  ...['let', 'move', 'add', 'subtract', 'multiply', 'divide', 'if', 'evaluate', 'break', 'show', 'declare-variable'],
]);

const nameOf = (statement: Statement): string => (statement.kind === 'command' ? statement.name : statement.kind);

export function isBrief(program: Program, { output, folder }: Settings): boolean {
  let brief =
    output.printerType === undefined &&
    !output.writeSpf &&
    !output.files.some((file) => isDevice(resolve(folder, file)));
  for (const section of program.sections) {
    brief &&= section.kind !== 'procedure';
    walkStatements(section.body, (statement) => void (brief &&= briefCommands.has(nameOf(statement))));
  }
  return brief;
}
