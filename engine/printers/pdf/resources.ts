import { remembered } from '../../base/remembered';
import type { Image, ImageItem } from '../../pages/page';
import { decodeImage, embeddableJpeg, oncePerImage } from '../images';
import { colorsOf, opacityOf } from '../images/raster';
import { jpegSamples, packedSamples, type Samples } from '../images/samples';
import type { CoreFace } from '../text/core-face';
import type { Segment } from '../text/face-chooser';
import type { FontFile } from '../text/font-file';
import { escapedString } from '../text/win-ansi';
import type { Dictionary, EmbeddedFont, PdfDocument, PdfObject } from './document';

const samplesOf = oncePerImage((item): { colors: Samples; opacity?: Samples } | undefined => {
  const header = embeddableJpeg(item.image);
  if (header) return { colors: jpegSamples(item.image, header) };
  const raster = decodeImage(item);
  if (!raster) return undefined;
  const opacity = opacityOf(raster);
  return { colors: packedSamples(raster, colorsOf(raster)), opacity: opacity && packedSamples(raster, opacity) };
});

/** The fonts and images of a document, each embedded once, and the list of those that the current page uses. */
export class Resources {
  private readonly coreFonts = new Map<CoreFace, PdfObject>();
  private readonly subsets = new Map<FontFile, { font: EmbeddedFont; codes: Map<string, string> }>();
  private readonly images = new WeakMap<Image, PdfObject | undefined>();
  private used = { Font: {} as Dictionary, XObject: {} as Dictionary };

  constructor(private readonly document: PdfDocument) {}

  /** The name by which the page's content calls the face. */
  fontName(face: Segment['face']): string {
    const font = face.kind === 'core' ? this.coreFont(face) : this.subsetOf(face.file).font.ref();
    this.used.Font[`F${font.id}`] = font;
    return `F${font.id}`;
  }

  /** The operand of Tj. */
  encode({ face, text }: Segment): string {
    if (face.kind === 'core') return `(${escapedString(text)})`;
    const { font, codes } = this.subsetOf(face.file);
    let encoded = '';
    for (const character of text) {
      encoded += remembered(codes, character, () => font.encode(character)[0].join(''));
    }
    return `<${encoded}>`;
  }

  /** Undefined if PDF cannot show the image. */
  imageName(item: ImageItem): string | undefined {
    const image = remembered(this.images, item.image, () => this.embedImage(item));
    if (!image) return undefined;
    this.used.XObject[`I${image.id}`] = image;
    return `I${image.id}`;
  }

  takeUsed(): Dictionary {
    const { used } = this;
    this.used = { Font: {}, XObject: {} };
    return used;
  }

  private coreFont(face: CoreFace): PdfObject {
    return remembered(this.coreFonts, face, () => {
      const Encoding = face.isSymbolic ? undefined : 'WinAnsiEncoding';
      return this.document.write({ Type: 'Font', Subtype: 'Type1', BaseFont: face.name, Encoding });
    });
  }

  private subsetOf(file: FontFile): { font: EmbeddedFont; codes: Map<string, string> } {
    return remembered(this.subsets, file, () => ({ font: this.document.embed(file.typeface), codes: new Map() }));
  }

  private embedImage(item: ImageItem): PdfObject | undefined {
    const samples = samplesOf(item);
    return samples && this.writeSamples(samples.colors, samples.opacity && this.writeSamples(samples.opacity));
  }

  private writeSamples({ width, height, colorSpace, decode, filter, data }: Samples, mask?: PdfObject): PdfObject {
    const image = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 };
    return this.document.write({ ...image, ColorSpace: colorSpace, Decode: decode, Filter: filter, SMask: mask }, data);
  }
}
