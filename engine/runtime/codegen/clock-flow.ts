// For a run that has a witness: adds to each command the code that follows the clock to PRINT and WRITE.
import { extract } from '../../base/values/text';
import type { Place } from '../../base/messages/diagnostic';
import type { Statement, StatementOf } from '../../compiler/syntax/statements';
import type { Format, Operand, Variable } from '../../compiler/syntax/tree';
import { variableUses } from '../../compiler/syntax/walk';
import { cutAlike, joined, pieceOf, spread, WHOLE } from '../clock/marks';
import { isClockColumn } from '../clock/sql-clock';
import { watchPrinting, type OutputWitness } from '../clock/witness';
import { fitField } from '../files/record-format';
import { joinedMarks, marksFor, marksOf, reshapedMarks, setMarks, UNMARKED } from './clock-marks';
import type { Context } from './context';
import { edited } from './formats';
import { floatOf, operand, textOf } from './operands';
import { list, numeral, quote, type Js } from './script';

type Change = readonly [target: Variable, marks: Js];

function marksUnder(context: Context, value: Operand, format: Format | undefined): Js {
  return format ? reshapedMarks(context, value) : marksOf(context, value);
}

/** The marks that the command's targets get, from the values before it. */
function changesOf(context: Context, node: Statement): Change[] {
  switch (node.kind) {
    case 'let':
      return node.target.kind === 'variable' ? [[node.target, marksFor(context, node.target, node.value)]] : [];
    case 'move':
      return [
        [node.target, node.format ? reshapedMarks(context, node.source) : marksFor(context, node.target, node.source)],
      ];
    case 'concat': {
      const marks = [marksOf(context, node.target), marksUnder(context, node.source, node.format)];
      const texts = [textOf(context, node.target), edited(context, operand(context, node.source), node.format)];
      return [[node.target, context.call(joined, list(marks), `() => ${list(texts)}`)]];
    }
    case 'string':
      return [[node.target, joinedMarks(context, node.sources.flatMap((source) => [node.delimiter, source]).slice(1))]];
    case 'unstring': {
      const texts = `() => ${list([textOf(context, node.source), textOf(context, node.delimiter)])}`;
      const marks = marksOf(context, node.source);
      return node.targets.map((target, index) => [target, context.call(pieceOf, marks, texts, numeral(index))]);
    }
    case 'extract': {
      const cut = context.call(extract, 'marks', floatOf(context, node.start), floatOf(context, node.length));
      const text = `() => ${textOf(context, node.source)}`;
      return [[node.target, context.call(cutAlike, marksOf(context, node.source), text, `(marks) => ${cut}`)]];
    }
    case 'uppercase':
    case 'lowercase':
      return [];
    case 'select':
      return node.columns.map(({ variable, sql }) => [variable, isClockColumn(sql) ? quote(WHOLE) : UNMARKED]);
    case 'date-time':
      return node.column ? [[node.column, quote(WHOLE)]] : [];
    default:
      return variableUses(node).flatMap(({ variable, access }) => (access === 'read' ? [] : [[variable, UNMARKED]]));
  }
}

/** Each is a `Printing`. */
function printingsOf(context: Context, node: Statement): Js[] {
  const printing = (place: Place, value: Operand, format?: Format): Js =>
    list([context.constant(place), marksUnder(context, value, format), `() => ${textOf(context, value)}`]);
  if (node.kind === 'date-time') return [list([context.constant(node.place), quote(WHOLE), "() => ''"])];
  if (node.kind === 'print' && node.value.kind === 'variable' && !node.match?.length)
    return [printing(node.place, node.value, node.format)];
  if (node.kind !== 'document') return [];
  const values = node.pieces.flatMap((piece) =>
    piece.kind === 'value' && piece.value.kind === 'variable' ? piece.value : [],
  );
  return values.map((value) => printing(value.place, value));
}

/** Tells of a record once it is written. A binary number is no text, and is left out. */
function afterWrite(
  context: Context,
  witness: OutputWitness,
  { file, fields, place, status }: StatementOf<'write'>,
): Js {
  const textFields = fields.filter(({ source }) => operand(context, source).type !== 'number');
  const fitted = (js: Js, length: Operand | undefined): Js =>
    length ? context.call(fitField, js, floatOf(context, length)) : js;
  const texts = textFields.map(({ source, length }) => fitted(textOf(context, source), length));
  const marks = textFields.map(({ source, length }) =>
    fitted(context.call(spread, marksOf(context, source), textOf(context, source)), length),
  );
  const writer = context.method(context.runtime.files, 'writer', floatOf(context, file));
  const telling = context.method(
    witness,
    'wrote',
    writer,
    context.constant(place),
    `${list(texts)}.join('')`,
    `${list(marks)}.join('')`,
  );
  return status ? `if (${floatOf(context, status)} === 0) ${telling};` : `${telling};`;
}

export function followingClock(context: Context, witness: OutputWitness, node: Statement, js: Js): Js {
  const before = setMarks(context, changesOf(context, node));
  if (node.kind === 'write') return `${before} ${js} ${afterWrite(context, witness, node)}`;
  const printings = printingsOf(context, node);
  if (printings.length === 0) return `${before} ${js}`;
  const watch = context.call(
    watchPrinting,
    context.constant(witness),
    context.constant(context.runtime.reports),
    list(printings),
  );
  return `{ const printed = ${watch}; ${before} ${js}\nprinted?.(); }`;
}
