// `sqrw --browser --self-test`. No browser need be installed on a server, so this plays the page's part over HTTP.
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import type { Environment } from '../../engine/base';
import type { RunEnding } from '../host/contract/runs';
import {
  callHost,
  exportStep,
  performSelfTest,
  removeScratch,
  SAMPLE_PROGRAM,
  SAMPLE_REPORT,
  SAMPLE_TEXT,
  scratchLaunch,
} from '../host/self-test';
import { decode } from '../host/wire';
import { serveWindow } from './server';

class PagePlayer {
  private windowId = '';
  private events: AsyncIterator<string> | undefined;

  constructor(private readonly address: string) {}

  readonly answer = async (call: string): Promise<string> => text(await this.request('/call', call));

  async loadFiles(): Promise<void> {
    for (const path of ['/', '/window.js', '/window.css']) await text(await this.request(path));
  }

  async connect(): Promise<void> {
    const lines = createInterface({ input: await this.request('/events', '') });
    // The stream is cut when the server closes.
    lines.on('error', () => {});
    this.events = lines[Symbol.asyncIterator]();
    this.windowId = (await this.events.next()).value;
    await callHost(this.answer, 'app.start');
  }

  async runSample(): Promise<void> {
    const choices = { connection: { kind: 'sample' }, args: '', output: 'window' } as const;
    await callHost(this.answer, 'runs.start', { file: SAMPLE_PROGRAM, choices, overlays: [] });
    const { status, log } = await this.ending();
    const fault = log.find((entry) => typeof entry === 'object');
    if (status !== 0) throw new Error(fault?.text ?? `It ended with status ${status}.`);
    const page = await callHost(this.answer, 'reports.page', { report: SAMPLE_REPORT, index: 0 });
    if (!JSON.stringify(page.items).includes(SAMPLE_TEXT)) throw new Error(`Its page lacks "${SAMPLE_TEXT}".`);
  }

  private async ending(): Promise<RunEnding> {
    for (;;) {
      const { name, data } = decode((await this.events!.next()).value) as { name: string; data: unknown };
      if (name === 'runs.ended') return data as RunEnding;
    }
  }

  /** Without `fetch`, whose kept-alive sockets Wine cannot make. */
  private async request(path: string, body?: string): Promise<IncomingMessage> {
    const url = new URL(this.address);
    url.pathname = path;
    url.searchParams.set('window', this.windowId);
    const sent = request(url, { method: body === undefined ? 'GET' : 'POST', agent: false }).end(body);
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    if (response.statusCode !== 200) throw new Error(`${path} answered with status ${response.statusCode}.`);
    return response;
  }
}

export async function selfTestServer(environment: Environment): Promise<number> {
  const launch = scratchLaunch(environment);
  const server = await serveWindow({ ...launch, openings: [] });
  const page = new PagePlayer(server.address);
  try {
    return await performSelfTest([
      ["The window's files are served", () => page.loadFiles()],
      ['The host answers', () => page.connect()],
      ['The customers sample runs and gives its text', () => page.runSample()],
      exportStep(page.answer, launch.folder),
    ]);
  } finally {
    await server.close();
    removeScratch(launch.folder);
  }
}
