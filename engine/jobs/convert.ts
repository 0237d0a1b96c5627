import { extname, resolve } from 'node:path';
import { RunFiles } from '../base/files/run-files';
import { statsOf } from '../base/files/system-calls';
import { configure } from '../base/settings';
import { flagsIn, withDefaults } from '../base/settings/words';
import { convertSpf } from '../printers/output/convert';
import type { Caller, ConvertJob, JobResult } from './job';
import type { Log } from './log/log';
import { displayListings, openLog, sayEndOfRun } from './log/start-and-end';
import { unheededSettings } from './unheeded';

/** SQR Print. */
export function convert(job: ConvertJob, log: Log, caller: Caller): Partial<JobResult> {
  const isWhole = extname(job.file) !== '' || statsOf(resolve(job.folder, job.file))?.isFile();
  const file = isWhole ? job.file : `${job.file}.spf`;
  log.route(flagsIn(withDefaults(job.args, job.environment)), file);
  const configuration = configure({ ...job, warn: log.report });
  const { settings, flags } = configuration;
  openLog(log, configuration, file);
  unheededSettings({ ...configuration, job }).forEach(log.report);
  const files = convertSpf(file, settings, {
    warn: log.tally.add,
    files: new RunFiles((path) => caller.tell('temporaryFile', path)),
  });
  log.reportTallied();
  if ((settings.output.printerType ?? 'LP') === 'LP') displayListings(files, configuration, log, caller);
  sayEndOfRun(log, flags, files, job.folder);
  return { files, state: 'committed' };
}
