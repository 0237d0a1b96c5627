// What the log says before and after the work.
import { decodeText, splitLines } from '../../base/files/decode';
import { readBytes } from '../../base/files/text-file';
import { notices } from '../../base/messages/command-line';
import { settlementText, type Settlement } from '../../base/messages/settlement';
import { version } from '../../base/package';
import type { Configuration } from '../../base/settings';
import type { Flags } from '../../base/settings/flags';
import type { Caller } from '../job';
import { fileLines } from '../standing';
import { prompt } from '../terminal';
import type { Log } from './log';

const MAX_DISPLAYED_BYTES = 256 * 1024 * 1024;

export function openLog(log: Log, { flags, settings }: Configuration, program: string): void {
  log.route(flags, program);
  log.useEncoding(settings);
  if (!flags.has('XB') || flags.has('ID')) log.notice(`${notices.banner(version)}\n`);
}

export function sayEndOfRun(
  log: Log,
  flags: Flags,
  files: readonly string[],
  folder: string,
  settlement?: Settlement,
): void {
  if (flags.has('XB')) return;
  const lines = fileLines(files, folder, notices.written);
  if (settlement?.commits) lines.push(settlementText(settlement));
  log.paragraph([...lines, notices.endOfRun].join('\n'));
}

/** -D[nn]. It pauses only for someone at a terminal. */
export function displayListings(
  files: readonly string[],
  configuration: Configuration,
  log: Log,
  caller: Caller,
): void {
  const { flags, settings } = configuration;
  if (!flags.has('D')) return;
  const keepsFormFeeds = /^true$/i.test(settings.ini.get('default-settings')?.get('outputformfeedwithdashd') ?? '');
  let pauseAfter = log.isOnTerminal && !flags.has('XI') ? Number(flags.value('D')) : 0;
  for (const file of files) {
    const declared = settings.encodings.reportOutput ?? settings.encodings.general;
    const { text } = decodeText(readBytes(file, 'report', MAX_DISPLAYED_BYTES), file, declared);
    splitLines(keepsFormFeeds ? text : text.replaceAll('\f', '')).forEach((line, index) => {
      const pauses = index > 0 && index % pauseAfter === 0;
      if (pauses && prompt(caller, { prompt: notices.morePrompt, type: 'text' }) === undefined) pauseAfter = 0;
      log.notice(line);
    });
  }
}
