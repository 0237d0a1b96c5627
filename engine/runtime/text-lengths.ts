import { remembered } from '../base/remembered';
import { LONG_TEXT } from '../base/values/surrogates';

/** A length that adds up when texts are joined. */
export type TextMeasure = (text: string) => number;

/**
 * The lengths of the long text in one variable. V8 joins strings without copying them, but copies a joined string when
 * it is first read, so measuring a text after each addition would take time by the square of its size.
 */
export class TextLengths {
  private text = '';
  private readonly lengths = new Map<TextMeasure, number>();

  of(text: string, measure: TextMeasure): number {
    return text.length > LONG_TEXT ? this.ofLongText(text, measure) : measure(text);
  }

  /** Joins texts to both ends of the variable's own. */
  extend(head: string, own: string, tail: string): string {
    const joined = head + own + tail;
    if (this.lengths.size > 0 && own === this.text) this.grow(joined, head + tail);
    return joined;
  }

  private grow(joined: string, added: string): void {
    this.text = joined;
    for (const [measure, length] of this.lengths) this.lengths.set(measure, length + measure(added));
  }

  private ofLongText(text: string, measure: TextMeasure): number {
    if (text !== this.text) this.lengths.clear();
    this.text = text;
    return remembered(this.lengths, measure, () => measure(text));
  }
}
