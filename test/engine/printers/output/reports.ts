import { readFileSync } from 'node:fs';
import { RunFiles } from '../../../../engine/base/files/run-files';
import { WarningTally } from '../../../../engine/base/messages/warning-tally';
import { defaultSettings } from '../../../../engine/base/settings';
import { createReportSinks } from '../../../../engine/printers/output';
import { readText } from '../../../support/sqr';
import { scratchFolder } from '../../../support/tools';
import { reportInfo, text } from './pages';

/** `ini` is sections of entries, as plain objects. */
export function settingsIn(folder, { output = {}, ini = {}, ...more } = {}) {
  const settings = defaultSettings(folder);
  const sections = Object.entries(ini).map(([name, entries]) => [name, new Map(Object.entries(entries))]);
  return { ...settings, ini: new Map(sections), output: { ...settings.output, ...output }, ...more };
}

export function target(more = {}) {
  return { info: reportInfo(), index: 0, fileName: undefined, mayHaveContents: false, ...more };
}

/** Fills a pending item with `<ticket>`. */
export function resolveTicket({ line, column, ticket }) {
  return [text(line, column, `<${ticket}>`)];
}

/** The output side of a run of `main.sqr` in an empty folder. */
export function startRun({ folder = scratchFolder(), settings, onTemporaryFile, ...options } = {}) {
  const files = new RunFiles(onTemporaryFile);
  const tally = new WarningTally();
  const sinks = createReportSinks({
    settings: settingsIn(folder, settings),
    program: '/reports/main.sqr',
    warn: tally.add,
    files,
    ...options,
  });
  function write(pages, more) {
    const sink = sinks.open(target(more));
    try {
      for (const page of pages) sink.add(page);
    } catch (error) {
      sink.abandon();
      throw error;
    }
    sink.finish(resolveTicket);
    files.publishHeld();
  }
  return { folder, sinks, files, tally, write, read: (name) => readText(folder, name) };
}

/** Writes pages as one type, and gives the main file. */
export function print(printerType, pages, { info, settings = {}, folder } = {}) {
  const run = startRun({ folder, settings: { ...settings, output: { printerType, ...settings.output } } });
  run.write(pages, { info: reportInfo(info) });
  const [path] = run.files.published;
  return { path, bytes: readFileSync(path), warnings: run.tally.take(), folder: run.folder };
}

/** The diagnostic that the action throws. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    if (error.diagnostic) return error.diagnostic;
    throw error;
  }
  throw new Error('Nothing was thrown');
}
