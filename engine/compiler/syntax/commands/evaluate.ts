import { syntaxMessages } from '../../../base/messages/syntax';
import type { CommandSyntax } from '../command-syntax';
import { takeComparison } from '../expressions';
import { readInBrackets, readOperand } from '../operands';
import type { Parser } from '../parser';
import type { Scanner } from '../scanner';
import type { Statement, When } from '../statements';
import type { Operand } from '../tree';

const BRANCH_ENDS = ['when', 'when-other', 'end-evaluate'];

const readTested = (scanner: Scanner): Operand => (scanner.next === '(' ? readInBrackets : readOperand)(scanner);

/** WHENs with no command between them share the commands that follow. */
function readWhen(parser: Parser): When {
  const tests: When['tests'][number][] = [];
  let first;
  do {
    const scanner = parser.takeCommand('expression');
    const { place } = scanner;
    first ??= place;
    parser.attempt(scanner, () =>
      tests.push({ operator: takeComparison(scanner) ?? '=', value: readTested(scanner), place }),
    );
  } while (parser.word === 'when');
  return { tests, body: parser.block(...BRANCH_ENDS), place: first };
}

function readWhenOther(parser: Parser): Statement[] {
  parser.attempt(parser.takeCommand('line'), () => undefined);
  const body = parser.block(...BRANCH_ENDS);
  while (parser.word === 'when' || parser.word === 'when-other') {
    parser.findings.error(parser.takeCommand('expression').place, syntaxMessages.afterWhenOther());
    parser.block(...BRANCH_ENDS);
  }
  return body;
}

export const evaluate: CommandSyntax = {
  parse(scanner, parser) {
    const { place } = scanner;
    const subject = parser.attempt(scanner, () => readTested(scanner)) ?? { kind: 'number', digits: '0', place };
    // Commands before the first WHEN always run.
    const before = parser.word === 'end-evaluate' ? [] : parser.block('when', 'when-other');
    const whens: When[] = [];
    while (parser.word === 'when') whens.push(readWhen(parser));
    const otherwise = parser.word === 'when-other' ? readWhenOther(parser) : undefined;
    return [
      ...before,
      { kind: 'evaluate', subject, whens, otherwise, end: parser.close(scanner, 'end-evaluate'), place },
    ];
  },
};
