import { sqtMessages } from '../../base/messages/command-line';
import { warningAt, type Diagnostic } from '../../base/messages/diagnostic';
import type { Program } from '../syntax/tree';
import { variableUses, walkStatements } from '../syntax/walk';

const KINDS_THAT_SUBTRACT = new Set(['let', 'if', 'while', 'select', 'sql']);

/**
 * A tree of version 1 holds `#a-#b` as one variable. It cannot be migrated, since `#a-#b*2` and `(#a-#b)*2` gave the same
 * tree. So it runs as it did, with a warning for each such name.
 */
export function joinedNameWarnings(program: Program): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const { body } of program.sections) {
    walkStatements(body, (statement) => {
      if (!KINDS_THAT_SUBTRACT.has(statement.kind)) return;
      for (const { variable, access } of variableUses(statement)) {
        if (access !== 'read' || !/-[$#&][\p{L}\w]/u.test(variable.name)) continue;
        warnings.push(warningAt(variable.place, sqtMessages.joinedNames(variable.sigil + variable.name)));
      }
    });
  }
  return warnings;
}
