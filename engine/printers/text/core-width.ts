import { characterWidth } from '../../base/values/width';
import { screenFont, type Font } from '../fonts';
import { CoreFace } from './core-face';
import { visibleText } from './face-chooser';

const faces = new WeakMap<Font, CoreFace>();

/** A text's width in points where a browser or Windows picks the font. A character beyond ours is as wide as its cells. */
export function coreWidth({ text, font }: { text: string; font: Font }): number {
  const face = faces.get(font) ?? new CoreFace({ ...font, bold: screenFont(font).bold });
  faces.set(font, face);
  const advance = (character: string): number =>
    face.has(character) ? face.advance(character) : face.advance('n') * characterWidth(character);
  return [...visibleText(text)].reduce((sum, character) => sum + advance(character), 0) * font.size * font.stretch;
}
