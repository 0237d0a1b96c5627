// Listings, flat files and CSV.
import { createReadStream } from 'node:fs';
import { markedEncoding, sniffUtf16 } from '../../../base/files/guessing';
import { encodingNamed, type Decoder } from '../../../base/values/encodings';
import { legacyEncoding } from '../../../base/values/system-encoding';
import { Sheet, type Row, type SheetSource, type TextForm } from '../row';

const MAX_PAGE_ROWS = 1000;
const MAX_ROW_LENGTH = 4000;
const MAX_PAGE_CHARACTERS = 1_000_000;
const OVERSTRUCK = /[\b]+_+/g;
const END_NAMES: Readonly<Record<string, string>> = { '\n': 'LF', '\r\n': 'CR LF', '\r': 'CR', '\r\r\n': 'CR CR LF' };

/** A line printer underlines by going back over the text. */
export function addPrintedLine(sheet: Sheet, line: number, printed: string): Row | undefined {
  const isOverstruck = printed.includes('\b');
  const plain = (strokes: string): string => strokes.slice(2 * (strokes.lastIndexOf('\b') + 1));
  const text = isOverstruck ? printed.replace(OVERSTRUCK, plain) : printed;
  if (!/[^ ]/.test(text)) return undefined;
  const row = sheet.add(line, text);
  if (isOverstruck) row.shape = printed;
  return row;
}

async function decodes(path: string, decoder: Decoder): Promise<boolean> {
  for await (const bytes of createReadStream(path)) {
    try {
      decoder.write(bytes as Buffer);
    } catch {
      return false;
    }
  }
  try {
    decoder.end();
    return true;
  } catch {
    return false;
  }
}

export class TextSource implements SheetSource {
  private encoding = '';
  private readonly ends = new Map<string, number>();
  private lastEnd = '';
  private sheet: Sheet;
  private readonly full: Sheet[] = [];
  private line = 1;
  private blanks = 0;
  private offset = 0;
  private characters = 0;

  /** `recordLength` is for a file whose records have no line ends. */
  constructor(
    private readonly path: string,
    private readonly head: Buffer,
    private readonly isCsv: boolean,
    private readonly recordLength?: number,
  ) {
    this.sheet = new Sheet(1, isCsv);
  }

  async *sheets(): AsyncGenerator<Sheet> {
    const decoder = await this.chooseDecoder();
    let rest = '';
    for await (const bytes of createReadStream(this.path)) {
      rest = this.takeLines(rest + decoder.write(bytes as Buffer), false);
      yield* this.full.splice(0);
    }
    const whole = rest + decoder.end();
    const hasEndMark = whole.endsWith('\x1a');
    rest = this.takeLines(hasEndMark ? whole.slice(0, -1) : whole, true);
    if (rest !== '') this.addLine(rest, '');
    if (rest !== '') this.lastEnd = ', and none at the end';
    if (hasEndMark) this.lastEnd += ', then Ctrl-Z';
    this.sheet.isPage = this.sheet.page > 1;
    this.sheet.add(this.line, '').blanks = this.blanks;
    yield* [...this.full, this.sheet];
  }

  form(): TextForm {
    const isMixed = this.ends.size > 1;
    const ends = [...this.ends].map(([end, count]) => END_NAMES[end] + (isMixed ? ` ${count} times` : ''));
    return { encodings: this.encoding, 'line ends': (ends.join(' and ') || 'none') + this.lastEnd };
  }

  close(): void {}

  /** Latin-1 is the last resort because it gives each byte a character of its own, so that no difference is lost. */
  private async chooseDecoder(): Promise<Decoder> {
    const marked = markedEncoding(this.head);
    const shown = marked ?? sniffUtf16(this.head) ?? encodingNamed('UTF-8');
    for (const encoding of [shown, legacyEncoding(process.env)]) {
      this.encoding = encoding.name + (encoding === marked ? ' with a byte-order mark' : '');
      if (await decodes(this.path, encoding.decoder())) return encoding.decoder();
    }
    this.encoding = 'ISO-8859-1';
    return { write: (bytes) => Buffer.from(bytes).toString('latin1'), end: () => '' };
  }

  /** Gives what is left over. */
  private takeLines(text: string, isLast: boolean): string {
    const lineEnd = /\r{0,2}\n|[\r\f]/g;
    let start = 0;
    for (let found = lineEnd.exec(text); found; found = lineEnd.exec(text)) {
      // The next bytes may complete this line end.
      if (!isLast && found[0] === '\r' && lineEnd.lastIndex >= text.length - 1) break;
      this.addLine(this.cutLong(text.slice(start, found.index)), found[0]);
      start = lineEnd.lastIndex;
    }
    const rest = text.slice(start);
    return rest.endsWith('\r') ? rest : this.cutLong(rest);
  }

  /** Makes rows of the start of a line that is too long for one, and gives the rest. */
  private cutLong(text: string): string {
    const length = this.recordLength ?? MAX_ROW_LENGTH;
    let start = 0;
    for (; text.length - start > length; start += length) {
      this.addRow(text.slice(start, start + length));
      if (this.recordLength === undefined) this.offset += length;
      else this.line++;
    }
    return text.slice(start);
  }

  private addLine(text: string, end: string): void {
    if (text !== '' || end !== '\f') this.addRow(text);
    this.offset = 0;
    this.line++;
    if (end === '\f') {
      this.startSheet(this.sheet.page + 1);
      this.line = 1;
    } else if (end !== '') {
      this.ends.set(end, (this.ends.get(end) ?? 0) + 1);
    }
  }

  private addRow(text: string): void {
    const row = addPrintedLine(this.sheet, this.line, text);
    if (!row) {
      this.blanks++;
      return;
    }
    row.blanks = this.blanks;
    row.offset = this.offset;
    this.blanks = 0;
    this.characters += text.length;
    if (this.sheet.rows.length < MAX_PAGE_ROWS && this.characters < MAX_PAGE_CHARACTERS) return;
    this.sheet.isPage = false;
    this.startSheet(this.sheet.page);
  }

  private startSheet(page: number): void {
    this.full.push(this.sheet);
    this.sheet = new Sheet(page, this.isCsv);
    this.characters = 0;
  }
}
