import { ByteReader, MalformedData } from '../../base/stored/bytes';
import { parseChecked } from '../../base/stored/checks';
import { SqrDate } from '../../base/values/date';
import { newDecimal } from '../../base/values/decimal';
import type { Value } from '../../base/values/value';
import { pageLimits } from '../limits';
import type { Image, ImageItem, Item, LabelItem, Page, PendingItem, TextStyle } from '../page';
import { Kind, RECORD_KINDS, roles, type PageTables, type TextShape } from './file-format';
import { schema } from './schema';

const MICROSECONDS_A_DAY = 86_400e6;
const LAST_YEAR = 9999;

type StoredItem =
  | Exclude<Item, ImageItem | LabelItem>
  | (Omit<ImageItem, 'image'> & { readonly image: number })
  | (Omit<LabelItem, 'style'> & { readonly style: number });

/** What a stored page leaves to its surroundings. Either throws `MalformedData` for what cannot be. */
export interface PageSurroundings {
  image(index: number): Image;
  resolve(item: PendingItem): readonly Item[];
}

/** Reads what `PageEncoder` wrote, or throws `MalformedData`. */
export class PageDecoder {
  private tablesJson: string | undefined;
  private styles: readonly TextStyle[] = [];
  private shapes: readonly TextShape[] = [];
  private texts = '';
  private textsRead = 0;

  constructor(private readonly surroundings: PageSurroundings) {}

  decode(bytes: Buffer): Page {
    const reader = new ByteReader(bytes);
    this.readTables(reader.text());
    this.texts = reader.text();
    this.textsRead = 0;
    const number = reader.float();
    const role = roles[reader.count()];
    const count = reader.count();
    if (!role || !Number.isFinite(number) || count > pageLimits.items) throw new MalformedData();
    const items: Item[] = [];
    for (let index = 0; index < count; index++) this.readItem(reader, items);
    return { number, role, items };
  }

  /** Most pages have the tables of the page before. */
  private readTables(json: string): void {
    if (json === this.tablesJson) return;
    const { styles, shapes } = parseChecked<PageTables>(json, schema().tables);
    this.shapes = shapes.map(({ style, area, mask, source, origin }) => ({
      style: styleAt(styles, style),
      area,
      mask,
      source,
      origin,
    }));
    this.styles = styles;
    this.tablesJson = json;
  }

  private readItem(reader: ByteReader, items: Item[]): void {
    const head = reader.count();
    const kind = head % RECORD_KINDS;
    if (kind === Kind.other) return void items.push(this.readOther(reader));
    const shape = this.shapes[(head - kind) / RECORD_KINDS];
    const line = reader.count();
    const column = reader.count();
    if (!shape || line < 1 || line > pageLimits.lines || column < 1 || column > pageLimits.columns) {
      throw new MalformedData();
    }
    const { style, area, mask, source, origin } = shape;
    if (kind === Kind.pending) {
      const pending: PendingItem = { kind: 'pending', line, column, style, area, source, ticket: reader.float() };
      for (const item of this.surroundings.resolve(pending)) items.push(item);
      return;
    }
    const value = kind === Kind.text ? undefined : this.readValue(reader, kind);
    const text = this.readText(reader);
    items.push({
      kind: 'text',
      line,
      column,
      text,
      style,
      area,
      value: value === undefined ? text : value,
      mask,
      source,
      origin,
    });
  }

  private readOther(reader: ByteReader): Item {
    const item = parseChecked<StoredItem>(this.readText(reader), schema().item);
    if (item.kind === 'label') return { ...item, style: styleAt(this.styles, item.style) };
    return item.kind === 'image' ? { ...item, image: this.surroundings.image(item.image) } : item;
  }

  private readValue(reader: ByteReader, kind: number): Value {
    if (kind === Kind.number) return reader.float();
    if (kind === Kind.date) return readDate(reader);
    if (kind === Kind.decimal) return toDecimal(this.readText(reader));
    if (kind === Kind.null) return null;
    throw new MalformedData();
  }

  private readText(reader: ByteReader): string {
    const start = this.textsRead;
    this.textsRead += reader.count();
    if (this.textsRead > this.texts.length) throw new MalformedData();
    return this.texts.slice(start, this.textsRead);
  }
}

function styleAt(styles: readonly TextStyle[], index: number): TextStyle {
  const style = styles[index];
  if (!style) throw new MalformedData();
  return style;
}

function readDate(reader: ByteReader): SqrDate {
  const folded = reader.count();
  const year = folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2;
  const month = reader.count();
  const day = reader.count();
  const microseconds = reader.float();
  const isDay = Math.abs(year) <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  if (!isDay || !(microseconds >= 0 && microseconds < MICROSECONDS_A_DAY)) throw new MalformedData();
  return new SqrDate(year, month, day, microseconds);
}

function toDecimal(text: string): Value {
  if (!/^-?\d+(\.\d+)?(e[+-]\d{1,4})?$/.test(text)) throw new MalformedData();
  return newDecimal(text);
}
