import type { OutputFile } from '../../base/files/output-file';
import { remembered } from '../../base/remembered';
import { channelsOf } from '../../pages/colors';
import { BLACK, textColor, type Rectangle } from '../../pages/geometry';
import type { Color, FontChoice, ImageItem, PathStep, TextStyle } from '../../pages/page';
import type { Shape, Surface, TextRun } from '../drawing/surface';
import { COURIER_WIDTH, type Font } from '../fonts';
import { bufferOf, decodeImage, oncePerImage } from '../images';
import type { PrintJob } from '../printer';
import { rawBytes } from '../raw-text';
import { FaceChooser, visibleText } from '../text/face-chooser';
import { isPrintableAscii } from '../text/win-ansi';
import { inSymbolSet, pclFont, type PclFont } from './fonts';
import { decipoints, ESC } from './paper';
import { darkness, plainPlot, plotShape } from './plotter';
import { rasterCommands } from './raster';

/** A palette of 256, and pictures as three bytes a dot. */
const COLOR_SETUP = `${ESC}*v6W\x00\x03\x08\x08\x08\x08`;
/** Of the largest paper, in points. */
const LONGEST_SIDE = 17 * 72;

const picturesOf = oncePerImage(() => new Map<string, string | undefined>());

export interface PclOptions {
  readonly declared: FontChoice | undefined;
  readonly inColor: boolean;
  /** What the printer can reach: PCL's logical page. */
  readonly frame: { readonly width: number; readonly height: number };
}

/** Draws a page: text in PCL with the printer's fonts, shapes in HP-GL/2. */
export class PclSurface implements Surface {
  private readonly faces: FaceChooser;
  private readonly fonts = new WeakMap<TextStyle, PclFont>();
  private commands = '';
  private origin = { x: 0, y: 0 };
  private plotter: 'unready' | 'ready' | 'active' = 'unready';
  private fontCommand = '';
  private color: Color = BLACK;

  constructor(
    job: PrintJob,
    private readonly file: OutputFile,
    private readonly options: PclOptions,
  ) {
    this.faces = new FaceChooser(job);
  }

  /** `origin` is the point of the page that goes to the frame's top left corner. */
  startPage(origin: { x: number; y: number }): void {
    this.origin = origin;
    this.plotter = 'unready';
    this.fontCommand = '';
    if (this.options.inColor) this.commands += COLOR_SETUP;
  }

  endPage(): void {
    this.setColor(BLACK);
    this.send('\f');
    this.flush();
  }

  measure({ text, font, style }: TextRun): number {
    const { characterWidth, symbolSet } = this.fontFor(font, style);
    const encoded = inSymbolSet(visibleText(text), symbolSet);
    if (characterWidth !== undefined && encoded !== undefined) return characterWidth * encoded.length;
    return this.faces.measure(text, this.outlineFont(font, style));
  }

  fixedWidth(font: Font, style: TextStyle): number | undefined {
    return this.fontFor(font, style).characterWidth;
  }

  /** The number goes to the printer, which may have the font. */
  knowsFont(): boolean {
    return true;
  }

  text(run: TextRun): void {
    const { command, symbolSet } = this.fontFor(run.font, run.style);
    const encoded = isPrintableAscii(run.text) ? run.text : inSymbolSet(visibleText(run.text), symbolSet);
    if (encoded === undefined) return this.drawGlyphs(run);
    this.setColor(textColor(run.style));
    if (command !== this.fontCommand) this.send(command);
    this.fontCommand = command;
    this.moveTo(run.x, run.y);
    this.send(run.vertical ? `${ESC}&a90P${encoded}${ESC}&a0P` : encoded);
  }

  shape(shape: Shape): void {
    const { frame, inColor } = this.options;
    if (this.plotter === 'unready') {
      this.enterPlotter({ ...this.origin, ...frame });
      this.commands += 'TR0;';
    } else if (this.plotter === 'ready') {
      this.commands += `${ESC}%0B`;
    }
    this.plotter = 'active';
    this.commands += plotShape(shape, (x, y) => [x - this.origin.x, frame.height - (y - this.origin.y)], inColor);
  }

