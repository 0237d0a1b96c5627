// What an editor wants to know about a program, from the real compiler. It runs nothing and touches no database.
import type { Environment } from '../base/environment';
import { FileMap } from '../base/files/file-identity';
import type { Place } from '../base/messages/diagnostic';
import { analyse, isProgram, marksIn, overlaysOf, textOf, type Analysis, type OpenFile } from './analysis';
import type { Completions, Excerpt, FileReport, Hover, TextPoint } from './answers';
import { completionsAt } from './completion';
import { cursorAt, type Caret } from './cursor';
import { outlineOf } from './outline';
import type { Schema, Table } from './sql-completion';
import { subjectAt, type Subject } from './subject';

export type { OpenFile };

/** Every question brings all that the editor has open, so that the service keeps nothing that it could not lose. */
export interface LanguageRequest {
  readonly file: OpenFile;
  /** With `file` among them. */
  readonly open: readonly OpenFile[];
}

/** How old an analysis may be: `any` will do for completion, which must keep up with typing. */
type Age = 'current' | 'any';

export class LanguageService {
  private readonly analyses = new Map<string, Analysis>();
  private readonly schemas = new FileMap<Schema>();

  constructor(private readonly environment: Environment) {}

  /** Files that are not open, or the flags, may have changed. */
  forget(): void {
    this.analyses.clear();
  }

  report(question: LanguageRequest): FileReport {
    const { parsed, diagnostics, path } = this.analysisFor(question, 'current');
    const program = parsed.program.file;
    return { program, diagnostics, marks: marksIn(path, parsed, diagnostics), outline: outlineOf(parsed, path) };
  }

  /** With an `excerpt`, the open files need not bring their texts. */
  complete(question: LanguageRequest & TextPoint & { readonly excerpt?: Excerpt }): Completions {
    const { index, parsed, path } = this.analysisFor(question, 'any');
    return completionsAt(index, this.cursor(path, question, question.excerpt), this.schemas.get(parsed.program.file));
  }

  hover(question: LanguageRequest & TextPoint): Hover | undefined {
    return this.subject(question);
  }

  definition(question: LanguageRequest & TextPoint): Place | undefined {
    return this.subject(question)?.definition;
  }

  /** Gives completion the tables of a program's database. */
  setTables({ program, tables }: { program: string; tables: readonly Table[] }): void {
    this.schemas.set(program, new Map(tables.map((table) => [table.name.toLowerCase(), table])));
  }

  private subject(question: LanguageRequest & TextPoint): Subject | undefined {
    const { index, path } = this.analysisFor(question, 'current');
    return subjectAt(index, this.cursor(path, question));
  }

  private cursor(path: string, { file, ...point }: LanguageRequest & TextPoint, excerpt?: Excerpt): Caret {
    return cursorAt(path, excerpt ?? { firstLine: 1, text: textOf(file, this.environment) }, point);
  }

  /** An include file is read as a part of an open program that includes it, if there is one. `path` is its name there. */
  private analysisFor({ file, open }: LanguageRequest, age: Age): Analysis & { readonly path: string } {
    for (const path of this.analyses.keys()) if (!open.some((one) => one.path === path)) this.analyses.delete(path);
    const programs = isProgram(file, this.environment) ? [] : open;
    for (const program of programs) {
      if (!isProgram(program, this.environment)) continue;
      const analysis = this.analysisOf(program, open, age);
      const path = analysis.pathOf(file.path);
      if (path !== undefined) return { ...analysis, path };
    }
    return { ...this.analysisOf(file, open, age), path: file.path };
  }

  private analysisOf(file: OpenFile, open: readonly OpenFile[], age: Age): Analysis {
    const known = this.analyses.get(file.path);
    const overlays = overlaysOf(open);
    if (known && (age === 'any' || known.isOf(overlays))) return known;
    const analysis = analyse(file, overlays, this.environment);
    this.analyses.set(file.path, analysis);
    return analysis;
  }
}
