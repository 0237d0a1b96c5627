import { applicationMessages } from '../../engine/base/portable';
import { encode, type Transport } from '../../main/host/wire';
import { HostError } from './client';

/** The transport of `sqrw --browser`. The event stream's first line names this window to the host. */
export async function connectOverLoopback(): Promise<Transport> {
  const response = await post(`events${location.search}`);
  const lines = readLines(response);
  const id = (await lines.next()).value;
  return {
    call: async (request) => (await post(`call${location.search}&window=${id}`, request)).text(),
    listen(onEvent) {
      const pump = async (): Promise<void> => {
        for await (const line of lines) onEvent(line);
      };
      const lost = (): void => onEvent(encode({ name: 'app.lost' }));
      pump().then(lost, lost);
    },
  };
}

async function post(address: string, body?: string): Promise<Response> {
  const response = await fetch(address, { method: 'POST', body }).catch(() => undefined);
  if (!response?.ok) throw new HostError(applicationMessages.hostLost());
  return response;
}

async function* readLines(response: Response): AsyncGenerator<string, undefined> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}
