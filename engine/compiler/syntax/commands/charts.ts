import type { CommandTable } from '../command-syntax';
import { each, list, value } from '../options';
import { takeDeclaredName } from './graphics';
import { declaration, plain } from './plain';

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

export const chartCommands: CommandTable = {
  'declare-chart': declaration({ options: chartOptions }),
  'print-chart': plain({ lead: takeDeclaredName, position: true, options: chartOptions }),
};
