import type { Place } from '../../base/messages/diagnostic';
import type { SqlPart, Statement } from '../syntax/statements';
import type { Program } from '../syntax/tree';
import { expressionsOf, sqlText, walkExpression, walkStatements } from '../syntax/walk';

/** Something that a program can do besides reading and printing. */
export interface Effect {
  readonly kind: 'system' | 'data' | 'files';
  readonly place: Place;
  readonly description: string;
  /** Of the kind `system`: it runs an extension's code rather than a command. */
  readonly isExtension?: true;
}

type Finding = readonly [Effect['kind'], string];

const LONGEST_SUMMARY = 60;

function summary(sql: readonly SqlPart[]): string {
  const line = sqlText(sql).trim().replace(/\s+/g, ' ');
  return line.length > LONGEST_SUMMARY ? `${line.slice(0, LONGEST_SUMMARY)}…` : line;
}

function findingsOf(statement: Statement): Finding[] {
  switch (statement.kind) {
    case 'call-system':
      return [['system', 'Runs a system command']];
    case 'call':
      return [['system', `Calls the extension ${statement.routine.name}`]];
    case 'sql':
      return statement.statements.map(({ sql }) => ['data', `Runs the SQL ${summary(sql)}`]);
    case 'execute':
      return [['data', `Runs the stored procedure ${summary(statement.procedure)}`]];
    case 'connect':
      return [['data', 'Logs on to another database']];
    case 'select':
      return statement.connection === undefined ? [] : [['data', 'Logs on to another database']];
    case 'open':
      return statement.mode === 'reading' ? [] : [['files', 'Writes a file']];
    case 'command':
      if (statement.name === 'new-report') return [['files', 'Writes a report to a file of its own choice']];
      return statement.name === 'write_to_xml_file' ? [['files', 'Writes an XML file']] : [];
    default:
      return [];
  }
}

/** The built-in functions that change files. */
export const fileChangingFunctions: ReadonlyMap<string, string> = new Map([
  ['delete', 'Deletes a file'],
  ['rename', 'Renames a file'],
]);

export function effectsOf(program: Program): Effect[] {
  const effects: Effect[] = [];
  const visit = (statement: Statement): void => {
    const isExtension = statement.kind === 'call' || undefined;
    for (const [kind, description] of findingsOf(statement))
      effects.push({ kind, place: statement.place, description, isExtension });
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (node) => {
        const description = node.kind === 'function' && fileChangingFunctions.get(node.name);
        if (description) effects.push({ kind: 'files', place: node.place, description });
      });
    }
  };
  for (const section of program.sections) walkStatements(section.body, visit);
  return effects;
}
