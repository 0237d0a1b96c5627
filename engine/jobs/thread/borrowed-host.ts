import type { Host } from '../job';

/** A host for a run that asks nothing and waits for nothing. It collects what the run has to say. */
export function borrowedHost(log: Uint8Array[], asides: string[] = []): Host {
  return {
    borrowed: true,
    cancelFlag: new Int32Array(1),
    offers: () => false,
    call: (name, ..._values) => {
      throw new Error(`${name} needs a thread`);
    },
    tell: (name, ...values) => void (name === 'aside' && asides.push(String(values[0]))),
    write: (data) => log.push(Buffer.from(data)),
    flush() {},
    receive: () => undefined,
  };
}
