import { syntaxMessages, unsupportedFamilies } from '../../../base/messages/syntax';
import { isSectionWord } from '../boundaries';
import type { CommandSyntax, CommandTable } from '../command-syntax';

/** With a `closer`, the lines up to it are passed over, so that one error is all. */
function refused(family: string, closer?: string): CommandSyntax {
  return {
    allowed: 'anywhere',
    parse(scanner, { lines }) {
      while (closer && lines.peek() && !isSectionWord(lines.word)) {
        if (lines.take().text.trim().toLowerCase().startsWith(closer)) break;
      }
      scanner.abandon();
      return scanner.fail(scanner.place, syntaxMessages.unsupported(scanner.command, family));
    },
  };
}

const all = (names: readonly string[], family: string): CommandTable =>
  Object.fromEntries(names.map((name) => [name, refused(family)]));

const { ddo, hyperion } = unsupportedFamilies;

export const unsupportedCommands: CommandTable = {
  'begin-execute': { ...refused(ddo, 'end-execute'), extent: 'line' },
  'declare-connection': { ...refused(ddo, 'end-declare'), extent: 'line' },
  'declare-table': { ...refused(hyperion, 'end-declare'), extent: 'line' },
  ...all(['end-execute', 'alter-connection', 'create-list', 'set-generations', 'set-levels', 'set-members'], ddo),
  ...all(['create-table', 'alter-table', 'fill-table', 'print-table', 'dump-table'], hyperion),
  ...all(['open-rs', 'write-rs', 'close-rs'], hyperion),
};
