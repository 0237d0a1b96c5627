import { winAnsiGlyphNames } from '../text/core-face';
import { SLANT, THICKENING } from '../text/face-chooser';

const NAMES_A_LINE = 8;

/** The procedures that pages use. Paths take PDF's operators. */
export function prolog(): string {
  return `/Squire 40 dict def
Squire begin
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/rg /setrgbcolor load def
/WinAnsi [
${encodingLines()}
] def
% newname name Latin: defines a copy of the font in Windows-1252
/Latin { findfont dup length dict copy dup /FID undef dup /Encoding WinAnsi put definefont pop } bind def
% text width Fit: shows the text scaled to the width
/Fit { 1 index stringwidth pop dup 0 eq { pop pop 1 } { div } ifelse
  matrix currentmatrix 3 1 roll 1 scale show setmatrix } bind def
% name thickens slants Outlines: defines a font that has no glyphs yet
/Outlines { 10 dict begin
  { [0.001 0 ${SLANT / 1000} 0.001 0 0] } { [0.001 0 0 0.001 0 0] } ifelse /FontMatrix exch def
  /Thickens exch def /FontType 3 def /FontBBox [0 0 0 0] def /Encoding StandardEncoding def
  /Glyphs 64 dict def Glyphs /.notdef { 0 0 setcharwidth } put
  /BuildGlyph { 1 index /Glyphs get exch 2 copy known not { pop /.notdef } if get newpath exec
    /Thickens get { gsave ${THICKENING * 1000} setlinewidth 1 setlinejoin stroke grestore } if fill } bind def
  currentdict end definefont pop } bind def
% font glyph procedure Glyph
/Glyph { 3 -1 roll findfont /Glyphs get 3 1 roll put } bind def
% dictionary filter Picture, followed by the data in hexadecimal
/Picture { currentfile /ASCIIHexDecode filter dup 3 -1 roll filter
  3 -1 roll dup /DataSource 4 -1 roll put image flushfile } bind def
% Included, followed by an EPS file in hexadecimal: runs it, and undoes all that it changed
/Included { /Source currentfile /ASCIIHexDecode filter def
  /State save def /Dictionaries countdictstack def /Operands count 1 sub def
  userdict begin /showpage {} def 0 setgray 0 setlinecap 1 setlinewidth 0 setlinejoin [] 0 setdash newpath
  //Squire /Source get 0 () /SubFileDecode filter cvx exec
  count //Squire /Operands get sub { pop } repeat countdictstack //Squire /Dictionaries get sub { end } repeat
  State restore Source status { Source flushfile } if } bind def
end
`;
}

function encodingLines(): string {
  const names = winAnsiGlyphNames();
  const nameAt = (code: number): string => `/${names.get(code) ?? '.notdef'}`;
  return Array.from({ length: 256 / NAMES_A_LINE }, (_, line) =>
    Array.from({ length: NAMES_A_LINE }, (_, place) => nameAt(line * NAMES_A_LINE + place)).join(' '),
  ).join('\n');
}
