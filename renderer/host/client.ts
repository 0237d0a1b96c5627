import type { Message } from '../../engine/base/portable';
import type { EventName, Events, Input, Output, Reply, RequestName } from '../../main/host/contract';
import { decode, encode, type Transport } from '../../main/host/wire';

/** The host refused a request, in words that are meant for the user. */
export class HostError extends Error {
  readonly code: number;
  readonly hint: string | undefined;

  constructor(failure: Message) {
    super(failure.text);
    this.code = failure.code;
    this.hint = failure.hint;
  }
}

type Arguments<Name extends RequestName> = Input<Name> extends undefined ? [] : [input: Input<Name>];

export class HostClient {
  private readonly listeners = new Map<string, Set<(data: never) => void>>();

  constructor(private readonly transport: Transport) {
    transport.listen((text) => {
      const { name, data } = decode(text) as { name: string; data: never };
      this.listeners.get(name)?.forEach((listener) => listener(data));
    });
  }

  async call<Name extends RequestName>(name: Name, ...[input]: Arguments<Name>): Promise<Output<Name>> {
    const reply = decode(await this.transport.call(encode({ name, input }))) as Reply;
    if (reply.failure) throw new HostError(reply.failure);
    return reply.output as Output<Name>;
  }

  /** Returns the way to stop listening. */
  on<Name extends EventName>(name: Name, listener: (data: Events[Name]) => void): () => void {
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => listeners.delete(listener);
  }
}
