import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../engine/base/package';
import { bareEnvironment, scratchFolder } from '../support/tools';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

async function fetchElectron(environment) {
  const script = pathToFileURL(join(packageRoot, 'scripts', 'fetch-electron.mjs'));
  const env = {
    ...bareEnvironment,
    electron_config_cache: scratchFolder(),
    ...environment,
  };
  const words = ['--input-type=module', '-e', `await (await import('${script}')).fetchElectron()`];
  return (await promisify(execFile)(process.execPath, words, { env })).stdout;
}

test('the download shows its progress, and a wrong file is named as the cause', async () => {
  const mirror = await listen(createServer((_request, response) => response.end(Buffer.alloc(3 * 2 ** 20))));
  expect(await fetchElectron({ ELECTRON_MIRROR: mirror })).toMatch(/3 of 3 MiB[^]*could not be fetched: .*checksum/i);
});

test('it goes through a proxy', async () => {
  const asked = [];
  const refuse = (request, socket) => (asked.push(request.url), socket.end('HTTP/1.1 403 Forbidden\r\n\r\n'));
  const proxy = await listen(createServer((request) => refuse(request, request.socket)).on('connect', refuse));
  const mirror = await listen(createServer());
  expect(await fetchElectron({ ELECTRON_MIRROR: mirror, HTTP_PROXY: proxy })).toMatch(/could not be fetched: .*403/);
  expect(asked).toEqual([expect.stringContaining(new URL(mirror).host)]);
});
