import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isBundled } from '../host/bundled';
import { openHost, type Host } from '../host/host';
import type { Launch } from '../host/session';
import { findResource, safeHeaders } from '../host/window-files';
import { isAllowed } from './guard';

export const MAX_REQUEST_BYTES = 128 * 1024 * 1024;

export interface WindowServer {
  /** With its token. */
  readonly address: string;
  close(): Promise<void>;
}

/** Serves the window on 127.0.0.1. Each page that loads gets a host of its own, which lasts as long as its event stream. */
export async function serveWindow(launch: Launch): Promise<WindowServer> {
  const token = randomBytes(24).toString('hex');
  const hosts = new Map<string, Host>();
  let { openings } = launch;

  function streamEvents(response: ServerResponse): void {
    const id = randomUUID();
    response.writeHead(200, { ...safeHeaders, 'content-type': 'application/x-ndjson' }).write(`${id}\n`);
    const host = openHost({ ...launch, openings }, (event) => response.write(`${event}\n`));
    hosts.set(id, host);
    // Reloading the page must not run the user's program a second time.
    openings = openings.map((opening) =>
      opening.action === 'run' && !isBundled(opening.file) ? { ...opening, action: 'edit' } : opening,
    );
    response.on('close', () => void host.close().then(() => hosts.delete(id)));
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!isAllowed(request, url, token)) return refuse(response, 403, 'Open the address that sqrw printed.');
    if (request.method === 'POST' && url.pathname === '/events') return streamEvents(response);
    if (request.method === 'POST' && url.pathname === '/call')
      return answerCall(hosts.get(url.searchParams.get('window') ?? ''), request, response);
    const resource = request.method === 'GET' ? await findResource(url.pathname, `?token=${token}`) : undefined;
    if (!resource) return refuse(response, 404, 'There is nothing here.');
    response.writeHead(200, resource.headers).end(resource.body);
  }

  const server = createServer((request, response) => void route(request, response).catch(() => response.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      await Promise.all([...hosts.values()].map((host) => host.close()));
      server.closeAllConnections();
    },
  };
}

async function answerCall(host: Host | undefined, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!host) return refuse(response, 410, 'This window is closed.');
  const declared = Number(request.headers['content-length']);
  if (!(declared <= MAX_REQUEST_BYTES)) return refuse(response, 413, 'The request is too large.');
  const reply = await host.answer(Buffer.concat(await request.toArray()).toString());
  response.writeHead(200, { ...safeHeaders, 'content-type': 'application/json' }).end(reply);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...safeHeaders, 'content-type': 'text/plain', connection: 'close' }).end(`${reason}\n`);
}
