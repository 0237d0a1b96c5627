import { now } from '../../../base/values/clock';
import { literalOptions } from '../../../compiler/check/declarations/options';
import type { EventBinding, PageStatement } from '../../../compiler/syntax/statements';
import type { Operand } from '../../../compiler/syntax/tree';
import { columnTypes } from '../../columns';
import { DEFAULT_INDENTATION } from '../../pages/contents';
import { Document, goToMarker } from '../../pages/documents';
import { printLastPage } from '../../pages/late-text';
import type { Generators } from '../block';
import { callback } from '../calls';
import type { Context } from '../context';
import { assign, floatOf, operand, positionOperands, spotOf, textOf } from '../operands';
import { list, numeral, quote, record, type Js } from '../script';
import { delayedFieldsOf, newField, print, printValue } from './print';

function currentReport(context: Context): Js {
  return context.property(context.runtime.reports, 'current');
}

function textOrNothing(context: Context, node: Operand | undefined): Js {
  return node ? textOf(context, node) : "''";
}

/** `=NONE` must stay in the record, to replace an earlier procedure. */
function eventsOf(context: Context, events: readonly EventBinding[]): Js {
  return record(Object.fromEntries(events.map(({ event, call }) => [event, callback(context, call) ?? 'undefined'])));
}

export const pageGenerators: Generators<PageStatement> = {
  print,

  position(context, { position, marker, columns = [] }) {
    if (!marker) return `${currentReport(context)}.sheet.position(${spotOf(context, position)});`;
    const edges = list(columns.map((column) => floatOf(context, column)));
    return `${context.call(goToMarker, currentReport(context), quote(marker.name), edges)};`;
  },

  'page-number': (context, { position, before, after, place }) =>
    `${newField(context, place, 'page-number')}.printPageNumber(${spotOf(context, position)}, ${textOrNothing(context, before)}, ${textOrNothing(context, after)});`,

  'last-page'(context, { position, before, after, place }) {
    const where = [context.constant(context.runtime.reports), newField(context, place), spotOf(context, position)];
    return `${context.call(printLastPage, ...where, textOrNothing(context, before), textOrNothing(context, after))};`;
  },

  'date-time'(context, { position, mask, column, place }) {
    const { runtime } = context;
    const moment = column ? context.call(now) : context.property(runtime.reserved, '$current-date');
    const clock = context.method(runtime, 'clockText', moment, textOrNothing(context, mask));
    const isSilent = column && positionOperands(position).every((node) => !node);
    const printing = isSilent
      ? ''
      : `${newField(context, place, 'clock')}.print(${spotOf(context, position)}, clock, null);`;
    const storage = column && context.storageOf(column);
    const storing = storage
      ? `${storage.js} = clock; ${storage.columnType} = ${context.constant(columnTypes.text)};`
      : '';
    return `{ const clock = ${clock}; ${storing} ${printing} }`;
  },

  document(context, { position, pieces }) {
    const lines = pieces.map((piece) => {
      const offset = `${numeral(piece.line)}, ${numeral(piece.column)}`;
      if (piece.kind === 'marker') return `document.mark(${quote(piece.name)}, ${offset});`;
      const { value } = piece;
      const field = newField(context, value.place, context.provenance.originOf(value));
      const printing =
        value.kind === 'text'
          ? `document.printText(${field}, ${offset}, ${quote(value.value)});`
          : printValue(context, field, `document.spot(${offset})`, value);
      return `${context.at(value.place)}; ${printing}`;
    });
    const start = `new ${context.constant(Document)}(${currentReport(context)}, ${spotOf(context, position)})`;
    return `{ const document = ${start};\n${lines.join('\n')} }`;
  },

  'set-delay-print': (context, { variable, value }) =>
    `${assign(context, variable, operand(context, value))} ${context.method(delayedFieldsOf(context, variable), 'fill')};`,

  'use-procedure': (context, { forReports, events }) =>
    `${context.method(context.runtime.reports, 'bind', context.constant(forReports), eventsOf(context, events))};`,

  'declare-toc'(context, statement) {
    const options = literalOptions(statement.options);
    const declaration = record({
      name: quote(statement.name.name),
      forReports: context.constant(options.words('for-reports')),
      dotLeader: String(options.yesOrNo('dot-leader') ?? false),
      indentation: numeral(options.number('indentation') ?? DEFAULT_INDENTATION),
      events: eventsOf(context, statement.events),
    });
    return `${context.method(context.runtime.reports, 'declareContents', declaration)};`;
  },
};
