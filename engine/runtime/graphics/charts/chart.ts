import type { Rectangle } from '../../../pages/geometry';
import type { ChartAttributes } from './attributes';
import type { ChartData } from './data';
import type { Sketch } from './sketch';

/** One chart being drawn. */
export interface Chart {
  readonly sketch: Sketch;
  readonly attributes: ChartAttributes;
  readonly data: ChartData;
}

/** Draws a chart's data in the room that titles and legend leave, and gives the part that lies between the axes. */
export type Plotter = (chart: Chart, room: Rectangle) => Rectangle;
