import { basename, dirname, extname, join, resolve } from 'node:path';
import { isDevice } from '../../base/files/system-calls';
import type { PrintJob } from '../printer';
import { escapeMarkup } from '../svg/markup';
import { ZipWriter, type FileSink } from '../xlsx/zip-writer';

/** A file of the site as an attribute's value. */
export function hrefOf(name: string): string {
  return escapeMarkup(encodeURIComponent(name));
}

function both(a: FileSink, b: FileSink): FileSink {
  return {
    write: (text) => [a, b].forEach((file) => file.write(text)),
    writeBytes: (bytes) => [a, b].forEach((file) => file.writeBytes(bytes)),
    close: () => [a, b].forEach((file) => file.close()),
  };
}

/** The files of one HTML report, which lie in one folder or, under -EH_ZIP, in one archive. */
export class ReportFiles {
  /** The output is a pipe or a device, with nothing beside it. */
  readonly isOneFile: boolean;
  readonly contentsName: string | undefined;
  readonly frameName: string | undefined;
  private readonly textName: string;
  private readonly stem: string;
  private readonly zip: ZipWriter | undefined;
  private readonly waiting: { name: string; bytes: Uint8Array }[] = [];

  constructor(private readonly job: PrintJob) {
    const { htmlFlags: flags, shortNames } = job.settings.output;
    const name = basename(job.path);
    this.isOneFile = isDevice(job.path);
    this.stem =
      basename(name, extname(name)) + extname(name).replace(/^\.h(\d+)$|.*/i, (_, n?: string) => (n ? `_${n}` : ''));
    this.contentsName = this.isOneFile || flags.has('xtoc') ? undefined : `${this.stem}_toc.htm`;
    const isFramed = this.contentsName !== undefined && !flags.has('xfrm');
    const frameComesFirst = isFramed && shortNames && job.reportIndex === 0 && !flags.has('burst');
    this.textName = frameComesFirst ? `${this.stem}.h00` : name;
    this.frameName = frameComesFirst ? name : isFramed ? `${this.stem}_frm.htm` : undefined;
    const archive = flags.get('eh_zip');
    this.zip = archive === undefined ? undefined : new ZipWriter(job.createFile(this.archivePath(archive)));
  }

  /** Parts count from 0. Those of a declared report bear its name, since `p_01.htm` is the second report's. */
  partName(part: number): string {
    if (part === 0) return this.textName;
    const report = this.job.info.name.replace(/^default$|[^\w-]/gi, '');
    return `${this.stem}${report && `_${report}`}_${String(part).padStart(2, '0')}.htm`;
  }

  imageName(number: number, extension: string): string {
    return `${this.stem}_img${number}.${extension}`;
  }

  create(name: string): FileSink {
    const { job, zip } = this;
    const onDisk = (): FileSink => job.createFile(join(dirname(job.path), name));
    if (!zip) return onDisk();
    return job.settings.output.htmlFlags.has('eh_keep') ? both(zip.create(name), onDisk()) : zip.create(name);
  }

  /** For an image, which comes while a page's file is open. An archive takes one entry at a time, so there it waits. */
  copy(name: string, bytes: Uint8Array): void {
    this.waiting.push({ name, bytes });
    if (!this.zip) this.writeWaiting();
  }

  /** Between files. */
  writeWaiting(): void {
    for (const { name, bytes } of this.waiting.splice(0)) {
      const file = this.create(name);
      file.writeBytes(bytes);
      file.close();
    }
  }

  finish(): void {
    this.writeWaiting();
    this.zip?.finish();
  }

  private archivePath(given: string): string {
    const { path, reportIndex, settings } = this.job;
    if (given === '') return this.isOneFile ? path : join(dirname(path), `${this.stem}.zip`);
    const number = reportIndex === 0 ? '' : `_${String(reportIndex).padStart(2, '0')}`;
    return resolve(settings.folder, given.replace(/(\.zip)?$/i, `${number}.zip`));
  }
}
