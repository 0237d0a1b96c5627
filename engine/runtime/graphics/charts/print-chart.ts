import { graphicsMessages } from '../../../base/messages/graphics';
import type { Rectangle } from '../../../pages/geometry';
import type { CommandArguments } from '../../arguments';
import type { ReportCanvas } from '../../report-canvas';
import type { ColorMap } from '../colors';
import { Declarations } from '../options';
import { placePicture } from '../placement';
import { inset } from '../shapes';
import { readAttributes, type ChartType } from './attributes';
import { plotBars } from './bars';
import type { Chart, Plotter } from './chart';
import { readData } from './data';
import { Legend, type LegendKey } from './legend';
import { plotAreas, plotHighLowClose, plotLines, plotScatter } from './lines';
import { plotPie } from './pie';
import { Sketch } from './sketch';
import { readTheme } from './theme';
import { drawTitles } from './titles';

const PLOTTERS: Readonly<Record<ChartType, Plotter>> = {
  line: plotLines,
  pie: plotPie,
  bar: plotBars,
  'stacked-bar': plotBars,
  '100%-bar': plotBars,
  'overlapped-bar': plotBars,
  'floating-bar': plotBars,
  histogram: plotBars,
  area: plotAreas,
  'stacked-area': plotAreas,
  '100%-area': plotAreas,
  'xy-scatter-plot': plotScatter,
  'high-low-close': plotHighLowClose,
};

/** Lettering grows with the chart, within what is readable and modest. */
function typeSizeFor({ width, height }: Rectangle): number {
  return Math.min(Math.max(Math.min(width / 40, height / 26), 5.5), 9.5);
}

function legendKey({ attributes: { type, pointMarkers } }: Chart): LegendKey {
  if (type === 'xy-scatter-plot') return 'marker';
  if (type === 'line' && pointMarkers) return 'marked line';
  return type === 'line' || type === 'high-low-close' ? 'line' : 'swatch';
}

function drawChart(chart: Chart, frame: Rectangle): void {
  const { sketch, attributes, data } = chart;
  const { items, grid } = sketch.theme;
  sketch.box(frame, { fill: items.chartbackground, ...(attributes.border && { stroke: grid, strokeWidth: 0.9 }) });
  const room = drawTitles(chart, inset(frame, sketch.size * (attributes.border ? 1.3 : 0.4)));
  const names = attributes.type === 'pie' ? data.categories : data.seriesNames;
  const hasLegend = attributes.legend.shown && names.length > 0;
  const legend = hasLegend ? new Legend(sketch, attributes.legend, names, legendKey(chart), room) : undefined;
  const rest = legend?.remainder(room) ?? room;
  const plotRoom = { ...rest, width: Math.max(rest.width, 1), height: Math.max(rest.height, 1) };
  sketch.box(plotRoom, { fill: items.chartareabackground });
  const plot = PLOTTERS[attributes.type](chart, plotRoom);
  legend?.draw(room, plot);
}

/** DECLARE-CHART and PRINT-CHART. */
export class Charts {
  private readonly declarations = new Declarations('chart');

  constructor(
    private readonly canvas: ReportCanvas,
    private readonly colors: ColorMap,
  ) {}

  declare(args: CommandArguments): void {
    this.declarations.declare(this.withoutRepeats(args));
  }

  print(args: CommandArguments): void {
    const { canvas } = this;
    const options = this.declarations.optionsOf(this.withoutRepeats(args));
    const attributes = readAttributes(options);
    const data = readData(canvas, options, attributes.type);
    const theme = readTheme(options, this.colors, canvas.printerHasColor);
    const frame = placePicture(canvas, args.spot, ...options.size('chart-size'));
    drawChart({ sketch: new Sketch(canvas, args.place, theme, typeSizeFor(frame)), attributes, data }, frame);
  }

  /** Charts are the exception to the rule that the last of a repeated option counts: SQR warns, and keeps the first. */
  private withoutRepeats(args: CommandArguments): CommandArguments {
    const names = args.options.map(([name]) => name);
    const isRepeat = (name: string, index: number): boolean => name !== 'item-color' && names.indexOf(name) < index;
    const repeated = names.find(isRepeat);
    if (repeated) this.canvas.warn(graphicsMessages.repeatedChartAttribute(repeated.toUpperCase()));
    return { ...args, options: args.options.filter(([name], index) => !isRepeat(name, index)) };
  }
}
