import type { OutputFile } from '../../base/files/output-file';
import { textColor } from '../../pages/geometry';
import type { ImageItem } from '../../pages/page';
import { OperatorSurface } from '../drawing/operator-surface';
import { pathOperations, short, type Shape, type Surface, type TextRun } from '../drawing/surface';
import type { Font } from '../fonts';
import type { PrintJob } from '../printer';
import { rawBytes } from '../raw-text';
import type { CoreFace } from '../text/core-face';
import type { Face, OutlineFace } from '../text/font-library';
import { escapedString } from '../text/win-ansi';
import { postScriptName } from './font-names';
import { pictureProgram } from './pictures';

const GLYPH_UNITS = 1000;
/** Spoolers expect lines of at most 255 bytes, and an escaped character takes up to four. */
const LONGEST_STRING = 200;
const CHARACTERS_A_LINE = /.{1,50}/g;

/** Draws a page. Each page defines the fonts and glyphs that it uses, so that any one can be printed alone. */
export class PostScriptSurface extends OperatorSurface implements Surface {
  private selected: { face: Face; font: Font } | undefined;
  private readonly coreFonts = new Set<string>();
  private readonly outlineFonts = new Map<OutlineFace, { name: string; glyphs: Set<string> }>();

  constructor(
    job: PrintJob,
    private readonly file: OutputFile,
  ) {
    super(job);
  }

  startPage(height: number): void {
    this.height = height;
    this.color = this.selected = undefined;
    this.coreFonts.clear();
    this.outlineFonts.clear();
  }

  flush(): void {
    this.file.write(this.operations, 'latin1');
    this.operations = '';
  }

  text(run: TextRun): void {
    const { font, width } = run;
    this.setColor(textColor(run.style));
    const segments = this.faces.segments(run.text, font, run.source);
    this.operations += `${this.place(run.x, run.y)} m ${run.vertical ? '90 rotate ' : ''}`;
    for (const { face, text } of segments) {
      if (face.kind === 'outline') {
        this.showOutlines(face, font, text);
      } else {
        // The width was measured in the core face, which a typeface such as Palatino does not quite match.
        const fits = width !== undefined && segments.length === 1 && postScriptName(face, font) !== face.name;
        this.selectCore(face, font);
        this.operations += `(${literal(text)}) ${fits ? `${short(width)} Fit` : 'show'}\n`;
      }
    }
    if (run.vertical) this.operations += '-90 rotate\n';
  }

  shape({ steps, fill, stroke, strokeWidth, isBox }: Shape): void {
    if (fill !== undefined) this.setColor(fill);
    this.operations += `newpath ${pathOperations(steps, (x, y) => this.place(x, y))}`;
    if (fill !== undefined) this.operations += stroke === undefined ? 'fill\n' : 'gsave fill grestore\n';
    if (stroke === undefined) return;
    this.setColor(stroke);
    this.operations += `${short(strokeWidth)} setlinewidth ${isBox ? 0 : 1} setlinejoin stroke\n`;
  }

  image(item: ImageItem): boolean {
    const program = pictureProgram(item);
    if (program === undefined) return false;
    const corner = this.place(item.x, item.y + item.height);
    this.operations += `gsave ${corner} translate ${short(item.width)} ${short(item.height)} scale\n${program}grestore\n`;
    this.flush();
    return true;
  }

  code(text: string, at: TextRun): void {
    this.text(at);
    this.flush();
    this.file.writeBytes(rawBytes(`${text}\n`));
  }

  private selectCore(face: CoreFace, font: Font): void {
    if (this.isSelected(face, font)) return;
    const name = postScriptName(face, font);
    if (face.isSymbolic) return this.select(name, face, font);
    if (!this.coreFonts.has(name)) this.operations += `/${name}-Latin /${name} Latin\n`;
    this.coreFonts.add(name);
    this.select(`${name}-Latin`, face, font);
  }

  private showOutlines(face: OutlineFace, font: Font, text: string): void {
    if (!this.outlineFonts.has(face)) {
      const name = `Outlines${this.outlineFonts.size}`;
      this.outlineFonts.set(face, { name, glyphs: new Set() });
      this.operations += `/${name} ${face.thickens} ${face.slants} Outlines\n`;
    }
    const { name, glyphs } = this.outlineFonts.get(face)!;
    if (!this.isSelected(face, font)) this.select(name, face, font);
    for (const character of text) {
      if (!glyphs.has(character))
        this.operations += `/${name} /${glyphName(character)} ${glyphProcedure(face, character)} Glyph\n`;
      glyphs.add(character);
      this.operations += `/${glyphName(character)} glyphshow\n`;
    }
  }

  private isSelected(face: Face, font: Font): boolean {
    const { selected } = this;
    return selected?.face === face && selected.font.size === font.size && selected.font.typeface === font.typeface;
  }

  private select(name: string, face: Face, font: Font): void {
    this.operations += `/${name} [${short(font.size * font.stretch)} 0 0 ${short(font.size)} 0 0] selectfont\n`;
    this.selected = { face, font };
  }
}

/** No line of a long string may start with `%`, which a spooler would take for a comment. */
function literal(text: string): string {
  const escaped = escapedString(text);
  if (escaped.length <= LONGEST_STRING) return escaped;
  const lines = text.match(CHARACTERS_A_LINE)!.map((line) => escapedString(line).replace(/^%/, '\\045'));
  return lines.join('\\\n');
}

/** A name from which readers can tell the character. */
function glyphName(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return code.length === 4 ? `uni${code}` : `u${code}`;
}

function glyphProcedure({ file }: OutlineFace, character: string): string {
  const place = (x: number, y: number): string => `${Math.round(x * GLYPH_UNITS)} ${Math.round(y * GLYPH_UNITS)}`;
  return `{ ${short(file.advance(character) * GLYPH_UNITS)} 0 setcharwidth\n${pathOperations(file.outline(character), place)}}`;
}
