import type { Environment } from '../../base/environment';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { PdfPrinter } from '../pdf';
import { LIST_TIMEOUT_MS, outputOf, runCommand, type Spooler, type SpoolerResult } from './spooler';

export const cups: Spooler = {
  createPrinter(job, fit) {
    const { paperWidth: width, paperHeight: height } = job.info.layout;
    return new PdfPrinter(job, { place: (page) => ({ width, height, ...fit.place(page) }) });
  },

  list(environment) {
    const lines = outputOf(ask('lpstat', ['-e'], environment)).split('\n');
    const names = lines.filter((name) => name !== '');
    // A service that is down lists no printers and gives no error, but a question about its jobs fails.
    const failure = names.length === 0 ? ask('lpstat', ['-o'], environment).failure : undefined;
    if (failure !== undefined) throw new SqrError(outputMessages.printServiceDown(failure));
    // The words before the name are translated on macOS, whatever LC_ALL says.
    const defaultName = /[:：]\s*(\S+)\s*$/.exec(ask('lpstat', ['-d'], environment).output)?.[1];
    return names.map((name) => ({ name, isDefault: name === defaultName }));
  },

  papers(printer, environment) {
    const { output } = ask('lpoptions', ['-p', printer, '-l'], environment);
    const choices = /^PageSize\/.*: (.*)$/m.exec(output)?.[1];
    // A star marks the usual one.
    return choices?.replace('*', '').split(' ');
  },

  send(path, { printer, copies, title, raw, media }, environment) {
    const options = [raw ? 'raw' : 'collate=true'];
    // On any other paper CUPS has to scale the pages, or it would cut them off.
    if (media !== undefined) options.push(`media=${media}`, 'print-scaling=none');
    const how = options.flatMap((option) => ['-o', option]);
    const args = ['-d', printer, '-n', String(copies), '-t', title, ...how, '--', path];
    outputOf(runCommand('lp', args, { env: environment }));
  },
};

function ask(command: string, args: readonly string[], environment: Environment): SpoolerResult {
  return runCommand(command, args, { env: { ...environment, LC_ALL: 'C' }, timeout: LIST_TIMEOUT_MS });
}
