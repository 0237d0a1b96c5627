import { mkdirSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { ignoringFaults } from '../ignoring-faults';
import { SqrError } from '../messages/diagnostic';
import { outputMessages } from '../messages/output';
import { AtomicFile } from './atomic-file';
import { FileMap } from './file-identity';
import type { FileSpace } from './file-space';
import { isDevice } from './system-calls';

/** A run that writes more files than this does not wait for the disk after each further small one. */
const ALWAYS_SYNCED_FILES = 32;

/** For whoever may have to kill the thread and clean up. The file is to be removed, or else renamed to `keepAs`. */
export type TemporaryFileListener = (path: string, keepAs?: string) => void;

/** A complete report, which waits for the commit. */
export interface HeldOutput {
  readonly files: readonly AtomicFile[];
  /** The files link to each other by name, so a failed run keeps them in a folder, under their own names. */
  readonly areLinked?: boolean;
  publish(): void;
  /** Removes what was not published. */
  discard(): void;
}

/** `pay.lis` becomes `pay.partial.lis`. */
function partialName(path: string): string {
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}.partial${ext}`);
}

/** `pay.htm` gets the folder `pay.partial`. */
function makePartialFolder(path: string): string {
  const { dir, name } = parse(path);
  const folder = join(dir, `${name}.partial`);
  ignoringFaults(() => mkdirSync(folder));
  return folder;
}

/** The reports of one run. Each is written, then held, and at last either published or kept as a partial file. */
export class RunFiles {
  readonly published = new Set<string>();
  private readonly unfinished = new FileMap<AtomicFile>();
  private readonly listings = new Set<AtomicFile>();
  private held: HeldOutput[] = [];
  private heldNames = new FileMap<true>();
  private created = 0;

  constructor(
    readonly onTemporaryFile: TemporaryFileListener = () => {},
    private readonly space?: FileSpace,
  ) {}

  create(path: string, append = false): AtomicFile {
    if (this.unfinished.has(path)) throw new SqrError(outputMessages.sameFileTwice(path));
    this.created++;
    const isOneOfMany = this.created > ALWAYS_SYNCED_FILES;
    const file = new AtomicFile(path, {
      append,
      isOneOfMany,
      onTemporaryFile: this.onTemporaryFile,
      space: this.space,
    });
    if (!append && !isDevice(path)) this.unfinished.set(path, file);
    return file;
  }

  /** A listing can be read wherever it is cut off, so it is kept even if the thread has to be killed. */
  createListing(path: string, append: boolean): AtomicFile {
    const file = this.create(path, append);
    this.listings.add(file);
    this.keepIfKilled(file);
    return file;
  }

  flushListings(): void {
    for (const listing of this.listings) listing.flush();
  }

  /** All its files are written out before any takes its name, so a full disk leaves the older set whole. */
  hold(output: HeldOutput): void {
    for (const file of output.files) file.close();
    for (const file of output.files) {
      this.forget(file);
      this.heldNames.set(file.path, true);
      if (!output.areLinked) this.keepIfKilled(file);
    }
    this.held.push(output);
  }

  isHeld(path: string): boolean {
    return this.heldNames.has(path);
  }

  /** Publishes all that is held, and then throws the first fault. */
  publishHeld(): void {
    const faults: unknown[] = [];
    for (const output of this.takeHeld()) {
      try {
        output.publish();
      } catch (error) {
        faults.push(error);
      }
      output.discard();
    }
    if (faults.length > 0) throw faults[0];
  }

  /** Gives each its name. */
  publish(files: readonly AtomicFile[]): void {
    for (const file of files) {
      file.commit();
      if (!isDevice(file.path)) this.published.add(file.path);
    }
  }

  /** After a failure: gives what is held names that say so, and answers with those. Never throws. */
  keepHeldAsPartial(): string[] {
    const kept = new Set<string>();
    for (const output of this.takeHeld()) {
      const folder = output.areLinked ? makePartialFolder(output.files[0]!.path) : undefined;
      for (const file of output.files) {
        const path = folder === undefined ? partialName(file.path) : join(folder, basename(file.path));
        if (file.keepAs(path)) kept.add(folder ?? path);
      }
      output.discard();
    }
    return [...kept];
  }

  discardHeld(): void {
    for (const output of this.takeHeld()) output.discard();
  }

  discard(files: readonly AtomicFile[]): void {
    for (const file of files) {
      file.discard();
      this.forget(file);
    }
  }

  private takeHeld(): HeldOutput[] {
    const { held } = this;
    this.held = [];
    this.heldNames = new FileMap();
    return held;
  }

  /** A later report may have taken the same name meanwhile. */
  private forget(file: AtomicFile): void {
    if (this.unfinished.get(file.path) === file) this.unfinished.delete(file.path);
    this.listings.delete(file);
  }

  private keepIfKilled({ temporary, path }: AtomicFile): void {
    if (temporary !== undefined) this.onTemporaryFile(temporary, partialName(path));
  }
}
