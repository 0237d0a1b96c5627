import type { Text } from '@codemirror/state';
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { Diagnostic, Place } from '../../engine/base/portable';
import type { RunsEvents, SourceAsRun } from '../../main/host/contract/runs';
import type { FileKeys } from './file-keys';
import { LineMap } from './line-map';
import type { OpenDocument } from './open-document';

/** A document got another path through Save As, or was closed before it ever had one. */
export interface DocumentMove {
  readonly from: string;
  readonly to: string | undefined;
}

/** The text that one run ran. Its pages, errors and profile name lines of this, which it finds in today's text. */
export class RunSource {
  /** Where its program is now. Undefined if it was thrown away, or another was saved over it. */
  readonly programNow: ReadonlySignal<string | undefined>;
  /** What went wrong once it was compiled, which the editor's own check cannot know. */
  readonly faults = signal<readonly Diagnostic[]>([]);
  private readonly files = signal<readonly SourceAsRun[]>([]);
  private readonly maps = new Map<SourceAsRun, { readonly doc: Text; readonly map: LineMap }>();
  private isCompiled = false;

  constructor(
    private readonly program: string,
    private readonly keys: FileKeys,
    moves: ReadonlySignal<readonly DocumentMove[]>,
  ) {
    const earlier = moves.peek().length;
    this.programNow = computed(() => this.follow(moves.value.slice(earlier)));
  }

  /** A compiled program's run has none. */
  get hasText(): boolean {
    return this.files.value.length > 0;
  }

  take({ files, hasErrors }: RunsEvents['runs.source']): void {
    this.keys.note(files);
    this.files.value = files;
    this.isCompiled = !hasErrors;
  }

  noteErrors(errors: readonly Diagnostic[]): void {
    if (this.isCompiled) this.faults.value = errors;
  }

  /** Only the program follows Save As: it goes on including its other files by their old names. */
  pathNow(file: string): string | undefined {
    return this.keys.isSameFile(file, this.program) ? this.programNow.value : file;
  }

  /** The file of this run that a document shows. */
  fileIn(document: OpenDocument): SourceAsRun | undefined {
    return this.files.value.find(({ path }) => {
      const now = this.pathNow(path);
      return now !== undefined && this.keys.isSameFile(now, document.path.value);
    });
  }

  /** Undefined if the run did not read this document's file. */
  mapTo(document: OpenDocument): LineMap | undefined {
    const file = this.fileIn(document);
    if (!file) return undefined;
    const { doc } = document.view.state;
    if (this.maps.get(file)?.doc !== doc) this.maps.set(file, { doc, map: new LineMap(file.lines, doc.toJSON()) });
    return this.maps.get(file)?.map;
  }

  lineText({ file, line }: Place): string | undefined {
    return this.files.value.find(({ path }) => path === file)?.lines[line - 1];
  }

  private follow(moves: readonly DocumentMove[]): string | undefined {
    let path = this.program;
    for (const { from, to } of moves) {
      const isMoved = this.keys.isSameFile(from, path);
      const isLost = to === undefined ? isMoved : !isMoved && this.keys.isSameFile(to, path);
      if (isLost) return undefined;
      if (isMoved && to !== undefined) path = to;
    }
    return path;
  }
}
