import type { OutputFile } from '../../base/files/output-file';
import { loadPackage } from '../../base/package';
import { textColor } from '../../pages/geometry';
import type { ImageItem } from '../../pages/page';
import { painterFor } from '../drawing/painter';
import { short, type Shape, type Surface, type TextRun } from '../drawing/surface';
import { screenFont, type CoreFamily } from '../fonts';
import { bufferOf, decodeImage, embeddableJpeg, oncePerImage } from '../images';
import type { Printer, PrintJob } from '../printer';
import { coreWidth } from '../text/core-width';
import { visibleText } from '../text/face-chooser';
import type { JobFit } from './printable-area';

const windowsFaces: Readonly<Record<CoreFamily, string>> = {
  Courier: 'Courier New',
  Helvetica: 'Arial',
  Times: 'Times New Roman',
  Symbol: 'Symbol',
  ZapfDingbats: 'Wingdings',
};

const pictureOf = oncePerImage((item) => jpegOrPng(item)?.toString('base64'));

/** Windows prints no PDF by itself, so its driver gets the pages as a list of things to draw, one to a line. */
export function createDrawingList(job: PrintJob, fit: JobFit): Printer {
  const list = new DrawingList(job.createFile(job.path));
  const painter = painterFor(job, list);
  const { layout } = job.info;
  return {
    add(page) {
      if (page.role === 'trailer') return;
      const { scale, x, y } = fit.place(page);
      list.line('page', layout.paperWidth, layout.paperHeight, scale, x, y);
      painter.paint(page);
    },
    finish() {},
  };
}

/** The driver's fonts are not ours to vouch for, so this has no `fixedWidth` and each run is placed by itself. */
class DrawingList implements Surface {
  readonly measure = coreWidth;

  constructor(private readonly file: OutputFile) {}

  text({ x, y, text, font, style, vertical }: TextRun): void {
    const face = font.named?.name ?? windowsFaces[font.family];
    const faceStyle = Number(screenFont(font).bold) + 2 * Number(font.italic);
    this.line(
      'text',
      x,
      y,
      vertical ? -90 : 0,
      font.stretch,
      face,
      font.size,
      faceStyle,
      textColor(style),
      visibleText(text),
    );
  }

  shape({ steps, fill, stroke, strokeWidth, isBox }: Shape): void {
    const path = steps.map(([kind, ...values]) => [kind, ...values.map(short)].join(' '));
    this.line('shape', fill ?? '', stroke ?? '', strokeWidth, isBox ? 'mitred' : 'round', path.join('\t'));
  }

  image(item: ImageItem): boolean {
    const picture = pictureOf(item);
    if (picture !== undefined) this.line('image', item.x, item.y, item.width, item.height, picture);
    return picture !== undefined;
  }

  line(...fields: readonly (string | number)[]): void {
    this.file.write(`${fields.map((field) => (typeof field === 'number' ? short(field) : field)).join('\t')}\n`);
  }
}

function jpegOrPng(item: ImageItem): Buffer | undefined {
  if (embeddableJpeg(item.image)) return bufferOf(item.image);
  const raster = decodeImage(item);
  if (!raster) return undefined;
  const { PNG } = loadPackage<typeof import('pngjs')>('pngjs');
  return PNG.sync.write(Object.assign(new PNG(), { ...raster, data: Buffer.from(raster.data) }));
}
