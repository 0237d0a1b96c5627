import { join } from 'node:path';
import { expect } from 'vitest';
import { SpfReader } from '../../../../engine/pages/spf';
import { folderWith, sqr } from '../../../support/sqr';

/** Runs commands on a grid of 10 by 10 points with no margins. `items` are those of the first page, `output` the messages. */
export function attempt(body, { setup = '', files = {}, args = [] } = {}) {
  const layout = 'declare-layout default left-margin=0 top-margin=0 char-width=10 line-height=10\nend-declare';
  const source = `begin-setup\n${layout}\n${setup}\nend-setup\nbegin-program\n${body}\nend-program\n`;
  const folder = folderWith({ ...files, 'main.sqr': source });
  const { status, diagnostics } = sqr(folder, ['main.sqr', '-XL', '-KEEP', ...args]);
  const output = diagnostics.map(({ text, hint }) => `${text} ${hint}`).join('\n');
  if (status !== 0) return { status, output, folder };
  const reader = SpfReader.open(join(folder, 'main.spf'));
  const { items } = reader.page(0);
  reader.close();
  return { status, output, folder, items };
}

export function drawn(body, options) {
  const run = attempt(body, options);
  expect(run.status, run.output).toBe(0);
  return run;
}

/** The log of a run that must fail. */
export function refusal(body, options) {
  const { status, output } = attempt(body, options);
  expect(status, output).not.toBe(0);
  return output;
}

export const ofKind = (items, kind) => items.filter((item) => item.kind === kind);

export const pointsOf = ({ steps }) => steps.filter((step) => step[0] !== 'Z').map((step) => step.slice(-2));
