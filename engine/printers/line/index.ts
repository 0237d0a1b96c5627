import { statSync } from 'node:fs';
import type { OutputFile } from '../../base/files/output-file';
import { keepsAscii } from '../../base/values/encodings';
import type { DraftPage, Page } from '../../pages/page';
import { declarationFor } from '../fonts';
import type { Printer, PrintJob, SplitPage } from '../printer';
import { directText, rawBytes } from '../raw-text';
import { PageSplitter } from './bands';
import { composePage } from './compose';
import { checkPageSize, pageFormOf, type Lines, type PageForm } from './page-form';
import { PlainPage } from './plain-page';
import { ReportEncoder } from './report-encoding';

const FORM_FEED = '\f';
/** ANSI carriage control: the first character of each line says how far the paper moves before it. */
const Carriage = { newPage: '1', nextLine: ' ' } as const;

export class LinePrinter implements Printer {
  private readonly encoder: ReportEncoder;
  private readonly form: PageForm;
  private readonly plainPage: PlainPage;
  private readonly bands: PageSplitter;
  private readonly file: OutputFile;
  private readonly copiesAscii: boolean;
  private owesFormFeed = false;
  /** Of the current page. */
  private linesWritten = 0;

  constructor(private readonly job: PrintJob) {
    const { append, carriageControl } = job.settings.output;
    this.encoder = new ReportEncoder(job, append);
    this.form = pageFormOf(job);
    this.plainPage = new PlainPage(this.form);
    this.bands = new PageSplitter(this.plainPage);
    this.copiesAscii = keepsAscii(this.encoder.encoding) && !carriageControl;
    this.file = job.createFile(job.path);
    if (!append || !statSync(job.path, { throwIfNoEntry: false })?.size)
      this.file.writeBytes(this.encoder.encoding.byteOrderMark);
    this.writeCodes(declarationFor(job.info, 'LP')?.initString);
  }

  add(page: Page, ready?: Buffer): void {
    const { lastFormFeed, carriageControl } = this.job.settings.output;
    const { formFeed, lines } = this.job.info.layout;
    const isTrailer = page.role === 'trailer';
    if (this.owesFormFeed && !isTrailer) this.write(FORM_FEED);
    this.write(directText(page, 'LP'));
    if (isTrailer) return;
    this.linesWritten = 0;
    const bands = ready && this.bands.unpack(ready);
    if (bands) this.writeAscii(bands.above);
    this.writeItems(page);
    if (bands) this.writeAscii(bands.below);
    if (!formFeed) this.padTo(this.isRecord() ? 1 : this.form.topLines + lines, page);
    else if (carriageControl) this.padTo(1, page);
    else if (lastFormFeed) this.write(FORM_FEED);
    else this.owesFormFeed = true;
  }

  split(page: DraftPage): SplitPage | undefined {
    return this.copiesAscii && page.role !== 'trailer' ? this.bands.split(page) : undefined;
  }

  finish(): void {
    this.writeCodes(declarationFor(this.job.info, 'LP')?.resetString);
  }

  private writeItems(page: Page): void {
    const plain = this.plainPage.compose(page);
    if (plain?.isAscii && this.copiesAscii) this.writeAscii(plain);
    else
      this.writeText(
        plain ? { ...plain, content: plain.content.toString('latin1') } : composePage(page, this.form),
        page,
      );
  }

  /** An export prints each record on line 1 of a page with no margin, and ends it with NEW-PAGE. */
  private isRecord(): boolean {
    return this.form.topLines === 0 && this.linesWritten <= 1;
  }

  private padTo(count: number, page: Page): void {
    checkPageSize(page, count * this.form.lineEnd.length);
    this.writeText({ content: this.form.lineEnd.repeat(count), count }, page);
  }

  /** Lines are counted from the top of the paper, and those that are written already are empty here. */
  private writeAscii({ content, count }: Lines<Buffer>): void {
    if (count <= this.linesWritten) return;
    this.file.writeBytes(content.subarray(this.linesWritten * this.form.lineEnd.length));
    this.linesWritten = count;
  }

  private writeText({ content, count }: Lines<string>, page: Page): void {
    if (count <= this.linesWritten) return;
    const lines = content.slice(this.linesWritten * this.form.lineEnd.length);
    const text = this.job.settings.output.carriageControl ? this.withCarriageControl(lines) : lines;
    this.file.writeBytes(this.encoder.encodePage(text, page));
    this.linesWritten = count;
  }

  private withCarriageControl(text: string): string {
    const { lineEnd } = this.form;
    const first = this.job.info.layout.formFeed ? Carriage.newPage : Carriage.nextLine;
    return first + text.slice(0, -lineEnd.length).replaceAll(lineEnd, lineEnd + Carriage.nextLine) + lineEnd;
  }

  private writeCodes(codes = ''): void {
    if (this.copiesAscii) this.file.writeBytes(rawBytes(codes));
    else this.write(codes);
  }

  private write(text: string): void {
    if (text !== '') this.file.writeBytes(this.encoder.encode(text));
  }
}
