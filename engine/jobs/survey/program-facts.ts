import { isError, type Diagnostic, type Place } from '../../base/messages/diagnostic';
import { sourceMessages } from '../../base/messages/source';
import type { Compilation } from '../../compiler';
import { effectsOf, type Effect } from '../../compiler/check/effects';
import { sqlUsesOf, type SqlUse } from '../../compiler/check/sql-uses';
import { Survey } from '../../compiler/check/warnings/survey';
import { guessesIn, type GuessId } from '../../compiler/guesses';
import type { TableUse } from '../../sql/tables';

/** What a survey says of one program. Files are absolute paths. */
export interface ProgramFacts {
  readonly file: string;
  readonly errors: number;
  /** Missing if it compiles. */
  readonly cause?: Diagnostic;
  readonly includes: readonly string[];
  readonly tablesRead: readonly string[];
  readonly tablesChanged: readonly string[];
  readonly systemCalls: readonly Place[];
  readonly fileChanges: readonly Place[];
  readonly dynamicSql: readonly Place[];
  readonly proceduralSql: readonly Place[];
  readonly guesses: readonly GuessId[];
}

const MISSING_INCLUDE = sourceMessages.includeNotFound('', []).code;

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** A missing include comes first wherever it stands, since other errors may only follow from it. */
function firstCause(errors: readonly Diagnostic[]): Diagnostic | undefined {
  return errors.find(({ code }) => code === MISSING_INCLUDE) ?? errors[0];
}

export function factsOf(compiled: Compilation): ProgramFacts {
  const { program, symbols } = compiled;
  // An include is a library: the procedures of it that this program never reaches say nothing about the program.
  const calls = new Survey(compiled, symbols);
  const reached = { ...program, sections: program.sections.filter((section) => calls.isUsed(section)) };
  const errors = compiled.diagnostics.filter(isError);
  const effects = effectsOf(reached);
  const sql = sqlUsesOf(reached);
  const tables = sql.flatMap((use) => use.tables);

  const tableNames = (access: TableUse['access']): string[] =>
    distinct(tables.filter((table) => table.access === access).map(({ name }) => name)).sort();
  const effectPlaces = (kind: Effect['kind']): Place[] =>
    effects.filter((effect) => effect.kind === kind).map(({ place }) => place);
  const sqlPlaces = (applies: (use: SqlUse) => boolean): Place[] => sql.filter(applies).map(({ place }) => place);
  return {
    file: program.file,
    errors: errors.length,
    cause: firstCause(errors),
    includes: distinct(compiled.includes.map(({ file }) => file)),
    tablesRead: tableNames('read'),
    tablesChanged: tableNames('change'),
    systemCalls: effectPlaces('system'),
    fileChanges: effectPlaces('files'),
    dynamicSql: sqlPlaces((use) => use.isDynamic),
    proceduralSql: sqlPlaces((use) => use.isProcedural),
    guesses: distinct(guessesIn(reached, symbols).map(({ guess }) => guess.id)).sort(),
  };
}
