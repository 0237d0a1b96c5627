import {
  builtPath,
  commandLineMessages,
  compareMessages,
  environmentFrom,
  isError,
  loadPackage,
  messageText,
  notices,
  recordingMessages,
  shownPath,
  SqrError,
  trialMessages,
  version,
} from '../../engine/base';
import type { Listener, SupervisedResult, Tool } from '../../engine/jobs';
import { checkFiles } from './check';
import { Console, isTerminal } from './console';
import { helpText } from './help';
import { readOptions, type LongOptions } from './options';
import { profileText } from './profile';
import { runJob } from './run-job';
import { surveyFiles } from './survey';
import { trialText } from './trial';

export interface CommandResult {
  readonly status: number;
  /** The files that it wrote, as absolute paths. */
  readonly files: readonly string[];
}

async function runWords(
  tool: Tool,
  { words, profile, trial, recording }: LongOptions,
  console: Console,
  listener: Listener = {},
): Promise<SupervisedResult> {
  const job = {
    args: words,
    folder: process.cwd(),
    environment: environmentFrom(process.env),
    console: { isTerminal: isTerminal('stdout') },
  };
  return runJob({ kind: 'command', tool, profile, trial, ...recording, ...job }, console, {
    warning: (text) => console.complain(text),
    prompt: (question, secret) => console.ask(question, secret),
    progress: isTerminal('stderr') ? (progress) => console.showProgress(progress) : undefined,
    ...listener,
  });
}

async function runCommand(tool: Tool, options: LongOptions, console: Console): Promise<CommandResult> {
  const folder = process.cwd();
  const ending = await runWords(tool, options, console);
  if (ending.errorFile) await console.complain(notices.seeFile(shownPath(ending.errorFile, folder)));
  if (ending.trial) await console.write(trialText(ending.trial, folder));
  if (ending.profile) await console.write(profileText(ending.profile, folder));
  return ending;
}

async function runComparison(tool: Tool, options: LongOptions, console: Console): Promise<CommandResult> {
  const { compareCommand } = loadPackage<typeof import('./compare')>(builtPath('compare.cjs'));
  const status = await compareCommand(options, console, async (evidenceFolder) => {
    // The log must not mix with the JSON.
    const log: Listener = options.json ? { log: (bytes) => console.complain(bytes.toString().trimEnd()) } : {};
    const ending = await runWords(tool, { ...options, trial: { evidenceFolder } }, console, log);
    return ending.cancelled || ending.fault || ending.diagnostics.some(isError) ? undefined : ending.trial;
  });
  return { status, files: [] };
}

async function dispatch(tool: Tool, options: LongOptions, console: Console): Promise<CommandResult> {
  if (options.comparison?.against !== undefined && tool === 'sqrp')
    throw new SqrError(compareMessages.notWith('--against', 'sqrp'));
  if (options.trial && (options.check || tool === 'sqrp')) throw new SqrError(trialMessages.runsNoProgram());
  const [forRuns] = Object.entries(options.recording).find(([, value]) => value) ?? [];
  if (forRuns && (options.check || tool === 'sqrp')) throw new SqrError(recordingMessages.needsProgram(`--${forRuns}`));
  if (options.help) await console.write(helpText(tool));
  else if (options.version) await console.write(`Squire ${version}\n`);
  else if (options.lsp) loadPackage<{ serve(): void }>(builtPath('lsp.cjs')).serve();
  else if (options.survey !== undefined) return surveyFiles(options.survey, options, console);
  else if (options.check) return { status: await checkFiles(options, console), files: [] };
  else if (options.comparison) return runComparison(tool, options, console);
  else return runCommand(tool, options, console);
  return { status: 0, files: [] };
}

/** Does what a whole command line asks, on the process's own folder, environment and standard streams. */
export async function commandLine(tool: Tool, words: readonly string[]): Promise<CommandResult> {
  const console = new Console();
  try {
    return await dispatch(tool, readOptions(words), console);
  } catch (error) {
    await console.complain(
      messageText(error instanceof SqrError ? error.diagnostic : commandLineMessages.engineEnded(error)),
    );
    return { status: 1, files: [] };
  }
}

export async function runTool(tool: Tool): Promise<void> {
  process.exitCode = (await commandLine(tool, process.argv.slice(2))).status;
}
