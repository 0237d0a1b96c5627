import {
  between,
  either,
  isFlag,
  isText,
  listOf,
  oneOf,
  record,
  tuple,
  wholeBetween,
  type Check,
} from '../../base/stored/checks';
import { pageLimits } from '../limits';

export interface SpfSchema {
  readonly tables: Check;
  readonly item: Check;
  readonly index: Check;
}

let built: SpfSchema | undefined;

/** The form of everything that is stored as JSON. No printer has to doubt what passes it. */
export function schema(): SpfSchema {
  return (built ??= { tables: tablesCheck(), item: itemCheck(), index: indexCheck() });
}

const count = wholeBetween(0, Number.MAX_SAFE_INTEGER);
const anyNumber = between(-Number.MAX_VALUE, Number.MAX_VALUE);
const points = between(-pageLimits.points, pageLimits.points);
const length = between(0, pageLimits.points);
const color = wholeBetween(0, 0xffffff);
const line = wholeBetween(1, pageLimits.lines);
const column = wholeBetween(1, pageLimits.columns);
const printerType = oneOf('LP', 'PS', 'HP', 'PD', 'HT', 'EH', 'CS', 'EX', 'WP');
const place = record({ file: isText, line: count, column: count, length: count });

const fontChoice = {
  font: points,
  pointSize: points,
  pitch: points,
  fontType: oneOf('fixed', 'proportional'),
  symbolSet: isText,
};

const style = record(
  {},
  {
    ...fontChoice,
    ...{ bold: isFlag, italic: isFlag, underline: isFlag, box: isFlag, shade: isFlag, centered: isFlag },
    ...{ foreground: either(color, oneOf(null)), background: color, boxFill: color, boxLine: color },
    ...{ url: isText, urlTarget: isText },
  },
);

function tablesCheck(): Check {
  const shape = record(
    { style: count, area: oneOf('body', 'heading', 'footing'), mask: isText },
    { source: place, origin: oneOf('clock', 'page-number') },
  );
  return record({ styles: listOf(style), shapes: listOf(shape) });
}

function itemCheck(): Check {
  const rectangle = { x: points, y: points, width: points, height: points };
  const paint = { fill: color, stroke: color, strokeWidth: length, source: place };
  const step = either(
    tuple(oneOf('M', 'L'), points, points),
    tuple(oneOf('C'), points, points, points, points, points, points),
    tuple(oneOf('Z')),
  );
  return either(
    record({ kind: oneOf('path'), steps: listOf(step) }, { ...paint, series: count }),
    record({ kind: oneOf('box'), ...rectangle }, paint),
    record(
      {
        kind: oneOf('label'),
        x: points,
        y: points,
        text: isText,
        style: count,
        anchor: oneOf('start', 'middle', 'end'),
      },
      { vertical: isFlag, source: place },
    ),
    record({ kind: oneOf('image'), ...rectangle, image: count }, { source: place }),
    record({ kind: oneOf('code'), line, column, text: isText, printer: printerType }),
    record({ kind: oneOf('direct'), text: isText, lineEnd: isFlag }, { printer: printerType }),
    record({ kind: oneOf('bookmark'), text: isText, level: anyNumber, line: points }),
    record({ kind: oneOf('tag'), tag: isText, opens: isFlag }, { alternateText: isText }),
  );
}

function infoCheck(): Check {
  const size = between(Number.MIN_VALUE, pageLimits.points);
  const layout = record(
    {
      ...{ paperWidth: size, paperHeight: size, charWidth: size, lineHeight: size },
      ...{ leftMargin: points, topMargin: points, columns: column, lines: line },
      ...{ orientation: oneOf('portrait', 'landscape'), formFeed: isFlag },
    },
    { isUndeclared: isFlag },
  );
  const declaration = record(
    { type: printerType },
    {
      ...fontChoice,
      ...{ initString: isText, resetString: isText, beforeBold: isText, afterBold: isText },
      ...{ color: isFlag, startupFile: isText },
    },
  );
  return record(
    { name: isText, program: isText, layout, printerType, printers: listOf(declaration) },
    { trial: isFlag, unfinished: isFlag },
  );
}

function indexCheck(): Check {
  const format = oneOf('jpeg', 'png', 'gif', 'bmp', 'eps', 'hpgl', 'unreadable');
  return record(
    {
      info: infoCheck(),
      pages: listOf(count),
      images: listOf(record({ format, name: isText, offset: count })),
      contents: listOf(record({ text: isText, level: anyNumber, line: points, pageIndex: count })),
    },
    { trailer: count },
  );
}
