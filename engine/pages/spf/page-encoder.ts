import { SqrError, type Place } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { ByteWriter } from '../../base/stored/bytes';
import { SqrDate } from '../../base/values/date';
import { pageLimits } from '../limits';
import type { DraftPage, Image, Item, PendingItem, TextItem, TextStyle } from '../page';
import { Kind, RECORD_KINDS, roles, type PageTables, type TextShape } from './file-format';

/** A PRINT whose style or mask keeps changing gets new shapes rather than a long search. */
const SHAPES_SEARCHED = 8;

interface KnownShape extends TextShape {
  readonly index: number;
  /** The shape that the same PRINT had before. */
  readonly earlier: KnownShape | undefined;
}

/** Turns pages into bytes. Each page stands alone but for its images, which `imageIndex` numbers. */
export class PageEncoder {
  private readonly records = new ByteWriter();
  private readonly whole = new ByteWriter();
  private styles = new Map<TextStyle, number>();
  private shapes: PageTables['shapes'][number][] = [];
  private latest = new Map<Place | undefined, KnownShape>();
  private texts = '';

  constructor(private readonly imageIndex: (image: Image) => number) {}

  /** The bytes are valid until the next call. */
  encode(page: DraftPage): Buffer {
    const { records, whole } = this;
    this.styles = new Map();
    this.shapes = [];
    this.latest = new Map();
    this.texts = '';
    records.float(page.number);
    records.count(roles.indexOf(page.role));
    records.count(page.items.length);
    for (const item of page.items) {
      if (item.kind === 'text') {
        this.writeTextItem(item);
      } else if (item.kind === 'pending') {
        this.writeStart(Kind.pending, item, '');
        records.float(item.ticket);
      } else {
        records.count(Kind.other);
        this.writeText(JSON.stringify(this.withIndexes(item)));
      }
    }
    whole.text(JSON.stringify({ styles: [...this.styles.keys()], shapes: this.shapes } satisfies PageTables));
    whole.text(this.texts);
    whole.bytes(records.take());
    const bytes = whole.take();
    if (bytes.length > pageLimits.bytes || page.items.length > pageLimits.items) {
      throw new SqrError(outputMessages.pageTooLarge(page.number, pageLimits));
    }
    return bytes;
  }

  private writeTextItem(item: TextItem): void {
    const { records } = this;
    const { value, mask } = item;
    if (typeof value === 'string' || value === null) {
      this.writeStart(value === null ? Kind.null : Kind.text, item, mask);
    } else if (typeof value === 'number') {
      this.writeStart(Kind.number, item, mask);
      records.float(value);
    } else if (value instanceof SqrDate) {
      this.writeStart(Kind.date, item, mask);
      records.count(value.year < 0 ? -2 * value.year - 1 : 2 * value.year);
      records.count(value.month);
      records.count(value.day);
      records.float(value.microseconds);
    } else {
      this.writeStart(Kind.decimal, item, mask);
      this.writeText(value.toString());
    }
    this.writeText(item.text);
  }

  private writeStart(kind: number, item: TextItem | PendingItem, mask: string): void {
    this.records.count(this.shapeIndex(item, mask) * RECORD_KINDS + kind);
    this.records.count(item.line);
    this.records.count(item.column);
  }

  private writeText(text: string): void {
    this.records.count(text.length);
    this.texts += text;
  }

  private withIndexes(item: Item): object {
    if (item.kind === 'image') return { ...item, image: this.imageIndex(item.image) };
    return item.kind === 'label' ? { ...item, style: this.styleIndex(item.style) } : item;
  }

  private styleIndex(style: TextStyle): number {
    if (!this.styles.has(style)) this.styles.set(style, this.styles.size);
    return this.styles.get(style)!;
  }

  private shapeIndex({ style, area, source, origin }: TextItem | PendingItem, mask: string): number {
    const earlier = this.latest.get(source);
    for (let known = earlier, tries = SHAPES_SEARCHED; known && tries > 0; known = known.earlier, tries--) {
      if (known.style === style && known.mask === mask && known.area === area && known.origin === origin)
        return known.index;
    }
    const index = this.shapes.push({ style: this.styleIndex(style), area, mask, source, origin }) - 1;
    this.latest.set(source, { style, area, mask, source, origin, index, earlier });
    return index;
  }
}
