import { loadPackage } from '../package';

type Zlib = typeof import('node:zlib');

let loaded: Zlib | undefined;

/** A plain listing needs no compression, and its start-up should not pay for it. */
function zlib(): Zlib {
  return (loaded ??= loadPackage<Zlib>('node:zlib'));
}

/** `fast` is for pages, which are so many that speed matters more than the last tenth of their size. */
export function compress(bytes: Uint8Array, aim: 'fast' | 'small'): Buffer {
  return zlib().deflateSync(bytes, { level: aim === 'fast' ? 1 : 6 });
}

/** Throws when the checksum is wrong or the result would pass `limit` bytes. */
export function expand(bytes: Uint8Array, limit: number): Buffer {
  return zlib().inflateSync(bytes, { maxOutputLength: limit });
}
