import type { IniSection } from '../../engine/base/portable';
import type { ReportInfo } from '../../engine/pages/portable';
import { screenFont, Typesetter } from '../../engine/printers/portable';

/** Large enough that rounding to pixels does not count. */
const MEASURED_SIZE = 100;

/** Measures with the fonts that this browser really has. */
export function screenTypesetter(info: ReportInfo, fonts?: IniSection): Typesetter {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fontKerning = 'none';
  context.textRendering = 'geometricPrecision';
  return new Typesetter(info, 'WP', fonts, ({ text, font }) => {
    const { family, bold } = screenFont(font);
    context.font = `${font.italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${MEASURED_SIZE}px ${family}`;
    return (context.measureText(text).width * font.size * font.stretch) / MEASURED_SIZE;
  });
}
