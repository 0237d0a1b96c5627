import { FileEncoding } from '../../base/files/file-encoding';
import { SqrError, type Place } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { encodingNamed, type Encoding } from '../../base/values/encodings';
import type { OutputEncoder } from '../../base/values/output-encoder';
import { characterWidth } from '../../base/values/width';
import type { Page } from '../../pages/page';
import type { PrintJob } from '../printer';

/** Turns the text of a listing or a CSV file into bytes. */
export class ReportEncoder {
  private readonly choice: FileEncoding;

  constructor(
    private readonly job: PrintJob,
    append: boolean,
  ) {
    const { reportOutput, general } = job.settings.encodings;
    const name = reportOutput ?? general;
    const declared = name === undefined ? undefined : encodingNamed(name);
    const older = append ? { path: job.path, mayBeBinary: false } : undefined;
    this.choice = new FileEncoding(job.settings, declared, older, job.warn);
  }

  get encoding(): Encoding {
    return this.choice.encoder.encoding;
  }

  /** For text that no PRINT made. */
  encode(text: string): Buffer {
    return this.choice.encoderFor(text).encode(text, this.job.warn);
  }

  /** A missing character is told of at its PRINT. Its substitute fills as many cells as it did, so columns stay true. */
  encodePage(text: string, page: Page): Buffer {
    const encoder = this.choice.encoderFor(text);
    const bytes = encoder.exactly(text);
    if (bytes) return bytes;
    const printed = page.items.filter((item) => item.kind === 'text');
    const culprits = printed.filter((item) => this.check(encoder, item.text, page, item.source));
    if (culprits.length === 0) this.check(encoder, text, page, undefined);
    return encoder.encode(encoder.substituted(text, characterWidth));
  }

  private check(encoder: OutputEncoder, text: string, page: Page, place: Place | undefined): boolean {
    try {
      return encoder.check(text, (what) => this.job.warn(what, place));
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      throw new SqrError({ ...outputMessages.notInEncoding(error.diagnostic, page.number), place });
    }
  }
}
