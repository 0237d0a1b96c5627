import type { Color } from '../../pages/page';
import type { Font } from '../fonts';
import type { PrintJob } from '../printer';
import { FaceChooser } from '../text/face-chooser';
import { colorOperands, short, type TextRun } from './surface';

/** What PDF and PostScript share: a page is a text of operators, with y counted from the bottom. */
export abstract class OperatorSurface {
  protected readonly faces: FaceChooser;
  protected operations = '';
  protected height = 0;
  protected color: Color | undefined;

  constructor(protected readonly job: PrintJob) {
    this.faces = new FaceChooser(job);
  }

  measure({ text, font }: TextRun): number {
    return this.faces.measure(text, font);
  }

  fixedWidth(font: Font): number | undefined {
    return this.faces.fixedWidth(font);
  }

  knowsFont(font: Font): boolean {
    return this.faces.isListed(font);
  }

  protected setColor(color: Color): void {
    if (color !== this.color) this.operations += `${colorOperands(color)} rg\n`;
    this.color = color;
  }

  protected place(x: number, y: number): string {
    return `${short(x)} ${short(this.height - y)}`;
  }
}
