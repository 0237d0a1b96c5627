import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeText, splitLines } from '../../base/files/decode';
import { FileMap } from '../../base/files/file-identity';
import { isDenied } from '../../base/files/find-file';
import { ignoringFaults } from '../../base/ignoring-faults';
import { fileFaults, sourceMessages } from '../../base/messages/source';
import { assetPath } from '../../base/package';
import type { Findings } from './findings';
import { sourceLimits } from './limits';
import { silencersIn, type Silencer } from './silencers';

export interface FileOptions {
  /** The run's folder, which relative names start from. */
  readonly folder: string;
  readonly includeFolders: readonly string[];
  readonly encoding?: string;
  /** Unsaved text, by absolute path. */
  readonly overlays?: ReadonlyMap<string, string>;
}

const BUNDLED_INCLUDE = 'html.inc';
export const isBundledInclude = (file: string): boolean => file === assetPath(BUNDLED_INCLUDE);
const folded = (name: string): string => name.normalize().toLowerCase();

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return fileFaults.missing;
  return code === 'EACCES' || code === 'EPERM' ? fileFaults.denied : (code ?? message);
}

/** Finds and reads a program's files, each once. */
export class SourceFiles {
  /** Of each file that has been read. */
  readonly lines = new Map<string, readonly string[]>();
  private readonly damaged = new Map<string, string>();
  private readonly found = new Map<string, string | undefined>();
  private readonly listings = new Map<string, ReadonlyMap<string, string>>();
  private readonly overlays: FileMap<string>;

  constructor(
    private readonly options: FileOptions,
    private readonly findings: Findings,
  ) {
    this.overlays = new FileMap(options.overlays);
  }

  lineText(file: string, line: number): string | undefined {
    return this.lines.get(file)?.[line - 1];
  }

  /** Of all the files that have been read. */
  silencers(): Silencer[] {
    return [...this.lines].flatMap(([file, lines]) => silencersIn(file, lines));
  }

  /** The encoding of a file that has bytes which are not text in it. */
  damagedEncoding(file: string): string | undefined {
    return this.damaged.get(file);
  }

  /** A file's lines, or why it cannot be read. */
  read(file: string): readonly string[] | string {
    const known = this.lines.get(file);
    if (known) return known;
    const loaded = this.overlays.get(file) ?? this.load(file);
    if (typeof loaded === 'object') return loaded.fault;
    // A byte-order mark may start any line of files that were joined.
    const lines = splitLines(loaded.replace(/^\ufeff/gm, ''));
    this.lines.set(file, lines);
    return lines;
  }

  foldersFor(includingFile: string): string[] {
    const { folder, includeFolders } = this.options;
    const listed = includeFolders.map((listedFolder) => resolve(folder, listedFolder.replaceAll('\\', '/')));
    return [...new Set([resolve(folder), ...listed, dirname(includingFile)])];
  }

  findInclude(name: string, includingFile: string): string | undefined {
    const key = `${includingFile}\n${name}`;
    if (!this.found.has(key)) this.found.set(key, this.search(name, includingFile));
    return this.found.get(key);
  }

  private search(name: string, includingFile: string): string | undefined {
    const paths = this.foldersFor(includingFile).map((folder) => resolve(folder, name.replaceAll('\\', '/')));
    const isFile = (path: string | undefined): boolean =>
      path !== undefined && (this.overlays.has(path) || ignoringFaults(() => !statSync(path).isDirectory()) === true);
    return (
      paths.find(isFile) ??
      paths.map((path) => this.ignoringCase(path)).find(isFile) ??
      (folded(name) === BUNDLED_INCLUDE ? assetPath(BUNDLED_INCLUDE) : paths.find(isDenied))
    );
  }

  private ignoringCase(path: string): string | undefined {
    const missing: string[] = [];
    let known = path;
    for (; dirname(known) !== known && !ignoringFaults(() => statSync(known)); known = dirname(known)) {
      if (missing.unshift(basename(known)) > sourceLimits.includeDepth) return undefined;
    }
    for (const name of missing) {
      const entry = this.listing(known).get(folded(name));
      if (entry === undefined) return undefined;
      known = join(known, entry);
    }
    return known;
  }

  private listing(folder: string): ReadonlyMap<string, string> {
    let listing = this.listings.get(folder);
    if (!listing) {
      const names = ignoringFaults(() => readdirSync(folder).sort()) ?? [];
      listing = new Map(names.map((name) => [folded(name), name]));
      this.listings.set(folder, listing);
    }
    return listing;
  }

  private load(file: string): string | { fault: string } {
    let bytes: Buffer;
    try {
      const stats = statSync(file);
      if (!stats.isFile()) return { fault: fileFaults.notAFile };
      if (stats.size > sourceLimits.fileBytes) return { fault: fileFaults.tooLarge(sourceLimits.fileBytes) };
      bytes = readFileSync(file);
    } catch (error) {
      return { fault: causeOf(error) };
    }
    const declared = isBundledInclude(file) ? undefined : this.options.encoding;
    const { text, encoding, diagnostics } = decodeText(bytes, file, declared);
    if (text.includes('\0\0')) return { fault: fileFaults.notText };
    for (const diagnostic of diagnostics) {
      if (diagnostic.code === sourceMessages.notInEncoding(encoding).code) this.damaged.set(file, encoding);
      else this.findings.add(diagnostic);
    }
    return text;
  }
}
