import type { Page } from '../../pages/page';
import type { Printer, PrintJob } from '../printer';
import type { FileSink } from '../xlsx/zip-writer';
import { ContentsFile, type Address } from './contents';
import { Directives, type HtmlPage } from './directives';
import { DOCUMENT_END, pageAnchor, Surround } from './document';
import { readOptions, type HtmlOptions } from './options';
import { PageBodies } from './page-body';
import { hrefOf, ReportFiles } from './report-files';

interface Placed extends Address {
  readonly page: HtmlPage;
}

/** For HT and EH. */
export class HtmlPrinter implements Printer {
  private readonly options: HtmlOptions;
  private readonly site: ReportFiles;
  private readonly directives: Directives;
  private readonly surround: Surround;
  private readonly bodies: PageBodies;
  private readonly contents: ContentsFile;
  /** A page is written once the next has come, so that its links know whether there is one. */
  private held: Placed | undefined;
  private first: Address | undefined;
  private previous: Address | undefined;
  private file: FileSink | undefined;
  private pageCount = 0;
  private pagesInFile = 0;
  private printedContents = '';
  private trailer = '';

  constructor(job: PrintJob) {
    this.options = readOptions(job);
    this.site = new ReportFiles(job);
    this.directives = new Directives(job);
    this.surround = new Surround(job, this.options, this.site, this.directives.settings);
    this.bodies = new PageBodies(job, this.options, this.site);
    this.contents = new ContentsFile(this.site, this.options.words);
  }

  add(printed: Page): void {
    const page = this.directives.apply(printed);
    const { burst } = this.options;
    if (page.role === 'trailer') this.trailer = page.direct;
    else if (page.role === 'contents') this.printedContents += burst.contentsOnly ? this.bodies.preformatted(page) : '';
    else if (burst.keeps(++this.pageCount)) this.place(page);
  }

  finish(): void {
    const { site, surround, contents } = this;
    if (this.options.burst.contentsOnly) {
      contents.write(site.contentsName ?? site.partName(0), surround.title, this.printedContents);
    } else {
      if (this.held) this.write(this.held, undefined);
      this.endFile(this.trailer);
      if (site.contentsName) contents.write(site.contentsName, surround.title, '');
      contents.writeFrames(surround.title);
    }
    site.finish();
  }

  private place(page: HtmlPage): void {
    const { held } = this;
    const { burst } = this.options;
    const startsFile = held !== undefined && !this.site.isOneFile && burst.startsFile(page, this.pagesInFile);
    const address = { ordinal: this.pageCount, part: (held?.part ?? 0) + Number(startsFile) };
    this.first ??= address;
    this.contents.add(page, address);
    if (held && !burst.contentsOnly) this.write(held, address);
    if (startsFile) this.endFile('');
    this.pagesInFile = startsFile ? 1 : this.pagesInFile + 1;
    this.held = { ...address, page };
  }

  private write({ page, ...address }: Placed, next: Address | undefined): void {
    const { previous, surround } = this;
    const link = (to: Address | undefined): string | undefined =>
      to && `${to.part === address.part ? '' : hrefOf(this.site.partName(to.part))}#${pageAnchor(to.ordinal)}`;
    // Among several files, the last one's name is not known yet.
    const last = next && !this.options.burst.divides ? '#last-page' : undefined;
    const steps = { first: previous && link(this.first), previous: link(previous), next: link(next), last };
    const isFirstInFile = this.file === undefined;
    const file = this.fileFor(address.part);
    file.write(
      surround.page(address.ordinal, steps, isFirstInFile, page.direct + this.bodies.markup(page, surround.flows)),
    );
    this.previous = address;
  }

  private fileFor(part: number): FileSink {
    if (!this.file) {
      this.file = this.site.create(this.site.partName(part));
      this.file.write(this.surround.start());
      this.bodies.pictures.startFile();
    }
    return this.file;
  }

  private endFile(direct: string): void {
    const file = this.fileFor(0);
    file.write(direct + DOCUMENT_END);
    file.close();
    this.file = undefined;
    this.site.writeWaiting();
  }
}
