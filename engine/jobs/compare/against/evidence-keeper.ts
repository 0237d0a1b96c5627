import { appendFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { FileSpace } from '../../../base/files/file-space';
import { isDevice } from '../../../base/files/system-calls';
import { compareMessages } from '../../../base/messages/compare';
import { SqrError, type Place } from '../../../base/messages/diagnostic';
import { remembered } from '../../../base/remembered';
import type { CheckedProgram } from '../../../compiler';
import type { DraftPage, TextItem } from '../../../pages/page';
import type { ReportSinks } from '../../../pages/report-sink';
import { textLines } from '../../../printers/svg/page-text';
import { MARK, type Marks } from '../../../runtime/clock/marks';
import type { OutputWitness } from '../../../runtime/clock/witness';
import type { RecordWriter } from '../../../runtime/files/writer';
import type { ScratchEntry } from '../../trial/scratch-files';
import { bearingGuesses } from './bearing-guesses';
import { MANIFEST, type KeptFile, type Manifest, type OriginLine, type Utterance } from './evidence';

const BUFFERED_CHARACTERS = 1 << 18;

const withoutExtension = (path: string): string => join(parse(path).dir, parse(path).name);

/** Notes during a trial what made each line, and at the end keeps the files that the trial wrote. */
export class EvidenceKeeper implements OutputWitness {
  private readonly marks = new WeakMap<object, Marks>();
  private readonly places = new Map<Place | null, number>();
  private readonly byWriter = new WeakMap<RecordWriter, string>();
  /** Files of origins, by a flat file's location, by a report's path, and by that path without its extension. */
  private readonly origins = new Map<string, string[]>();
  private readonly unwritten = new Map<string, string>();
  private unwrittenLength = 0;
  private fileCount = 0;
  private guesses: Manifest['guesses'] = [];

  constructor(
    private readonly folder: string,
    private readonly files: FileSpace,
  ) {}

  study(program: CheckedProgram): void {
    this.guesses = bearingGuesses(program);
  }

  printed(item: TextItem, marks: Marks): void {
    this.marks.set(item, marks);
  }

  wrote(writer: RecordWriter, place: Place, record: string, marks: Marks): void {
    const file = this.byWriter.get(writer) ?? this.startFlatFile(writer);
    // A record may hold line ends of its own.
    for (const { index, 0: line } of record.matchAll(/[^\r\n\f]+/g))
      this.add(file, [this.utterance(place, line, marks.slice(index, index + line.length))]);
  }

  /** `named` says what each report is called. */
  reportSinks(named: ReportSinks, runFolder: string): ReportSinks {
    return {
      nameOf: (target) => named.nameOf(target),
      open: (target) => {
        const path = resolve(runFolder, named.nameOf(target));
        const [contents, body] = [this.newFile(), this.newFile()];
        this.origins.set(path, [contents, body]).set(withoutExtension(path), [contents, body]);
        return {
          add: (page) => this.addPage(page.role === 'contents' ? contents : body, page),
          finish() {},
          abandon() {},
        };
      },
    };
  }

  keep(entries: readonly ScratchEntry[]): void {
    this.flush();
    const written = entries.filter(
      ({ location, isBorrowed, path }) => location !== undefined && !isBorrowed && !isDevice(path),
    );
    const manifest: Manifest = {
      files: written.map((entry) => this.kept(entry)),
      places: [...this.places.keys()],
      guesses: this.guesses,
    };
    this.writing(() => writeFileSync(join(this.folder, MANIFEST), JSON.stringify(manifest)));
  }

  private kept({ path, location: scratch, records }: ScratchEntry): KeptFile {
    const location = this.newFile();
    this.writing(() => renameSync(scratch!, location));
    const keys = records ? [scratch!] : [path, withoutExtension(path)];
    const origins = keys.map((key) => this.origins.get(key)).find(Boolean) ?? [];
    const isUnbroken = records?.type === 'fixed_nolf' && records.length !== Infinity;
    return { path, location, origins, recordLength: isUnbroken ? records.length : undefined };
  }

  private startFlatFile(writer: RecordWriter): string {
    const location = this.files.toRead(writer.format.path);
    const goesOn = (statSync(location, { throwIfNoEntry: false })?.size ?? 0) > 0;
    const file = (goesOn ? this.origins.get(location)?.[0] : undefined) ?? this.newFile();
    this.origins.set(location, [file]);
    this.byWriter.set(writer, file);
    return file;
  }

  private addPage(file: string, page: DraftPage): void {
    const items = page.items.filter((item) => item.kind === 'text');
    for (const line of textLines({ items })) {
      const utterances = line.map((item) => this.utterance(item.source ?? null, item.text, this.marks.get(item)));
      this.add(file, utterances);
    }
  }

  private utterance(place: Place | null, text: string, marks: Marks = ''): Utterance {
    const index = remembered(this.places, place, () => this.places.size);
    const bare = text.replaceAll(' ', '');
    if (!marks.includes(MARK)) return [index, bare];
    const bareMarks = marks.replace(/./g, (mark, at: number) => (text[at] === ' ' ? '' : mark));
    return [index, bare, bareMarks];
  }

  private add(file: string, line: OriginLine): void {
    const visible = line.filter(([, text]) => text !== '');
    if (visible.length === 0) return;
    const json = `${JSON.stringify(visible)}\n`;
    this.unwritten.set(file, (this.unwritten.get(file) ?? '') + json);
    this.unwrittenLength += json.length;
    if (this.unwrittenLength > BUFFERED_CHARACTERS) this.flush();
  }

  private flush(): void {
    for (const [file, text] of this.unwritten) this.writing(() => appendFileSync(file, text));
    this.unwritten.clear();
    this.unwrittenLength = 0;
  }

  private newFile(): string {
    const file = join(this.folder, String(this.fileCount++));
    this.writing(() => writeFileSync(file, ''));
    return file;
  }

  private writing(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new SqrError(compareMessages.cannotWrite(this.folder, error));
    }
  }
}
