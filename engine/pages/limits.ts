const MIB = 1 << 20;

/** What a page, and so an .spf, may hold. */
export const pageLimits = {
  lines: 1_000_000,
  columns: 1_000_000,
  items: 2_000_000,
  /** Of one page, stored or as line-printer text. */
  bytes: 64 * MIB,
  imageBytes: 64 * MIB,
  imagePixels: 40_000_000,
  imageBytesOfPage: 256 * MIB,
  /** Of the index of an .spf, which takes about 11 bytes a page. */
  indexBytes: 64 * MIB,
  /** Any length or coordinate. */
  points: 1e9,
} as const;
