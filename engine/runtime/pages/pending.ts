import { remembered } from '../../base/remembered';
import type { Value } from '../../base/values/value';
import type { PendingItem, TextItem } from '../../pages/page';

/** A line of text that fills a reserved field, placed relative to it. */
export interface Filling {
  readonly text: string;
  readonly down?: number;
  readonly across?: number;
  readonly value?: Value;
  readonly mask?: string;
}

/** Fields whose text is known only later, for one report file. */
export class PendingTexts {
  private readonly fillings: (() => readonly Filling[])[] = [];
  private readonly tickets = new Map<unknown, number>();

  /** Fields with the same key share a ticket, so that a footing costs no memory per page. */
  ticketFor(key: unknown, filling: () => readonly Filling[]): number {
    return remembered(this.tickets, key, () => this.fillings.push(filling) - 1);
  }

  resolve({ ticket, line, column, style, area, source }: PendingItem): TextItem[] {
    return this.fillings[ticket]!().map(({ text, down = 0, across = 0, value = null, mask = '' }) => ({
      kind: 'text',
      line: line + down,
      column: column + across,
      text,
      style,
      area,
      value,
      mask,
      source,
    }));
  }
}