  image(item: ImageItem): boolean {
    if (item.image.format === 'hpgl') {
      this.enterPlotter(item);
      this.commands += `SP1;${plainPlot(bufferOf(item.image))}${ESC}%0A${this.options.inColor ? COLOR_SETUP : ''}`;
      this.plotter = 'unready';
      return true;
    }
    const commands = this.pictureOf(item);
    if (commands === undefined) return false;
    this.setColor(BLACK);
    this.moveTo(item.x, item.y);
    this.send(commands);
    this.flush();
    return true;
  }

  code(text: string, at: TextRun): void {
    this.text(at);
    this.flush();
    this.file.writeBytes(rawBytes(text));
  }

  private pictureOf(item: ImageItem): string | undefined {
    const [width, height] = [Math.min(item.width, LONGEST_SIDE), Math.min(item.height, LONGEST_SIDE)];
    const size = `${width} ${height} ${this.options.inColor}`;
    return remembered(picturesOf(item), size, () => {
      const raster = decodeImage(item);
      return raster && rasterCommands(raster, width, height, this.options.inColor);
    });
  }

  /** Text that the printer's symbol set lacks is drawn as shapes. */
  private drawGlyphs({ x, y, text, font, style, source, vertical }: TextRun): void {
    const drawn = this.outlineFont(font, style);
    let offset = 0;
    const place = (across: number, up: number): [number, number] => {
      const along = (offset + across) * drawn.size * drawn.stretch;
      return vertical ? [x - up * drawn.size, y - along] : [x + along, y - up * drawn.size];
    };
    for (const { file, character } of this.faces.glyphs(text, drawn, source)) {
      const steps = file.outline(character).map((step) => moved(step, place));
      if (steps.length > 0)
        this.shape({ steps, fill: textColor(style), stroke: undefined, strokeWidth: 0, isBox: false });
      offset += file.advance(character);
    }
  }

  /** The font whose outlines are as wide as the printer's characters. */
  private outlineFont(font: Font, style: TextStyle): Font {
    const { characterWidth } = this.fontFor(font, style);
    if (characterWidth === undefined) return font;
    return { ...font, family: 'Courier', size: characterWidth / COURIER_WIDTH, stretch: 1 };
  }

  private fontFor(font: Font, style: TextStyle): PclFont {
    return remembered(this.fonts, style, () => pclFont(font, style, this.options.declared));
  }

  /** Starting HP-GL/2 afresh resets the palette too. */
  private enterPlotter({ x, y, width, height }: Rectangle): void {
    this.moveTo(x, y);
    this.send(`${ESC}*c${decipoints(width)}x${decipoints(height)}y0T${ESC}%0BIN;`);
    if (this.options.inColor) this.commands += `${ESC}%0A${COLOR_SETUP}${ESC}%0B`;
  }

  private setColor(color: Color): void {
    if (color === this.color) return;
    this.color = color;
    if (this.options.inColor) {
      const [red, green, blue] = channelsOf(color);
      return this.send(`${ESC}*v${red}a${green}b${blue}c2i2S`);
    }
    const percent = darkness(color);
    // Patterns: solid black, opaque white, or a shade.
    this.send(percent === 100 ? `${ESC}*v0o0T` : percent === 0 ? `${ESC}*v1o1T` : `${ESC}*c${percent}G${ESC}*v1o2T`);
  }

  private moveTo(x: number, y: number): void {
    // A signed number would be a relative move.
    this.send(`${ESC}&a${decipoints(Math.max(0, x - this.origin.x))}h${decipoints(Math.max(0, y - this.origin.y))}V`);
  }

  private send(pcl: string): void {
    if (this.plotter === 'active') {
      this.commands += `${ESC}%0A`;
      this.plotter = 'ready';
    }
    this.commands += pcl;
  }

  private flush(): void {
    this.file.write(this.commands, 'latin1');
    this.commands = '';
  }
}

function moved([kind, ...values]: PathStep, place: (x: number, y: number) => [number, number]): PathStep {
  return [kind, ...values.flatMap((x, at) => (at % 2 === 0 ? place(x, values[at + 1]!) : []))] as unknown as PathStep;
}
