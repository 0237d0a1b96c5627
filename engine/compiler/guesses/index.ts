import type { Place } from '../../base/messages/diagnostic';
import type { Symbols } from '../check/symbols';
import type { Statement } from '../syntax/statements';
import type { Program, Section } from '../syntax/tree';
import { expressionsOf, walkExpression, walkStatements } from '../syntax/walk';
import { guessesOfExpression } from './expressions';
import { guesses, type Guess, type GuessId } from './list';
import { guessesOfStatement } from './statements';

export { guesses, type Guess, type GuessId } from './list';

export interface GuessUse {
  readonly guess: Guess;
  /** The command that leans on it. */
  readonly place: Place;
}

/**
 * The commands whose result may depend on a guess, in source order. It cannot find a guess that leaves no trace in
 * the tree, such as how lines are joined, or one that only the data or the command line brings into play.
 */
export function guessesIn(program: Program, symbols: Symbols): GuessUse[] {
  const uses: GuessUse[] = [];
  const visit = (statement: Statement, section: Section): void => {
    const ids = new Set<GuessId>(guessesOfStatement(statement, section, symbols));
    for (const outermost of expressionsOf(statement)) {
      walkExpression(outermost, (expression) => {
        for (const id of guessesOfExpression(expression, symbols)) ids.add(id);
      });
    }
    if (ids.size === 0) return;
    for (const guess of guesses) if (ids.has(guess.id)) uses.push({ guess, place: statement.place });
  };
  for (const section of program.sections) walkStatements(section.body, (statement) => visit(statement, section));
  return uses;
}
