import { remembered } from '../../../base/remembered';
import type { CheckedProgram } from '../../../compiler';
import { variableKey } from '../../../compiler/check/symbols';
import { guessesIn, type Guess } from '../../../compiler/guesses';
import type { Statement } from '../../../compiler/syntax/statements';
import { variableUses, walkStatements } from '../../../compiler/syntax/walk';
import { lineKey } from './evidence';

const OUTPUT: readonly Statement['kind'][] = ['print', 'write', 'last-page'];

/** For each PRINT and WRITE, by `lineKey`: its own guesses, and those of the commands that set its variables. */
export function bearingGuesses({ program, symbols }: CheckedProgram): [line: string, guesses: Guess[]][] {
  const own = new Map<string, Guess[]>();
  for (const { guess, place } of guessesIn(program, symbols)) remembered(own, lineKey(place), () => []).push(guess);
  const ofVariable = new Map<string, Guess[]>();
  const outputs: Statement[] = [];
  const visit = (statement: Statement): void => {
    if (OUTPUT.includes(statement.kind)) outputs.push(statement);
    const guesses = own.get(lineKey(statement.place)) ?? [];
    for (const { variable, access } of variableUses(statement)) {
      if (access === 'write' || access === 'both')
        remembered(ofVariable, variableKey(variable), () => []).push(...guesses);
    }
  };
  for (const { body } of program.sections) walkStatements(body, visit);
  return outputs.map((statement) => {
    const key = lineKey(statement.place);
    const inherited = variableUses(statement).flatMap(({ variable }) => ofVariable.get(variableKey(variable)) ?? []);
    return [key, [...new Set([...(own.get(key) ?? []), ...inherited])]];
  });
}
