import { commandLineMessages } from '../base/messages/command-line';
import { SqrError } from '../base/messages/diagnostic';
import type { Question, Terminal } from '../runtime/world';
import type { Caller } from './job';
import type { Log } from './log/log';

/** Undefined when nobody answers. */
export function prompt(caller: Caller, question: Question, secret = false): string | undefined {
  return caller.offers('prompt') ? caller.call('prompt', question, secret) : undefined;
}

export function createTerminal(log: Log, caller: Caller, queue: readonly string[], interactive: boolean): Terminal {
  const unused = queue.values();
  return {
    write: (text, place) => log.writeShown(text, place),
    control: (sequence) => log.control(sequence),
    warn: log.tally.add,
    flush: () => caller.flush(),
    nextArgument: () => unused.next().value,
    ask(question) {
      const answer = interactive ? prompt(caller, question) : undefined;
      if (answer !== undefined) return answer;
      throw new SqrError(commandLineMessages.noAnswer(question.prompt, question.complaint, interactive));
    },
  };
}
