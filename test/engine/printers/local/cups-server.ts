import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { systemTool } from '../../../support/tools';

export const cupsd = systemTool('cupsd', 'cups');
const lpadmin = systemTool('lpadmin', 'cups-client');

async function listening(onConnection) {
  const server = createServer(onConnection).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

export async function freePort() {
  const server = await listening();
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function configure(folder, port) {
  chmodSync(folder, 0o755);
  for (const name of ['spool', 'cache', 'state', 'tmp']) mkdirSync(join(folder, name));
  // Filters run as another user.
  chmodSync(join(folder, 'tmp'), 0o1777);
  const open = 'Order allow,deny\nAllow 127.0.0.1';
  const policy = `<Policy default>\n<Limit All>\n${open}\n</Limit>\n</Policy>`;
  writeFileSync(
    join(folder, 'cupsd.conf'),
    `Listen 127.0.0.1:${port}\nBrowsing No\nDefaultAuthType None\n<Location />\n${open}\n</Location>\n${policy}\n`,
  );
  const places = {
    ServerRoot: '',
    RequestRoot: 'spool',
    CacheDir: 'cache',
    StateDir: 'state',
    TempDir: 'tmp',
    ErrorLog: 'errors',
    AccessLog: 'access',
    PageLog: 'pages',
    Printcap: 'printcap',
  };
  writeFileSync(
    join(folder, 'files.conf'),
    Object.entries(places)
      .map(([key, name]) => `${key} ${join(folder, name)}\n`)
      .join(''),
  );
}

/** A real CUPS on loopback, whose queues end at sockets of our own. */
export async function startCups() {
  const folder = mkdtempSync(join(tmpdir(), 'squire-cups-'));
  const port = await freePort();
  configure(folder, port);
  const environment = { PATH: process.env.PATH, HOME: folder, CUPS_SERVER: `127.0.0.1:${port}` };
  const daemon = spawn(cupsd, ['-f', '-c', join(folder, 'cupsd.conf'), '-s', join(folder, 'files.conf')], {
    stdio: 'ignore',
  });
  const exited = once(daemon, 'exit');
  const patiently = { timeout: 90_000, interval: 100 };
  const administer = (...args) =>
    vi.waitFor(() => execFileSync(lpadmin, args, { env: environment, stdio: 'pipe' }), patiently);
  const printers = [];
  return {
    environment,
    administer,
    /** Gives a function that waits for the next job to arrive at the printer. */
    async addQueue(name, ...options) {
      const jobs = [];
      const printer = await listening((socket) => {
        const chunks = [];
        socket.on('data', (chunk) => chunks.push(chunk)).on('end', () => jobs.push(Buffer.concat(chunks)));
      });
      printers.push(printer);
      await administer('-p', name, '-E', '-v', `socket://127.0.0.1:${printer.address().port}/?snmp=false`, ...options);
      return () => vi.waitUntil(() => jobs.shift(), patiently);
    },
    async stop() {
      daemon.kill();
      await exited;
      for (const printer of printers) printer.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
