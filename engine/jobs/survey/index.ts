import { extname, resolve } from 'node:path';
import { AtomicFile } from '../../base/files/atomic-file';
import { shownPath } from '../../base/files/shown-path';
import { SqrError } from '../../base/messages/diagnostic';
import { surveyMessages, surveyNotices } from '../../base/messages/survey';
import { writeCsvTable, writeXlsxTables } from '../../printers/table-file';
import { stopIfCancelled } from '../cancel';
import { trustedExtensions } from '../check';
import { compileSource } from '../compile-source';
import type { Caller, JobResult, SurveyJob } from '../job';
import type { Log } from '../log/log';
import { setUp } from '../set-up';
import { factsOf, type ProgramFacts } from './program-facts';
import { programsTable, summaryTables, summaryText } from './sheets';

function sweep(job: SurveyJob, log: Log, caller: Caller): ProgramFacts[] {
  const settled = setUp(job, [], job.connectivity !== undefined, log.report);
  const extensions = trustedExtensions(settled, job, log, caller);
  return job.programs.map((name, done) => {
    stopIfCancelled(caller.cancelFlag);
    caller.tell('surveyed', done);
    const facts = factsOf(compileSource(resolve(job.folder, name), settled, extensions));
    // Names are slices of the source, and would keep every program's text in memory. A copy does not.
    return structuredClone(facts);
  });
}

/** Compiles each program, and writes what it finds. A program that does not compile is a finding, and no failure. */
export function surveyPrograms(job: SurveyJob, log: Log, caller: Caller): Partial<JobResult> {
  const path = resolve(job.folder, job.file);
  const extension = extname(path).toLowerCase();
  if (extension !== '.csv' && extension !== '.xlsx') throw new SqrError(surveyMessages.badFileName());
  // It is opened first, so that a file which cannot be written does not cost the whole sweep.
  const file = new AtomicFile(path, { onTemporaryFile: (temporary) => caller.tell('temporaryFile', temporary) });
  try {
    const programs = sweep(job, log, caller);
    const table = programsTable(programs, job.folder);
    const summary = summaryTables(programs);
    if (extension === '.csv') writeCsvTable(file, table);
    else writeXlsxTables(file, [table, ...summary]);
    file.commit();
    caller.write(`${summaryText(summary)}${surveyNotices.written(shownPath(path, job.folder))}\n`);
    return { files: [path] };
  } finally {
    file.discard();
  }
}
