import type { FileSpace } from '../base/files/file-space';
import { checkMessages } from '../base/messages/check';
import { SqrError, type Message } from '../base/messages/diagnostic';
import type { Settings } from '../base/settings/settings';
import type { Value } from '../base/values/value';
import type { Item, Layout, PrinterDeclaration, TextStyle } from '../pages/page';
import type { Spot } from './arguments';
import type { Sheet } from './pages/sheet';
import type { Runtime } from './runtime';

/** Lets the graphics commands draw on whichever report is current. */
export class ReportCanvas {
  readonly settings: Settings;
  readonly files: FileSpace;

  constructor(private readonly runtime: Runtime) {
    this.settings = runtime.world.settings;
    this.files = runtime.world.outside.files;
  }

  get layout(): Layout {
    return this.sheet.layout;
  }

  /** The font in force. */
  get font(): TextStyle {
    const { style } = this.runtime.reports.current;
    const pointSize = style.pointSize ?? this.printer?.pointSize;
    return pointSize === undefined ? style : { ...style, pointSize };
  }

  /** Whether a DECLARE-PRINTER for this report says COLOR=YES or NO; undefined when none does. */
  get printerHasColor(): boolean | undefined {
    return this.printer?.color;
  }

  /** Starts output at a position, on a new page if need be, and leaves the cursor there. Gives its cell on the page. */
  moveTo(spot: Spot): { line: number; column: number } {
    const { sheet } = this;
    sheet.moveTo(spot);
    return { line: sheet.line, column: sheet.column };
  }

  add(item: Item): void {
    this.sheet.add(item);
  }

  /** Makes NEXT-LISTING go on below this line of the page. */
  occupyDownTo(line: number): void {
    this.sheet.occupy(line);
  }

  /** An array's first rows, each with every occurrence of every field in order. Throws if there is no such array. */
  readArray(name: string, rows: number): Value[][] {
    const array = this.runtime.arrays.get(name.toLowerCase());
    if (!array) throw new SqrError(checkMessages.undeclared('array', name));
    return Array.from({ length: Math.min(rows, array.size) }, (_, index) => array.row(index));
  }

  warn(what: Message): void {
    this.runtime.warn(what);
  }

  private get sheet(): Sheet {
    return this.runtime.reports.current.sheet;
  }

  private get printer(): PrinterDeclaration | undefined {
    const { printers, printerType } = this.runtime.reports.current.info;
    return printers.find(({ type }) => type === (this.settings.output.printerType ?? printerType));
  }
}
