import type { TextStyle } from '../../pages/page';

/** A link on every row makes a style of each, and those must not pile up. */
const MOST_KEPT = 4096;

/** Makes equal styles one object, since printers cache by identity. */
export class Styles {
  private readonly known = new Map<string, TextStyle>();

  shared(style: TextStyle): TextStyle {
    const key = JSON.stringify(style);
    const known = this.known.get(key);
    if (known) return known;
    if (this.known.size === MOST_KEPT) this.known.clear();
    this.known.set(key, style);
    return style;
  }
}
