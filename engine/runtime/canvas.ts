import type { Message } from '../base/messages/diagnostic';
import type { Settings } from '../base/settings/settings';
import type { Value } from '../base/values/value';
import type { Item, Layout, TextStyle } from '../pages/page';
import type { Spot } from './arguments';

/** What the graphics commands see of the running program and its current report. */
export interface Canvas {
  readonly settings: Settings;
  readonly layout: Layout;
  /** The font in force. */
  readonly font: TextStyle;
  /** Whether a DECLARE-PRINTER for this report says COLOR=YES or NO; undefined when none does. */
  readonly printerHasColor: boolean | undefined;
  /** Starts output at a position, on a new page if need be, and leaves the cursor there. Gives its cell on the page. */
  moveTo(spot: Spot): { readonly line: number; readonly column: number };
  add(item: Item): void;
  /** Makes NEXT-LISTING go on below this line of the page. */
  occupyDownTo(line: number): void;
  /** An array's first rows, each with every occurrence of every field in order. Throws if there is no such array. */
  readArray(name: string, rows: number): Value[][];
  warn(what: Message): void;
}
