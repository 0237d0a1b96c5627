// JavaScript checks no names, and a misspelt `trialPages` or `connectivity` would change what a run commits, and where.
import { errorAt, warningAt, type Diagnostic } from '../base/messages/diagnostic';
import { settingsMessages } from '../base/messages/settings';
import { nearestSpelling } from '../base/nearest';
import { checkSettings } from '../databases/connections/validation';
import type { CheckOptions, CommonOptions, ConvertOptions, RunOptions } from './api-types';

/** One list serves all three functions, so that a caller may hand the same object to each. */
const knownOptions: Record<keyof (RunOptions & CheckOptions & ConvertOptions), true> = {
  alwaysCommits: true,
  approve: true,
  args: true,
  connectivity: true,
  debug: true,
  environment: true,
  file: true,
  folder: true,
  functions: true,
  now: true,
  onDiagnostic: true,
  onDraftPage: true,
  onDraftStored: true,
  onLog: true,
  onPage: true,
  onPassword: true,
  onProgress: true,
  onPrompt: true,
  onSource: true,
  onStanding: true,
  overlays: true,
  profile: true,
  program: true,
  record: true,
  spfFolder: true,
  subroutines: true,
  syntaxOnly: true,
  trace: true,
  trial: true,
  trialPages: true,
  warnOfOverprinting: true,
  writeTrialReports: true,
  writeReports: true,
};

function namesIn(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [name]));
}

/** A call that misspelt any other option has always run, and still does. */
const DECIDES_COMMITS = /^(connectivity|trial|trialPages)$/;

function unknownOption(name: string, given: readonly string[]): Diagnostic {
  const meansDatabase = /^(connect|connection|connectionString|database|db)$/i.test(name);
  const similar = meansDatabase ? 'connectivity' : nearestSpelling(name, Object.keys(knownOptions));
  const isMisspelt = similar !== undefined && !given.includes(similar);
  if (!isMisspelt) return warningAt(undefined, settingsMessages.unknownOption(name));
  const finding = DECIDES_COMMITS.test(similar) ? errorAt : warningAt;
  return finding(undefined, settingsMessages.misspeltOption(name, similar));
}

function connectivityFindings(connectivity: unknown): Diagnostic[] {
  if (typeof connectivity !== 'object' || connectivity === null) return [];
  try {
    const checked = checkSettings(connectivity);
    const dropped = namesIn(connectivity).filter((name) => !(name in checked));
    return dropped.map((name) => warningAt(undefined, settingsMessages.unknownOption(`connectivity.${name}`)));
  } catch (error) {
    return [warningAt(undefined, settingsMessages.badConnectivityField((error as Error).message))];
  }
}

/** A finding for each option that is not known. */
export function optionFindings(options: CommonOptions & Pick<RunOptions, 'connectivity'>): Diagnostic[] {
  const given = namesIn(options);
  const unknown = given.filter((name) => !Object.hasOwn(knownOptions, name));
  return [...unknown.map((name) => unknownOption(name, given)), ...connectivityFindings(options.connectivity)];
}
