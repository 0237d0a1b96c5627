// The language service's thread. Compiling a large program here holds up neither the window nor a run's pages.
import { parentPort, workerData } from 'node:worker_threads';
import type { Environment } from '../../../engine/base';
import { LanguageService } from '../../../engine/language';
import { causeOf } from '../failure';
import type { ServiceCall, ServiceReply } from './service-thread';

const service = new LanguageService(workerData as Environment);

function answer({ method, input }: ServiceCall): ServiceReply {
  try {
    return { output: service[method](input as never) };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}

parentPort?.on('message', (call: ServiceCall) => parentPort?.postMessage(answer(call)));
