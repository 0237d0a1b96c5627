import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openHost } from '../../main/host/host';
import { HostClient } from '../../renderer/host/client';
import { scratchFolder } from './tools';

/** A host in this process, and a client of it. `next` waits for an event that it has not given before. */
export function connectToHost({
  files = {},
  folder = scratchFolder(),
  home = scratchFolder(),
  openings = () => [],
  environment = {},
} = {}) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const events = [];
  const log = [];
  const launch = {
    folder,
    environment: { ...process.env, SQUIRE_HOME: home, ...environment },
    openings: openings(folder),
  };
  const host = openHost(launch, (text) => {
    const event = JSON.parse(text);
    events.push(event);
    log.push(...(event.data?.log ?? []));
    if (event.name === 'runs.update') void call('runs.ready');
  });
  onTestFinished(() => host.close());
  const client = new HostClient({ call: host.answer, listen() {} });

  const call = client.call.bind(client);

  async function next(name, test = () => true) {
    const indexOf = () => events.findIndex((event) => event.name === name && test(event.data));
    await expect.poll(indexOf, { timeout: 60_000, interval: 20, message: name }).not.toBe(-1);
    return events.splice(indexOf(), 1)[0].data;
  }

  /** The first event that has one of these names. */
  async function nextOf(...names) {
    const indexOf = () => events.findIndex(({ name }) => names.includes(name));
    await expect.poll(indexOf, { timeout: 60_000, interval: 20, message: names.join() }).not.toBe(-1);
    return events.splice(indexOf(), 1)[0];
  }

  function start(program, { choices, ...rest } = {}) {
    const usual = { connection: { kind: 'none' }, args: '', output: 'window' };
    return call('runs.start', {
      file: resolve(folder, program),
      choices: { ...usual, ...choices },
      overlays: [],
      ...rest,
    });
  }
  const run = (program, options) => start(program, options).then(() => next('runs.ended'));
  const diagnostics = () => log.filter((entry) => typeof entry !== 'string');
  return { host, call, next, nextOf, start, run, log: () => log.join(''), diagnostics, folder, home };
}

export const textOf = (page) => page.items.map(({ text }) => text).join('');
