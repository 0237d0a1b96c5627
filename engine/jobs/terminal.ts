import { commandLineMessages } from '../base/messages/command-line';
import { SqrError } from '../base/messages/diagnostic';
import type { Question, Terminal } from '../runtime/world';
import { needThread } from './brief';
import type { Host } from './job';
import type { Log } from './log/log';

/** Undefined when nobody answers. */
export function prompt(host: Host, question: Question, secret = false): string | undefined {
  needThread(host);
  return host.offers('prompt') ? host.call('prompt', question, secret) : undefined;
}

export function createTerminal(log: Log, host: Host, queue: readonly string[], interactive: boolean): Terminal {
  const unused = queue.values();
  return {
    write: (text) => log.write(text),
    control: (sequence) => log.control(sequence),
    warn: (warning) => log.report(warning),
    flush: () => host.flush(),
    nextArgument: () => unused.next().value,
    ask(question) {
      const answer = interactive ? prompt(host, question) : undefined;
      if (answer !== undefined) return answer;
      throw new SqrError(commandLineMessages.noAnswer(question.prompt, question.complaint, interactive));
    },
  };
}
