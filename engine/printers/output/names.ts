import { basename, extname, join, resolve, sep } from 'node:path';
import { isDevice, statsOf } from '../../base/files/system-calls';
import type { Settings } from '../../base/settings/settings';
import type { PrinterType } from '../../pages/page';
import type { ReportTarget } from '../../pages/report-sink';

/** A printer type's file, or the portable file. */
export type FileType = PrinterType | 'SPF';

const extensions: Readonly<Record<FileType, string>> = {
  ...{ LP: '.lis', PS: '.lis', HP: '.lis', WP: '.lis', PD: '.pdf' },
  ...{ HT: '.htm', EH: '.htm', CS: '.csv', EX: '.xlsx', SPF: '.spf' },
};

/** The name of a report's file of one type, relative to `settings.folder` unless the user gave a full path. */
export function reportFileName(target: ReportTarget, type: PrinterType, stem: string, settings: Settings): string {
  const { files, shortNames } = settings.output;
  if (target.fileName !== undefined) return namedByProgram(target.fileName, type, settings);
  const given = files[target.index] ?? files[0] ?? '';
  if (given === '' || isFolder(given, settings)) {
    return numbered(join(given, stem + extensions[type]), target.index, shortNames);
  }
  if (isDevice(resolve(settings.folder, given))) return given;
  const name = fitsType(given, type) ? given : withExtension(given, extensions[type]);
  return target.index < files.length ? name : numbered(name, target.index, shortNames);
}

/** The name of a further file of the same report: `a.pdf` for `a.htm`, and `a.s01` for `a.l01`. */
export function siblingName(name: string, type: FileType): string {
  const number = /^\.[a-z](\d\d+)$/i.exec(extname(name))?.[1];
  return withExtension(name, number === undefined ? extensions[type] : extensions[type].slice(0, 2) + number);
}

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** `a.s01` becomes `a_01.lis`, so that it does not replace the first report's file. */
export function convertedStem(spfPath: string): string {
  return stemOf(spfPath.replace(/\.s(\d\d+)$/i, '_$1.spf'));
}

/** A program cannot know which -PRINTER it will be run with, so `.lis` in NEW-REPORT stands for any type. */
function namedByProgram(name: string, type: PrinterType, settings: Settings): string {
  if (isDevice(resolve(settings.folder, name))) return name;
  const isGeneral = extname(name).toLowerCase() === '.lis' && extensions[type] !== '.lis';
  return fitsType(name, type) && !isGeneral ? name : withExtension(name, extensions[type]);
}

/** A given extension stays, unless it is the portable file's or HTML's where only the CSV is wanted. */
function fitsType(name: string, type: PrinterType): boolean {
  const extension = extname(name).toLowerCase();
  if (extension === '') return extensions[type] === '.lis';
  return extension !== '.spf' && !(type === 'CS' && extension.startsWith('.htm'));
}

function numbered(name: string, index: number, short: boolean): string {
  if (index === 0) return name;
  const number = String(index).padStart(2, '0');
  const extension = extname(name);
  return withExtension(name, short ? (extension || '.l').slice(0, 2) + number : `_${number}${extension}`);
}

function withExtension(name: string, extension: string): string {
  return name.slice(0, name.length - extname(name).length) + extension;
}

function isFolder(name: string, settings: Settings): boolean {
  return name.endsWith('/') || name.endsWith(sep) || statsOf(resolve(settings.folder, name))?.isDirectory() === true;
}
