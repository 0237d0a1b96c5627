import { commandLineMessages, SqrError, trialMessages } from '../../engine/base';
import type { RecordingOrder, TrialOrder } from '../../engine/jobs';
import { comparisonOrder, isComparisonOption, type ComparisonOrder } from './compare-options';
import { isRecordingOption, recordingOrder } from './recording-options';
import { isSurveyOption, surveyFile } from './survey-options';

export interface LongOptions {
  readonly help: boolean;
  readonly version: boolean;
  readonly profile: boolean;
  readonly trial?: TrialOrder;
  readonly comparison?: ComparisonOrder;
  readonly lsp: boolean;
  readonly check: boolean;
  readonly syntaxOnly: boolean;
  readonly portable: boolean;
  /** The file that --survey writes. */
  readonly survey?: string;
  readonly json: boolean;
  readonly connect?: string;
  readonly recording: RecordingOrder;
  /** SQR's own command line; under --check, the files and flags. */
  readonly words: readonly string[];
}

const CONNECT = '--connect=';
const known = ['--help', '--version', '--profile', '--lsp', '--check', '--check=syntax', '--check=portable', '--json'];

const isLong = (word: string): boolean => word.startsWith('--');

const isTrial = (word: string): boolean => /^--trial(=|$)/.test(word);

function isKnown(word: string): boolean {
  const hasOwnForm =
    word.startsWith(CONNECT) ||
    isTrial(word) ||
    isComparisonOption(word) ||
    isRecordingOption(word) ||
    isSurveyOption(word);
  return hasOwnForm || known.includes(word);
}

function trialOrder(option: string | undefined): TrialOrder | undefined {
  if (option === undefined) return undefined;
  if (option === '--trial') return {};
  const pages = option.slice('--trial='.length);
  if (!/^0*[1-9]\d*$/.test(pages)) throw new SqrError(trialMessages.badPages(pages));
  return { pages: Number(pages) };
}

/** Ours stand before the program, because after it `--x` is the argument `-x`. A check has no arguments. */
export function readOptions(line: readonly string[]): LongOptions {
  const end = line.findIndex((word) => !word.startsWith('-'));
  const leading = end < 0 ? line : line.slice(0, end);
  const check = leading.some((word) => word.startsWith('--check'));
  const searched = check || leading.some(isSurveyOption) || leading.includes('--compare') ? line : leading;
  const options = searched.filter(isLong);
  const has = (option: string): boolean => options.includes(option);
  const connect = options.findLast((word) => word.startsWith(CONNECT))?.slice(CONNECT.length);

  // Editors add options of their own to a language server's command.
  const unknown = has('--lsp') ? undefined : options.find((word) => !isKnown(word));
  if (unknown) throw new SqrError(commandLineMessages.unknownOption(unknown.replace(/=.*[/:].*/, '=...')));
  const comparison = comparisonOrder(options);
  const survey = surveyFile(options);
  if (!check && !comparison && survey === undefined && (has('--json') || connect !== undefined)) {
    throw new SqrError(commandLineMessages.needsCheck(has('--json') ? '--json' : '--connect'));
  }
  if (has('--check=syntax') && connect !== undefined) throw new SqrError(commandLineMessages.needsCheck('--connect'));
  return {
    help: has('--help') || leading.some((word) => /^-[?h]$/.test(word)),
    version: has('--version'),
    profile: has('--profile'),
    trial: trialOrder(options.findLast(isTrial)),
    comparison,
    lsp: has('--lsp'),
    check,
    syntaxOnly: has('--check=syntax') && !has('--check=portable'),
    portable: has('--check=portable'),
    survey,
    json: has('--json'),
    connect,
    recording: recordingOrder(options),
    words: line.filter((word, index) => index >= searched.length || !isLong(word)),
  };
}
