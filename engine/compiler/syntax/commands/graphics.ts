import { wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { endings, readValue } from '../operands';
import { each, flag, list, value } from '../options';
import { readPosition } from '../position';
import type { Scanner } from '../scanner';
import type { Statement } from '../statements';
import type { Operand } from '../tree';
import { declaration, plain, readPlain } from './plain';

/** How many numbers follow each, at least and at most. */
const GRAPHICS = { box: [1, 3], 'horz-line': [0, 1], 'vert-line': [0, 1], font: [1, 4] } as const;
const GRAPHIC_WORDS = Object.keys(GRAPHICS) as (keyof typeof GRAPHICS)[];

function readGraphic(scanner: Scanner): Statement {
  const position = readPosition(scanner);
  const word = scanner.keyword(...GRAPHIC_WORDS) ?? scanner.expected(wanted.oneOf(GRAPHIC_WORDS));
  return { ...readPlain(scanner, { name: `graphic ${word}`, operands: GRAPHICS[word] }), position };
}

/** The name of a declaration, which may stand before the position. */
function takeDeclaredName(scanner: Scanner): Operand | undefined {
  return scanner.next === '(' ? undefined : readValue(scanner, endings.bracket);
}

const imageOptions = { type: value, 'image-size': list, source: value, 'for-printer': list };

const AXIS_SETTINGS = [
  ...['label', 'min-value', 'max-value', 'major-increment', 'minor-increment', 'scale', 'grid'],
  ...['major-tick-marks', 'minor-tick-marks', 'tick-mark-placement'],
];

const chartOptions = {
  ...each(['chart-size', 'item-color', 'item-size', 'attributes', 'data-array-column-labels'], list),
  ...each(['data-array', 'data-array-row-count', 'data-array-column-count'], value),
  ...each(['type', 'title', 'sub-title', 'footer-text', 'sub-footer-text', 'border', 'fill', '3d-effects'], value),
  ...each(['point-markers', 'data-labels', 'color-palette'], value),
  ...each(['legend', 'legend-title', 'legend-placement', 'legend-presentation'], value),
  ...each(['pie-segment-quantity-display', 'pie-segment-percent-display', 'pie-segment-explode'], value),
  ...each(
    ['x', 'y'].flatMap((axis) => AXIS_SETTINGS.map((setting) => `${axis}-axis-${setting}`)),
    value,
  ),
};

export const graphicCommands: CommandTable = {
  graphic: { options: each(GRAPHIC_WORDS, flag), parse: readGraphic },
  draw: plain({
    position: true,
    options: {
      ...each(['type', 'height', 'width', 'rule', 'cap', 'line-style'], value),
      ...each(['fill-color', 'line-color', 'end-point'], list),
    },
    required: ['type'],
  }),
  'declare-image': declaration({ options: imageOptions }),
  'print-image': plain({ lead: takeDeclaredName, position: true, options: imageOptions }),
  'print-bar-code': plain({
    position: true,
    options: each(['type', 'height', 'text', 'caption', 'checksum'], value),
    required: ['type', 'height', 'text'],
  }),
  'declare-chart': declaration({ options: chartOptions }),
  'print-chart': plain({ lead: takeDeclaredName, position: true, options: chartOptions }),
};
