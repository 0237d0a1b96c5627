import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findFile } from '../../base/files/find-file';
import type { OutputFile } from '../../base/files/output-file';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { Settings } from '../../base/settings/settings';
import type { PaperSize } from '../../pages/geometry';
import type { Page, PrinterDeclaration } from '../../pages/page';
import { painterFor, type Painter } from '../drawing/painter';
import { PaperChooser, placementMatrix } from '../drawing/paper-chooser';
import { short } from '../drawing/surface';
import { declarationFor } from '../fonts';
import type { Printer, PrintJob } from '../printer';
import { directText, rawBytes } from '../raw-text';
import { prolog } from './prolog';
import { PostScriptSurface } from './surface';

/** SQR's own prolog, whose place ours takes. */
const SQR_STARTUP_FILE = 'postscri.str';
const MAX_STARTUP_BYTES = 16 << 20;

export class PostScriptPrinter implements Printer {
  private readonly declared: PrinterDeclaration | undefined;
  private readonly file: OutputFile;
  private readonly surface: PostScriptSurface;
  private readonly painter: Painter;
  private readonly chooser: PaperChooser;
  private paper: PaperSize;
  private pageCount = 0;
  private trailerText = '';

  constructor(private readonly job: PrintJob) {
    const { paperWidth, paperHeight } = job.info.layout;
    this.declared = declarationFor(job.info, 'PS');
    this.paper = { width: paperWidth, height: paperHeight };
    this.chooser = new PaperChooser(job.info.layout);
    this.file = job.createFile(job.path);
    this.surface = new PostScriptSurface(job, this.file);
    this.painter = painterFor(job, this.surface);
    this.writeStart();
  }

  add(page: Page): void {
    if (page.role === 'trailer') return void (this.trailerText = directText(page, 'PS'));
    const paper = this.chooser.place(page);
    const matrix = placementMatrix(paper);
    this.file.write(`%%Page: ${page.number} ${++this.pageCount}\n`);
    // Choosing a paper ends a sheet, so it is done only for a change: otherwise duplex printing would be lost.
    if (paper.width !== this.paper.width || paper.height !== this.paper.height) this.file.write(choosePaper(paper));
    this.paper = paper;
    this.writeRaw(directText(page, 'PS'));
    this.file.write('/SquirePage save def Squire begin\n');
    if (matrix !== '') this.file.write(`[${matrix}] concat\n`);
    this.surface.startPage(paper.height);
    this.painter.paint(page);
    this.surface.flush();
    this.file.write('end SquirePage restore showpage\n');
  }

  finish(): void {
    const [resetCode, resetProgram] = splitControl(this.declared?.resetString);
    this.file.write('%%Trailer\n');
    this.writeRaw(this.trailerText);
    this.writeRaw(resetProgram);
    this.file.write(`%%Pages: ${this.pageCount}\n%%EOF\n`);
    this.file.writeBytes(rawBytes(resetCode));
  }

  private writeStart(): void {
    const { info, settings } = this.job;
    const [initCode, initProgram] = splitControl(this.declared?.initString);
    const startup = readStartupFile(this.declared?.startupFile, settings);
    this.file.writeBytes(rawBytes(initCode));
    this.file.write(`%!PS-Adobe-3.0
%%Creator: Squire
%%Title: ${info.program.replace(/[^\x20-\x7e]/g, '?').slice(0, 200)}
%%LanguageLevel: 3
%%BoundingBox: 0 0 ${Math.ceil(this.paper.width)} ${Math.ceil(this.paper.height)}
%%Pages: (atend)
%%EndComments
%%BeginProlog
${prolog()}%%EndProlog
%%BeginSetup
${choosePaper(this.paper)}`);
    if (startup) this.writeRaw(`%%BeginDocument: startup\n${startup}\n%%EndDocument`);
    this.writeRaw(initProgram);
    this.file.write('%%EndSetup\n');
  }

  private writeRaw(text: string): void {
    if (text !== '') this.file.writeBytes(rawBytes(text.endsWith('\n') ? text : `${text}\n`));
  }
}

/** A printer that lacks the size prints on what it has. */
function choosePaper({ width, height }: PaperSize): string {
  return `mark { << /PageSize [${short(width)} ${short(height)}] >> setpagedevice } stopped cleartomark\n`;
}

/** A string that starts with a control character speaks to the printer, outside the program; any other is PostScript. */
function splitControl(text = ''): [code: string, program: string] {
  return /^[\0-\x08\x0e-\x1f]/.test(text) ? [text, ''] : ['', text];
}

function readStartupFile(name: string | undefined, { folder, environment }: Settings): string | undefined {
  if (name === undefined || basename(name).toLowerCase() === SQR_STARTUP_FILE) return undefined;
  const candidates = [resolve(folder, name), resolve(folder, environment.SQRDIR ?? '.', name)];
  const path = findFile(candidates) ?? resolve(folder, name);
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_STARTUP_BYTES) throw new Error('it is not a file of a usual size');
    return readFileSync(path, 'latin1');
  } catch (error) {
    throw new SqrError(outputMessages.unusableStartupFile(path, error));
  }
}
