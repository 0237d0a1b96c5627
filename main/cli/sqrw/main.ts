import { environmentFrom } from '../../../engine/base';
import { startInBrowser } from '../../browser';
import { selfTestServer } from '../../browser/self-test';
import type { Opening } from '../../host/contract/app';
import { describeFailure } from '../../host/failure';
import { commandLine } from '../command-line';
import { findApplication, hasDisplay, runDesktop, selfTestDesktop } from './desktop';
import { windowHelp } from './help';
import { readWindowCommand, type BatchIntent, type WindowTool } from './intent';

/** Gives the report that -ZIV asks to see afterwards, if there is one. */
async function runWithoutWindow({ tool, words }: BatchIntent): Promise<Opening[] | undefined> {
  const { status, files } = await commandLine(tool, words);
  process.exitCode = status;
  const file = files.find((name) => /\.s(pf|\d\d)$/i.test(name));
  const wantsViewer = words.some((word) => /^-ziv$/i.test(word));
  return wantsViewer && file !== undefined ? [{ action: 'view', file }] : undefined;
}

async function start(tool: WindowTool): Promise<void> {
  const launch = { environment: environmentFrom(process.env), folder: process.cwd() };
  const { options, switches, intent } = readWindowCommand(tool, process.argv.slice(2), launch.folder);
  if (intent.kind === 'help') return console.log(windowHelp);
  if (intent.kind === 'self-test') {
    process.exitCode = await (options.has('--browser')
      ? selfTestServer(launch.environment)
      : selfTestDesktop(launch.environment, switches));
    return;
  }
  const openings = intent.kind === 'window' ? intent.openings : await runWithoutWindow(intent);
  if (!openings) return;
  if (!options.has('--browser')) {
    const obstacle = await runDesktop(openings, launch.environment, findApplication(), switches);
    if (obstacle === undefined) return;
    // After -ZIV a script is waiting for the exit status, and a server would keep it waiting.
    if (intent.kind === 'batch') return console.log(`The viewer cannot open: ${obstacle}.`);
    console.log(`The desktop window cannot open (${obstacle}), so it is served for a browser.`);
  }
  await startInBrowser({ ...launch, openings }, !options.has('--no-open') && hasDisplay(launch.environment));
}

export function main(tool: WindowTool): void {
  start(tool).catch((error: unknown) => {
    const { code, text, hint } = describeFailure(error);
    console.error([`(SQR ${code}) ${text}`, hint].filter(Boolean).join('\n'));
    process.exitCode = 1;
  });
}
