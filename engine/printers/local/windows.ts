import { readFileSync } from 'node:fs';
import type { Environment } from '../../base/environment';
import { assetPath } from '../../base/package';
import { createDrawingList } from './drawing-list';
import { LIST_TIMEOUT_MS, outputOf, runCommand, type Spooler } from './spooler';

/** Always these same words: the source, names and paths travel in the environment, where nothing interprets them. */
const COMMAND =
  'Add-Type -ErrorAction Stop -TypeDefinition $env:SQUIRE_PRINT_SOURCE -ReferencedAssemblies System.Drawing; exit [SquirePrinting]::Run()';

export const windowsSpooler: Spooler = {
  createPrinter: createDrawingList,

  list(environment) {
    const lines = ask({ SQUIRE_PRINT_ACTION: 'list' }, environment, LIST_TIMEOUT_MS).split('\n');
    return lines
      .filter((line) => line.trim() !== '')
      .map((line) => ({ name: line.slice(1), isDefault: line[0] === '*' }));
  },

  send(path, { printer, copies, title, raw }, environment) {
    const request = {
      SQUIRE_PRINT_ACTION: raw ? 'raw' : 'draw',
      SQUIRE_PRINT_PRINTER: printer,
      SQUIRE_PRINT_TITLE: title,
      SQUIRE_PRINT_FILE: path,
      SQUIRE_PRINT_COPIES: String(copies),
    };
    ask(request, environment);
  },
};

function ask(request: Environment, environment: Environment, timeout?: number): string {
  const SQUIRE_PRINT_SOURCE = readFileSync(assetPath('printing', 'WindowsPrinting.cs'), 'utf8');
  const env = { ...environment, ...request, SQUIRE_PRINT_SOURCE };
  return outputOf(
    runCommand('powershell.exe', ['-NoProfile', '-NonInteractive', '-Command', COMMAND], { env, timeout }),
  );
}
