import { computed, signal } from '@preact/signals';
import { applicationMessages, type Diagnostic, type Place } from '../../engine/base/portable';
import { baseName, extensionOf } from '../ui/paths';
import { programOf } from './assistant';
import type { OpenDocument } from './open-document';
import { RunSource, type DocumentMove } from './run-source';
import type { Workspace } from './workspace';

const MAX_RECENT_RUNS = 20;
const PROGRAM_SECTION = /^[ \t]*begin-(program|report)\b/im;

type PlacedDiagnostic = Diagnostic & { readonly place: Place };
type SourceLine = Pick<Place, 'file' | 'line'>;

function isProgram({ path, content }: OpenDocument): boolean {
  const extension = extensionOf(path.value);
  if (extension === 'sqr') return true;
  return !['sqc', 'inc'].includes(extension) && PROGRAM_SECTION.test(content.value.toString());
}

/** Leads from what runs have said to the open documents, and back. */
export class RunLinks {
  /** The source of the run that is under way, or was last. */
  readonly latest = computed((): RunSource | undefined => this.recent.value[0]);
  /** The latest first, and one for each program. */
  private readonly recent = signal<readonly RunSource[]>([]);
  private readonly moves = signal<readonly DocumentMove[]>([]);

  constructor(private readonly workspace: Workspace) {}

  begin(program: string): RunSource {
    const source = new RunSource(program, this.workspace.files, this.moves);
    const others = this.recent.value.filter(({ programNow }) => programNow.value !== program);
    this.recent.value = [source, ...others].slice(0, MAX_RECENT_RUNS);
    return source;
  }

  noteMove(move: DocumentMove): void {
    this.moves.value = [...this.moves.value, move];
  }

  /** The document if it is a program. Otherwise an open program that includes it, and of several the one last run. */
  programFor(document: OpenDocument): OpenDocument | undefined {
    if (document.isSqr && isProgram(document)) return document;
    const ran = this.recent.value.filter((source) => source.fileIn(document)).map(({ programNow }) => programNow.value);
    const open = [...ran, programOf(document)].map((path) => (path ? this.workspace.find(path) : undefined));
    return open.find((program) => program !== undefined && program !== document);
  }

  /** Shows a place that a run has named. One with no source, as in an `.spf` file, is taken as it stands. */
  async open(source: RunSource | undefined, place: Place, focus = true): Promise<void> {
    const { notices } = this.workspace.services;
    const path = source ? source.pathNow(place.file) : place.file;
    if (path === undefined) return notices.warn(applicationMessages.sourceGone(baseName(place.file)).text);
    const document = await this.workspace.load(path);
    const map = source?.mapTo(document);
    const text = source?.lineText(place)?.trim();
    if (text && map && map.lineNow(place.line) === undefined)
      notices.warn(applicationMessages.lineGone(document.name.value, place.line, text).text);
    this.workspace.show(document, { ...place, line: map?.nearestNow(place.line) ?? place.line }, focus);
  }

  /** The cursor's line, as a run knew it. Undefined if it has been added since. */
  cursorIn(source: RunSource | undefined): SourceLine | undefined {
    const document = this.workspace.active.value;
    if (!document) return undefined;
    const { line } = document.cursor.value;
    const file = source?.fileIn(document);
    if (!file) return source?.hasText ? undefined : { file: document.path.value, line };
    const lineThen = source?.mapTo(document)?.lineThen(line);
    return lineThen === undefined ? undefined : { file: file.path, line: lineThen };
  }

  /** A line of today's text, as the latest run knows it. */
  asLatestKnows({ file, line }: SourceLine): SourceLine {
    const document = this.workspace.find(file);
    const known = document && this.latest.value?.fileIn(document);
    const map = document && this.latest.value?.mapTo(document);
    return known && map ? { file: known.path, line: map.nearestThen(line) } : { file, line };
  }

  /** The line of a document on which a place of the latest run stands now. */
  lineIn(document: OpenDocument, place: Place): number | undefined {
    const source = this.latest.value;
    const path = source?.pathNow(place.file);
    if (path === undefined || !this.workspace.files.isSameFile(path, document.path.value)) return undefined;
    return source?.mapTo(document)?.nearestNow(place.line) ?? place.line;
  }

  /** The errors of the last run that read a document, at today's places. Each lasts until its line is edited. */
  faultsOf(document: OpenDocument): PlacedDiagnostic[] {
    const source = this.recent.value.find((one) => one.fileIn(document));
    if (!source) return [];
    return source.faults.value.flatMap((fault) => {
      const place = fault.place && this.unchangedPlace(source, fault.place);
      return place ? [{ ...fault, place }] : [];
    });
  }

  private unchangedPlace(source: RunSource, place: Place): Place | undefined {
    const file = source.pathNow(place.file);
    if (file === undefined) return undefined;
    const document = this.workspace.find(file);
    if (!document) return { ...place, file };
    const content = document.content.value;
    const line = source.mapTo(document)?.lineNow(place.line);
    if (line === undefined || line > content.lines) return undefined;
    return content.line(line).text === source.lineText(place)
      ? { ...place, file: document.path.value, line }
      : undefined;
  }
}
