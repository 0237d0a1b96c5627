import { graphicsMessages } from '../../base/messages/graphics';
import { BLACK } from '../../pages/geometry';
import type { Color } from '../../pages/page';
import type { CommandArguments } from '../arguments';
import type { ReportCanvas } from '../report-canvas';
import { printBarCode } from './bar-codes/print-bar-code';
import { Charts } from './charts/print-chart';
import { ColorMap } from './colors';
import { Images } from './images';
import { GraphicsOptions } from './options';
import { Rules } from './rules';

/** `null` is the colour `none`. */
export interface TextColors {
  readonly foreground: Color | null;
  readonly background: Color | null;
}

/** Options of Hyperion's SQR that change only how something looks. */
const UNSUPPORTED_LOOKS = ['cap', 'line-style', 'item-size', 'print-page-background'];

function setColor(graphics: Graphics, args: CommandArguments): void {
  for (const [name, values] of args.options) {
    const color = graphics.colors.find(values);
    if (name === 'print-text-foreground') graphics.textColors = { ...graphics.textColors, foreground: color };
    else if (name === 'print-text-background') graphics.textColors = { ...graphics.textColors, background: color };
    else if (name === 'line-color') graphics.rules.lineColor = color;
    else if (name === 'fill-color') graphics.rules.fillColor = color;
  }
}

const COMMANDS: Readonly<Record<string, (graphics: Graphics, args: CommandArguments) => void>> = {
  'graphic box': ({ rules }, args) => rules.graphicBox(args),
  'graphic horz-line': ({ rules }, args) => rules.graphicLine(args, 'across'),
  'graphic vert-line': ({ rules }, args) => rules.graphicLine(args, 'down'),
  draw: ({ rules }, args) => rules.draw(args),
  'declare-color-map': ({ colors }, args) => colors.declare(args.options),
  'alter-color-map': ({ colors }, args) => colors.alter(new GraphicsOptions('alter-color-map', args.options)),
  'create-color-palette': ({ colors }, args) => colors.createPalette(args.options),
  'set-color': setColor,
  'declare-image': ({ images }, args) => images.declarations.declare(args),
  'print-image': ({ images }, args) => images.print(args),
  'print-bar-code': ({ canvas }, args) => printBarCode(canvas, args),
  'declare-chart': ({ charts }, args) => charts.declare(args),
  'print-chart': ({ charts }, args) => charts.print(args),
};

/** The names that `Graphics.run` takes. */
export const graphicsCommands: ReadonlySet<string> = new Set(Object.keys(COMMANDS));

/** One run's colours, rules, images, bar codes and charts, which all reach the page as plain items. */
export class Graphics {
  readonly colors: ColorMap;
  readonly rules: Rules;
  readonly images: Images;
  readonly charts: Charts;
  /** What SET-COLOR has chosen for PRINT. Each change makes a new object. */
  textColors: TextColors = { foreground: BLACK, background: null };

  constructor(readonly canvas: ReportCanvas) {
    this.colors = new ColorMap(canvas.settings.ini);
    this.rules = new Rules(canvas, this.colors);
    this.images = new Images(canvas);
    this.charts = new Charts(canvas, this.colors);
  }

  run(name: string, args: CommandArguments): void {
    for (const [option] of args.options) {
      const isUnsupported = name !== 'declare-color-map' && UNSUPPORTED_LOOKS.includes(option);
      if (isUnsupported) this.canvas.warn(graphicsMessages.hasNoEffect(option.toUpperCase()));
    }
    COMMANDS[name]!(this, args);
  }
}
