import { short } from '../drawing/surface';
import { PdfPrinter } from '../pdf';
import { fitToPrinter } from './printable-area';
import { LIST_TIMEOUT_MS, outputOf, runCommand, type Spooler } from './spooler';

export const cups: Spooler = {
  createPrinter(job) {
    const { paperWidth: width, paperHeight: height } = job.info.layout;
    return new PdfPrinter(job, (page) => {
      const { scale, x, y } = fitToPrinter(job.info.layout, page);
      const matrix = [scale, 0, 0, scale, x, height * (1 - scale) - y];
      return { width, height, setUp: `${matrix.map(short).join(' ')} cm` };
    });
  },

  list(environment) {
    const options = { env: { ...environment, LC_ALL: 'C' }, timeout: LIST_TIMEOUT_MS };
    const names = outputOf(runCommand('lpstat', ['-e'], options)).split('\n');
    // The words before the name are translated on macOS, whatever LC_ALL says.
    const defaultName = /[:：]\s*(\S+)\s*$/.exec(runCommand('lpstat', ['-d'], options).output)?.[1];
    return names.filter((name) => name !== '').map((name) => ({ name, isDefault: name === defaultName }));
  },

  send(path, { printer, copies, title, raw }, environment) {
    const how = raw ? ['-o', 'raw'] : ['-o', 'collate=true'];
    const args = ['-d', printer, '-n', String(copies), '-t', title, ...how, '--', path];
    outputOf(runCommand('lp', args, { env: environment }));
  },
};
