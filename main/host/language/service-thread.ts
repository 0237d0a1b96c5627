import { Worker } from 'node:worker_threads';
import { builtPath, editorMessages, SqrError, type Environment } from '../../../engine/base';
import type { LanguageService } from '../../../engine/language';

type Method = keyof LanguageService;

export interface ServiceCall {
  readonly method: Method;
  readonly input: unknown;
}

export interface ServiceReply {
  readonly output?: unknown;
  readonly failure?: string;
}

/** The language service in a thread, which starts at the first call, and again at the next if it has died. */
export class ServiceThread {
  private worker: Worker | undefined;
  /** Calls are answered in order. */
  private readonly waiting: ((reply: ServiceReply) => void)[] = [];

  constructor(private readonly environment: Environment) {}

  async call<Name extends Method>(
    method: Name,
    ...[input]: Parameters<LanguageService[Name]>
  ): Promise<ReturnType<LanguageService[Name]>> {
    this.worker ??= this.start();
    this.worker.postMessage({ method, input } satisfies ServiceCall);
    const { output, failure } = await new Promise<ServiceReply>((settle) => this.waiting.push(settle));
    if (failure !== undefined) throw new SqrError(editorMessages.analysisFailed(new Error(failure)));
    return output as ReturnType<LanguageService[Name]>;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(builtPath('language-worker.cjs'), { workerData: { ...this.environment } });
    let failure = 'the checker stopped.';
    worker.on('message', (reply: ServiceReply) => this.waiting.shift()?.(reply));
    worker.on('error', (error) => (failure = error.message));
    worker.on('exit', () => {
      this.worker = undefined;
      for (const settle of this.waiting.splice(0)) settle({ failure });
    });
    return worker;
  }
}
