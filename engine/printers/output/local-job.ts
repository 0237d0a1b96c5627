import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { AtomicFile } from '../../base/files/atomic-file';
import { temporaryName } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';
import type { Page, PrinterType, ReportInfo } from '../../pages/page';
import { printFile, type SpoolRequest } from '../local';
import type { Printer } from '../printer';
import type { OutputContext } from './output-context';

/** Pages on their way to a local printer, gathered in a temporary file that only the user can read. */
export class LocalJob {
  private readonly file: AtomicFile;
  private readonly printer: Printer;

  constructor(
    private readonly context: OutputContext,
    private readonly type: PrinterType,
    private readonly info: ReportInfo,
  ) {
    const { onTemporaryFile } = context.files;
    const path = temporaryName(tmpdir(), 'squire-print');
    onTemporaryFile(path);
    this.file = new AtomicFile(path, { onTemporaryFile, mode: 0o600 });
    try {
      this.printer = context.createPrinter(type, info, { path, createFile: () => this.file });
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  add(page: Page): void {
    this.printer.add(page);
  }

  finish(): void {
    this.printer.finish();
    this.file.commit();
  }

  send({ printer, copies }: Pick<SpoolRequest, 'printer' | 'copies'>): void {
    const request = { printer, copies, title: this.info.program, raw: this.type !== 'WP' };
    printFile(this.file.path, request, this.context.settings.environment);
  }

  /** Must follow, whether or not the job was sent. */
  discard(): void {
    this.file.discard();
    ignoringFaults(() => rmSync(this.file.path, { force: true }));
  }
}
