// A link to a server of ours that fails at a chosen request. It has a thread of its own, since the engine blocks this one.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const modes = ['request-lost', 'reply-lost', 'reply-late', 'reply-never'];

const script = `
const { connect, createServer } = require('node:net');
const { parentPort, workerData: { port, plan } } = require('node:worker_threads');
const [SEEN, FAIL_AT, MODE, ONLY_COMMITS, HAS_FAILED] = [0, 1, 2, 3, 4];
const server = createServer((client) => {
  const upstream = connect(port, '127.0.0.1');
  let mode;
  const cut = () => [client, upstream].forEach((socket) => socket.destroy());
  for (const socket of [client, upstream]) socket.setNoDelay().on('error', cut).on('close', cut);
  client.on('data', (bytes) => {
    const counts = !plan[ONLY_COMMITS] || bytes.includes('commit');
    if (counts && ++plan[SEEN] === plan[FAIL_AT]) [mode, plan[HAS_FAILED]] = [${JSON.stringify(modes)}[plan[MODE]], 1];
    if (mode === 'request-lost') cut();
    else upstream.write(bytes);
  });
  upstream.on('data', (bytes) => {
    if (mode === 'reply-lost') cut();
    else if (mode === 'reply-late') setTimeout(() => client.write(bytes), 4000);
    else if (mode !== 'reply-never') client.write(bytes);
    if (mode === 'reply-late') mode = undefined;
  });
}).listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));`;

export async function startFaultyLink({ settings, url }) {
  const plan = new Int32Array(new SharedArrayBuffer(20));
  const worker = new Worker(script, { eval: true, workerData: { port: settings.port, plan } });
  const [port] = await once(worker, 'message');
  return {
    url: `${url.replace(`:${settings.port}/`, `:${port}/`)}?sslmode=disable`,
    /** Requests count from 1, and with `onlyCommits` only those that commit. */
    failAt: (request, mode, { onlyCommits = false } = {}) =>
      plan.set([0, request, modes.indexOf(mode), +onlyCommits, 0]),
    hasFailed: () => Atomics.load(plan, 4) === 1,
    stop: () => worker.terminate(),
  };
}
