/** Bytes that do not mean what they should. */
export class MalformedData extends Error {}

const FIRST_CAPACITY = 1 << 14;
const MOST_BYTES_OF_A_NUMBER = 8;

/** A growing buffer, reused from page to page. */
export class ByteWriter {
  private buffer = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  private view = new DataView(this.buffer.buffer);
  private length = 0;

  /** A whole number below 2^32, seven bits a byte. */
  count(value: number): void {
    if (this.length + MOST_BYTES_OF_A_NUMBER > this.buffer.length) this.grow(MOST_BYTES_OF_A_NUMBER);
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.buffer[this.length++] = rest | 0x80;
    this.buffer[this.length++] = rest;
  }

  float(value: number): void {
    if (this.length + MOST_BYTES_OF_A_NUMBER > this.buffer.length) this.grow(MOST_BYTES_OF_A_NUMBER);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  text(value: string): void {
    const size = Buffer.byteLength(value);
    this.count(size);
    if (this.length + size > this.buffer.length) this.grow(size);
    this.length += this.buffer.write(value, this.length);
  }

  bytes(value: Uint8Array): void {
    if (this.length + value.length > this.buffer.length) this.grow(value.length);
    this.buffer.set(value, this.length);
    this.length += value.length;
  }

  /** What was written, valid until the next write. The writer starts again. */
  take(): Buffer {
    const written = this.buffer.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private grow(room: number): void {
    const larger = Buffer.allocUnsafeSlow(Math.max(this.buffer.length * 2, this.length + room));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
  }
}

export class ByteReader {
  private readonly view: DataView;
  private at = 0;

  constructor(private readonly buffer: Buffer) {
    this.view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  }

  count(): number {
    const first = this.byte();
    if (first < 0x80) return first;
    let value = first & 0x7f;
    for (let shift = 7; shift < 35; shift += 7) {
      const next = this.byte();
      value |= (next & 0x7f) << shift;
      if (next < 0x80) return value >>> 0;
    }
    throw new MalformedData();
  }

  float(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  text(): string {
    const start = this.skip(this.count());
    return this.buffer.toString('utf8', start, this.at);
  }

  bytes(size: number): Buffer {
    return this.buffer.subarray(this.skip(size), this.at);
  }

  private byte(): number {
    return this.buffer[this.skip(1)]!;
  }

  private skip(size: number): number {
    const start = this.at;
    if (start + size > this.buffer.length) throw new MalformedData();
    this.at += size;
    return start;
  }
}
