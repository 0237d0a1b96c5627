import type { Symbols } from '../check/symbols';
import type { PlainCommand, Print, SqlPart, Statement, StatementOf } from '../syntax/statements';
import type { Expression, Format, Operand, Section, Variable } from '../syntax/tree';
import { isProceduralBlock } from '../syntax/walk';
import { guessesOfMask, isNumberKind, isWholeLiteral, kindOf } from './expressions';
import type { GuessId } from './list';

const guessOfCommand: ReadonlyMap<string, GuessId> = new Map([
  ['print-bar-code', 'bar-codes'],
  ['print-chart', 'chart-defaults'],
  ['toc-entry', 'contents-in-front'],
  ['load-lookup', 'duplicate-keys'],
  ['write_to_xml_file', 'markup'],
]);

const when = (applies: unknown, id: GuessId): GuessId[] => (applies ? [id] : []);

/** `unmasked` is the guess that decides the decimals of a number with no format. */
function guessesOfEditing(value: Operand, format: Format | undefined, unmasked: GuessId, symbols: Symbols): GuessId[] {
  if (format) return format.kind === 'mask' ? guessesOfMask(format.mask) : ['locale-values'];
  const kind = kindOf(value, symbols);
  return when(kind === 'float' || kind === 'decimal', unmasked);
}

function guessesOfPrint({ value, format, onBreak, options }: Print, symbols: Symbols): GuessId[] {
  const isUnderlined = options.some(({ name }) => name === 'underline');
  return [
    ...guessesOfEditing(value, format, 'print-decimals', symbols),
    ...when(onBreak?.procedure ?? onBreak?.skipLines, 'break-first-value'),
    ...when(onBreak?.print === 'never', 'break-print-never'),
    ...when(isUnderlined, 'underline'),
  ];
}

function guessesOfAssignment(source: Expression, target: Variable, symbols: Symbols): GuessId[] {
  const [from, to] = [kindOf(source, symbols), kindOf(target, symbols)];
  return [
    ...when(from === 'text' && isNumberKind(to), 'text-to-number'),
    ...when(to === 'integer' && from !== 'integer' && !isWholeLiteral(source), 'integer-cut'),
  ];
}

function guessesOfMove({ source, target, format }: StatementOf<'move'>, symbols: Symbols): GuessId[] {
  if (target.sigil === '$') return guessesOfEditing(source, format, 'move-decimals', symbols);
  return [...guessesOfAssignment(source, target, symbols), ...when(format, 'move-mask-rounds')];
}

function guessesOfSql(sql: readonly SqlPart[]): GuessId[] {
  const binds = sql.filter((part) => part.kind === 'bind');
  const ofText: GuessId[] = binds.some(({ variable }) => variable.sigil === '$') ? ['empty-is-null', 'char-binds'] : [];
  return [...ofText, ...when(binds.length > 0 && isProceduralBlock(sql), 'block-binds')];
}

function skipsInListing({ body }: StatementOf<'select'>): boolean {
  const skips = body.some((inner) => inner.kind === 'print' && inner.onBreak?.skipLines);
  return skips && body.some((inner) => inner.kind === 'command' && inner.name === 'next-listing');
}

function guessesOfCommand({ name, options }: PlainCommand, section: Section): GuessId[] {
  const option = (wanted: string): Operand | undefined => options.findLast((one) => one.name === wanted)?.values[0];
  const formFeed = option('formfeed');
  const isOutsideBody = section.kind === 'heading' || section.kind === 'footing';
  const own = guessOfCommand.get(name);
  return [
    ...(own ? [own] : []),
    ...when(formFeed?.kind === 'text' && /^no$/i.test(formFeed.value), 'no-formfeed'),
    ...when(name === 'alter-locale' && option('locale'), 'locale-values'),
    ...when(isOutsideBody && (name === 'columns' || name === 'next-listing'), 'heading-columns'),
  ];
}

/** Of the command itself, without its expressions and the blocks inside it. */
export function guessesOfStatement(statement: Statement, section: Section, symbols: Symbols): GuessId[] {
  switch (statement.kind) {
    case 'print':
      return guessesOfPrint(statement, symbols);
    case 'move':
      return guessesOfMove(statement, symbols);
    case 'let':
      return statement.target.kind === 'variable'
        ? guessesOfAssignment(statement.value, statement.target, symbols)
        : [];
    case 'show':
      return statement.parts.flatMap((part) =>
        part.kind === 'value' ? guessesOfEditing(part.value, part.format, 'move-decimals', symbols) : [],
      );
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
      return when(statement.round, 'halves');
    case 'put':
    case 'get':
    case 'array-arithmetic': {
      const repeats = symbols.arrays.get(statement.row.array.name)?.fields.some(({ occurs }) => occurs > 1);
      return when(repeats && statement.row.fields.length === 0, 'no-field-list');
    }
    case 'open':
      return [
        ...when(statement.encoding, 'encoding-names'),
        ...when(statement.recordType !== 'vary', 'record-lengths'),
      ];
    case 'write': {
      const hasLengths = statement.fields.some(({ length }) => length);
      return when(hasLengths, 'record-lengths');
    }
    case 'last-page':
      return ['last-page-room'];
    case 'document':
      return ['document-overlap'];
    case 'select':
      return [...guessesOfSql(statement.from), ...when(skipsInListing(statement), 'listing-skiplines')];
    case 'sql':
      return statement.statements.flatMap(({ sql }) => guessesOfSql(sql));
    case 'command':
      return guessesOfCommand(statement, section);
    default:
      return [];
  }
}
