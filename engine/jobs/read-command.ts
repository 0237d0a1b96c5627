import { commandLineMessages, notices } from '../base/messages/command-line';
import { SqrError, warningAt } from '../base/messages/diagnostic';
import { idleReasons, settingsMessages } from '../base/messages/settings';
import { version } from '../base/package';
import { splitCommandLine } from '../base/settings';
import { flagsIn, withDefaults } from '../base/settings/words';
import type { Caller, CommandJob, ConvertJob, RunJob } from './job';
import type { Log } from './log/log';
import { prompt } from './terminal';

/** An empty word is most likely a script's unset variable, which must not come to mean the sample database. */
const isAsked = (word: string | undefined): boolean => word === '?' || word?.trim() === '';

/** The job that a command line asks for, prompting for what is left out or given as `?`. Undefined for `sqr -ID`. */
export function readCommand(job: CommandJob, log: Log, caller: Caller): RunJob | ConvertJob | undefined {
  const { program, connectivity, args } = splitCommandLine(job.args, job.folder, log.report);
  const flags = flagsIn(withDefaults(args, job.environment));
  if (program === undefined && flags.has('ID')) return void log.notice(notices.banner(version));

  const ask = (what: string, secret: boolean): string => {
    const answer = flags.has('XI') ? undefined : prompt(caller, { prompt: notices.enter(what), type: 'text' }, secret);
    if (!answer?.trim()) throw new SqrError(commandLineMessages.nothingNamed(what));
    return answer.trim();
  };
  const file =
    program !== undefined && !isAsked(program) ? program : ask(job.tool === 'sqrp' ? 'SPF file' : 'program', false);
  if (job.tool === 'sqrp') {
    const second = connectivity !== undefined && /\.spf$/i.test(connectivity) ? connectivity : undefined;
    if (second) log.report(warningAt(undefined, settingsMessages.noEffect(second, idleReasons.alreadyPrinted)));
    return { ...job, kind: 'convert', file, args };
  }
  return {
    ...job,
    kind: 'run',
    program: file,
    connectivity: isAsked(connectivity) && !flags.has('XL') ? ask('connectivity', true) : connectivity,
    args: job.tool === 'sqrt' ? ['-RT', ...args] : args,
  };
}
