// The entry point of a driver's thread.
import { workerData } from 'node:worker_threads';
import { connectOdbc } from '../odbc';
import { connectOracle } from '../oracle';
import { connectPostgres } from '../postgres';
import { connectSqlServer } from '../sql-server';
import type { Blocking } from './driver';
import { BEAT_MILLISECONDS, Signal, type DriverReply, type DriverRequest, type ThreadData } from './protocol';
import { Service, type Connector } from './service';

function connector(signals: Int32Array): Connector {
  const blocking: Blocking = (action) => {
    Atomics.store(signals, Signal.blocked, 1);
    try {
      return action();
    } finally {
      Atomics.store(signals, Signal.blocked, 0);
    }
  };
  return (settings, context) => {
    switch (settings.kind) {
      case 'postgres':
        return connectPostgres(settings, context);
      case 'mssql':
        return connectSqlServer(settings, context);
      case 'oracle':
        return connectOracle(settings, context);
      case 'odbc':
        return connectOdbc(settings, context, blocking);
    }
  };
}

function serve({ port, signals }: ThreadData): void {
  const service = new Service(connector(signals));
  const reply = (message: DriverReply): void => {
    port.postMessage(message);
    Atomics.add(signals, Signal.replies, 1);
    Atomics.notify(signals, Signal.replies);
  };
  let queue = Promise.resolve();
  port.on('message', (request: DriverRequest) => {
    if (request === 'interrupt') return service.interrupt();
    const [operation, ...parameters] = request;
    queue = queue.then(() => service.answer(operation, parameters)).then(reply);
  });
  setInterval(() => Atomics.add(signals, Signal.beats, 1), BEAT_MILLISECONDS);
  let cause = '';
  process.on('uncaughtExceptionMonitor', (error) => (cause = service.hidePasswords(error.message)));
  process.on('exit', (status) => reply({ stopped: cause || `status ${status}` }));
}

serve(workerData as ThreadData);
