import { checkMessages } from '../../base/messages/check';
import type { Statement, StatementOf } from '../syntax/statements';
import { childBlocks } from '../syntax/walk';
import type { Checker } from './checker';

/** A block's statements at any depth, without the insides of its select paragraphs. */
function ownStatements(block: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const statement of block) {
    found.push(statement);
    if (statement.kind !== 'select') for (const child of childBlocks(statement)) ownStatements(child, found);
  }
  return found;
}

/** The labels that belong to a block. A select paragraph keeps its own, since nothing can jump into it. */
export function labelsOf(block: readonly Statement[]): StatementOf<'label'>[] {
  return ownStatements(block).filter((statement) => statement.kind === 'label');
}

export function checkLabels(block: readonly Statement[], outer: ReadonlySet<string>, checker: Checker): void {
  const own = new Set<string>();
  for (const { name, place } of labelsOf(block)) {
    if (own.has(name)) checker.error(place, checkMessages.declaredTwice('The label', name));
    own.add(name);
  }
  const visible = new Set([...outer, ...own]);
  for (const statement of ownStatements(block)) {
    if (statement.kind === 'select') checkLabels(statement.body, visible, checker);
    if (statement.kind === 'goto' && !visible.has(statement.label.name)) {
      checker.error(statement.label.place, checkMessages.unknownLabel(statement.label.name));
    }
  }
}
