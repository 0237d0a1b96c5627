// Names what was given for a job and cannot be obeyed in it. The ini file's lines are judged as they are read.
import { join, resolve } from 'node:path';
import { isDenied } from '../base/files/find-file';
import { warningAt, type Diagnostic, type Message } from '../base/messages/diagnostic';
import { idleReasons, settingsMessages } from '../base/messages/settings';
import type { FlagName } from '../base/settings/flags';
import { variableWarning } from '../base/settings/ini-warnings';
import type { ConvertJob, RunJob } from './job';
import type { SetUp } from './set-up';

interface Situation extends SetUp {
  readonly job: RunJob | ConvertJob;
  /** The program is an .sqt. */
  readonly compiled?: boolean;
}

type IdleFlags = readonly [flags: readonly FlagName[], reason: string, isIdle: (situation: Situation) => boolean];

function bypassesServer({ connection, settings }: Situation): boolean {
  if (!connection) return false;
  const source = connection.settings.kind === 'odbc' ? connection.settings.source : undefined;
  return ![source, connection.saved?.name].some(
    (name) => name?.toLowerCase() === settings.database.server?.toLowerCase(),
  );
}

function isOn({ connection }: Situation, ...kinds: string[]): boolean {
  return kinds.includes(connection?.settings.kind ?? '');
}

const idleFlags: readonly IdleFlags[] = [
  [['DB'], idleReasons.oneDatabase, (situation) => isOn(situation, 'sqlite', 'oracle')],
  [['TB', 'TBZ'], idleReasons.oracleKeepsBlanks, (situation) => isOn(situation, 'oracle')],
  [['V'], idleReasons.otherConnectivity, bypassesServer],
  [['XC'], idleReasons.commandLineCommits, ({ job, connection }) => Boolean(job.console && connection)],
  [['DEBUG', 'DNT'], idleReasons.alreadyCompiled, ({ compiled }) => compiled === true],
  [['T', 'LL'], idleReasons.notSaved, ({ job, flags }) => job.kind === 'run' && flags.has('RS')],
  [['T', 'NOLIS', 'RS'], idleReasons.alreadyPrinted, ({ job }) => job.kind === 'convert'],
  [['P'], idleReasons.otherPrinter, ({ flags, settings }) => flags.has('P') && settings.output.printerType !== 'WP'],
];

function flagWarnings(situation: Situation): Message[] {
  return idleFlags.flatMap(([names, reason, isIdle]) => {
    const given = names.filter((name) => situation.flags.has(name) && isIdle(situation));
    return given.map((name) => settingsMessages.noEffect(`-${name}`, reason));
  });
}

/** An include of the same name in a later folder would be taken in place of the one that was meant. */
function folderWarnings({ settings, compiled, job }: Situation): Message[] {
  if (compiled || job.kind === 'convert') return [];
  const folders = settings.includeFolders.map((name) => resolve(settings.folder, name));
  const denied = folders.filter((folder) => isDenied(join(folder, 'any.sqc')));
  return denied.map((folder) => settingsMessages.deniedFolder(folder, 'include files'));
}

function variableWarnings({ job }: Situation): Message[] {
  const names = Object.keys(job.environment).filter((name) => /^(sqr|encoding)/i.test(name));
  return names.flatMap((name) => variableWarning(name) ?? []);
}

export function unheededSettings(situation: Situation): Diagnostic[] {
  const messages = [...flagWarnings(situation), ...folderWarnings(situation), ...variableWarnings(situation)];
  return messages.map((what) => warningAt(undefined, what));
}
