import { deflateSync, inflateSync } from 'node:zlib';
import { SpfReader, SpfWriter } from '../../../../engine/pages/spf';
import { FOOTER_BYTES, OFFSET_BYTES } from '../../../../engine/pages/spf/file-format';
import { reportInfo } from '../../printers/output/pages';

export function spfOf(pages) {
  const chunks = [];
  const sink = {
    position: 0,
    writeBytes(bytes) {
      chunks.push(Buffer.from(bytes));
      sink.position += bytes.length;
    },
  };
  const writer = new SpfWriter(sink, reportInfo());
  for (const page of pages) writer.add(page);
  writer.finish();
  return Buffer.concat(chunks);
}

export function readAll(path) {
  const reader = SpfReader.open(path);
  try {
    return [...reader.pages()];
  } finally {
    reader.close();
  }
}

export function blockAt(file, offset) {
  return inflateSync(file.subarray(offset + 4, offset + 4 + file.readUInt32LE(offset)));
}

/** The file with a further block, whose offset is the file's old length, and with the footer that it had. */
export function withBlock(file, content) {
  const packed = deflateSync(content);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(packed.length);
  return Buffer.concat([file, size, packed, file.subarray(-FOOTER_BYTES)]);
}

export function indexOf(file) {
  return JSON.parse(blockAt(file, file.readUIntLE(file.length - FOOTER_BYTES, OFFSET_BYTES)));
}

/** The file with a changed index whose checksum is right. */
export function withIndex(file, change) {
  const index = indexOf(file);
  change(index);
  const changed = withBlock(file, JSON.stringify(index));
  changed.writeUIntLE(file.length, changed.length - FOOTER_BYTES, OFFSET_BYTES);
  return changed;
}
