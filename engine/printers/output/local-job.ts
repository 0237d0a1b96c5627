import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { AtomicFile } from '../../base/files/atomic-file';
import { temporaryName } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';
import type { Message } from '../../base/messages/diagnostic';
import type { Page, PrinterType, ReportInfo } from '../../pages/page';
import { JobFit, printFile, type SpoolRequest } from '../local';
import { chosenPaper } from '../local/paper-names';
import type { OutputContext } from './output-context';
import { PageSpool } from './page-spool';

/** Pages on their way to a local printer, gathered in a temporary file that only the user can read. */
export class LocalJob {
  private readonly file: AtomicFile;
  /** The pages wait here until the last has come, since the widest decides the scale of all. */
  private readonly waiting: PageSpool;
  private readonly fit: JobFit;

  constructor(
    private readonly context: OutputContext,
    private readonly type: PrinterType,
    private readonly info: ReportInfo,
  ) {
    const { onTemporaryFile } = context.files;
    const path = temporaryName(tmpdir(), 'squire-print');
    onTemporaryFile(path);
    this.file = new AtomicFile(path, { onTemporaryFile, mode: 0o600 });
    this.waiting = new PageSpool(onTemporaryFile);
    this.fit = new JobFit(info.layout);
  }

  add(page: Page): void {
    this.fit.measure(page);
    this.waiting.add(page);
  }

  /** `onPage` is told how many pages have been drawn. */
  finish(onPage?: (count: number) => void): void {
    const { file, fit } = this;
    const printer = this.context.createPrinter(this.type, this.info, { path: file.path, createFile: () => file, fit });
    let count = 0;
    const draw = (page: Page): void => {
      printer.add(page);
      if (page.role !== 'trailer') onPage?.(++count);
    };
    // These pages hold no pending text.
    this.waiting.replay(() => [], draw);
    this.waiting.close();
    printer.finish();
    file.commit();
  }

  send({ printer, copies }: Pick<SpoolRequest, 'printer' | 'copies'>): void {
    const { program, layout } = this.info;
    const paper = chosenPaper(layout);
    const warn = (what: Message): void => this.context.warn(what);
    const request = { printer, copies, paper, warn, title: program, raw: this.type !== 'WP' };
    printFile(this.file.path, request, this.context.settings.environment);
  }

  /** Must follow, whether or not the job was sent. */
  discard(): void {
    this.waiting.close();
    this.file.discard();
    ignoringFaults(() => rmSync(this.file.path, { force: true }));
  }
}
