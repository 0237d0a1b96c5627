import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { systemTool } from '../../../support/tools';

const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
export const initdb = systemTool(
  'initdb',
  'postgresql',
  versions.map((version) => join(DEBIAN, version, 'bin')),
);

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return {};
  const id = (option) => Number(execFileSync('id', [option, 'postgres']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A server of our own, in a temporary folder, on a free loopback port. */
export async function startPostgres(prepare = (_data, _user) => []) {
  const folder = mkdtempSync(join(tmpdir(), 'squire-pg-'));
  const [data, user] = [join(folder, 'data'), owner()];
  const settings = {
    kind: 'postgres',
    host: '127.0.0.1',
    port: await freePort(),
    database: 'postgres',
    user: 'squire',
    password: 'p@ss/w0rd;x',
  };
  const run = (tool, ...words) =>
    execFileSync(join(dirname(initdb), tool), ['-D', data, ...words], { ...user, cwd: folder, stdio: 'ignore' });
  writeFileSync(join(folder, 'password'), settings.password);
  if (user.uid) chownSync(folder, user.uid, user.gid);
  run(
    'initdb',
    '-U',
    settings.user,
    '--pwfile=password',
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--locale=C',
    '--no-sync',
  );
  const socket = process.platform === 'win32' ? [] : [`-k ${folder}`];
  const options = [`-p ${settings.port} -h 127.0.0.1 -F`, ...socket, ...prepare(data, user)].join(' ');
  run('pg_ctl', '-w', '-t', '150', '-l', 'log', '-o', options, 'start');
  const halt = () => existsSync(join(data, 'postmaster.pid')) && run('pg_ctl', '-w', '-m', 'immediate', 'stop');
  return {
    settings,
    folder,
    url: `postgres://${settings.user}:${encodeURIComponent(settings.password)}@127.0.0.1:${settings.port}/postgres`,
    halt,
    stop() {
      halt();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
