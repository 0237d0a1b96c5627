import { BLACK } from '../../../pages/geometry';
import type { CommandArguments } from '../../arguments';
import type { ReportCanvas } from '../../report-canvas';
import { GraphicsOptions, within } from '../options';
import { placePicture } from '../placement';
import { encodeBars, POSTNET, SYMBOLOGIES } from './symbologies';

const POINTS_PER_INCH = 72;
/** Four dots at 300 to the inch, so that laser printers keep the bars even; also UPC's nominal size. */
const NARROW_BAR = 0.96;
const POSTNET_DEPTH = 0.2 * POINTS_PER_INCH;
const DEFAULT_POINT_SIZE = 12;

export function printBarCode(canvas: ReportCanvas, { options: list, spot, place: source }: CommandArguments): void {
  const options = new GraphicsOptions('print-bar-code', list);
  const type = within(options.number('type') ?? options.missing('type'), 'type', 1, SYMBOLOGIES.length);
  const inches = within(options.number('height') ?? options.missing('height'), 'height', 0.1, 2);
  const symbology = SYMBOLOGIES[Math.trunc(type) - 1]!;
  const text = options.text('text') ?? options.missing('text');
  const { sbs: widths, bhs: heights } = encodeBars(symbology, text, options.yesOrNo('checksum') ?? false);

  const isPostnet = symbology === POSTNET;
  const caption = isPostnet ? '' : (options.text('caption') ?? '');
  const depth = (Math.round(inches * 10) / 10) * POINTS_PER_INCH;
  const captionSize = caption === '' ? 0 : (canvas.font.pointSize ?? DEFAULT_POINT_SIZE);
  const corner = placePicture(canvas, spot, 0, (depth + captionSize) / canvas.layout.lineHeight);
  const bottom = corner.y + (isPostnet ? Math.min(depth, POSTNET_DEPTH) : depth);

  let x = corner.x;
  let end = x;
  widths.forEach((units, i) => {
    const width = isPostnet ? units : units * NARROW_BAR;
    if (i % 2 === 0) {
      const height = isPostnet ? heights[i / 2]! * POINTS_PER_INCH : depth;
      canvas.add({ kind: 'box', x, y: bottom - height, width, height, fill: BLACK, source });
      end = x + width;
    }
    x += width;
  });
  if (caption === '') return;
  const baseline = { x: (corner.x + end) / 2, y: bottom + captionSize };
  canvas.add({ kind: 'label', ...baseline, text: caption, style: canvas.font, anchor: 'middle', source });
}
