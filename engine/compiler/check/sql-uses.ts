import type { Place } from '../../base/messages/diagnostic';
import { sqlTokens } from '../../sql/lexer';
import { tablesIn, type TableUse } from '../../sql/tables';
import type { PlainCommand, SqlPart, Statement } from '../syntax/statements';
import type { Program } from '../syntax/tree';
import { isProceduralBlock, sqlText, walkStatements } from '../syntax/walk';

/** One statement that a program sends to its database. */
export interface SqlUse {
  readonly place: Place;
  readonly tables: readonly TableUse[];
  /** A part of its text is known only when it runs. */
  readonly isDynamic: boolean;
  /** It is a block or a call of a stored procedure, which may touch tables that it does not name. */
  readonly isProcedural: boolean;
}

const words = (text: string): SqlPart => ({ kind: 'sql', text });

function useOf(sql: readonly SqlPart[], place: Place): SqlUse {
  const text = sqlText(sql);
  const isProcedural = isProceduralBlock(sql);
  const runsText = isProcedural && sqlTokens(text, 'program').some(({ key }) => key === 'immediate');
  const isDynamic = runsText || sql.some(({ kind }) => kind === 'paste');
  return { place, tables: tablesIn(text, isProcedural), isDynamic, isProcedural };
}

function lookupSql({ options }: PlainCommand): SqlPart[] {
  const clause = (lead: string, name: string): SqlPart[] => {
    const value = options.findLast((option) => option.name === name)?.values[0];
    if (value?.kind === 'variable') return [words(lead), { kind: 'paste', variable: value }];
    return value?.kind === 'text' ? [words(lead + value.value)] : [];
  };
  return [
    ...clause('select ', 'key'),
    ...clause(', ', 'return_value'),
    ...clause(' from ', 'table'),
    ...clause(' where ', 'where'),
  ];
}

function usesOf(statement: Statement): SqlUse[] {
  const { place } = statement;
  switch (statement.kind) {
    case 'select': {
      const columns = statement.columns.flatMap(({ sql }) => [...sql, words('\n')]);
      return [useOf([words('select '), ...columns, ...statement.from], place)];
    }
    case 'sql':
      return statement.statements.map((one) => useOf(one.sql, one.place));
    case 'execute':
      return [useOf([words('call '), ...statement.procedure], place)];
    case 'command':
      return statement.name === 'load-lookup' ? [useOf(lookupSql(statement), place)] : [];
    default:
      return [];
  }
}

export function sqlUsesOf(program: Program): SqlUse[] {
  const uses: SqlUse[] = [];
  for (const { body } of program.sections) walkStatements(body, (statement) => uses.push(...usesOf(statement)));
  return uses;
}
