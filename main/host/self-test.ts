// What `sqrw --self-test` does in both kinds of window. It works in a folder of its own, and touches no data of the user's.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { assetPath, ignoringFaults, loadPackage, SqrError, version, type Environment } from '../../engine/base';
import type { Input, Output, Reply, RequestName } from './contract';
import type { Launch } from './session';
import { decode, encode } from './wire';

/** A step throws if it fails. */
export type SelfTestStep = readonly [title: string, perform: () => unknown];

/** Carries one request of the contract to the host, as the page's transport does. */
export type RequestCarrier = (request: string) => Promise<string>;

export const SAMPLE_PROGRAM = assetPath('samples', 'customers.sqr');
/** It stands on the sample's first page. */
export const SAMPLE_TEXT = 'Gregory Stonehaven';
/** Reports are numbered from 0, and the sample's is the window's first. */
export const SAMPLE_REPORT = 0;

const PATIENCE_MILLISECONDS = 90_000;
const POLL_MILLISECONDS = 100;

const nativeModules = { SQLite: '@photostructure/sqlite', ODBC: 'koffi', 'the password store': '@napi-rs/keyring' };
const drivers = { Oracle: 'oracledb', 'SQL Server': 'tedious', PostgreSQL: 'pg' };

/** An empty data folder, which is also where the test works. */
export function scratchLaunch(environment: Environment): Pick<Launch, 'folder' | 'environment'> {
  const folder = mkdtempSync(join(tmpdir(), 'squire-self-test-'));
  return { folder, environment: { ...environment, SQUIRE_HOME: folder, SQRFLAGS: undefined, SQRDIR: undefined } };
}

export function removeScratch(folder: string): void {
  ignoringFaults(() => rmSync(folder, { recursive: true, force: true }));
}

/** Asks until the answer is yes. A fault counts as "not yet", and the last one is the reason for giving up. */
export async function waitUntil(isTrue: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  let fault: unknown = new Error(`It did not happen in ${PATIENCE_MILLISECONDS / 1000} seconds.`);
  while (Date.now() < deadline) {
    try {
      if (await isTrue()) return;
    } catch (error) {
      fault = error;
    }
    await pause(POLL_MILLISECONDS);
  }
  throw fault;
}

export async function callHost<Name extends RequestName>(
  answer: RequestCarrier,
  name: Name,
  input?: Input<Name>,
): Promise<Output<Name>> {
  const reply = decode(await answer(encode({ name, input }))) as Reply;
  if (reply.failure) throw new SqrError(reply.failure);
  return reply.output as Output<Name>;
}

/** A report can be exported once its run has ended. */
export function exportStep(answer: RequestCarrier, folder: string): SelfTestStep {
  const file = join(folder, 'customers.pdf');
  const isExported = async (): Promise<boolean> => {
    await callHost(answer, 'reports.export', { report: SAMPLE_REPORT, type: 'PD', file });
    return /^%PDF[^]*%%EOF\s*$/.test(readFileSync(file, 'latin1'));
  };
  return ['A PDF is exported', () => waitUntil(isExported)];
}

function moduleSteps(kind: string, packages: Readonly<Record<string, string>>): SelfTestStep[] {
  return Object.entries(packages).map(([use, name]) => [`The ${kind} for ${use} loads`, () => loadPackage(name)]);
}

async function passes([title, perform]: SelfTestStep): Promise<boolean> {
  try {
    await perform();
    console.log(`ok      ${title}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${title}: ${(error as Error).message.split('\n')[0]}`);
    return false;
  }
}

/** Each of the window's steps needs those before it. Gives the exit status. */
export async function performSelfTest(windowSteps: readonly SelfTestStep[]): Promise<number> {
  const { node, electron, chrome } = process.versions;
  const application = electron ? `, Electron ${electron}, Chromium ${chrome}` : '';
  console.log(`Squire ${version}, Node ${node}${application}, on ${process.platform} ${process.arch}`);
  let isGood = true;
  for (const step of windowSteps) {
    if (isGood) isGood = await passes(step);
    else console.log(`skipped ${step[0]}`);
  }
  for (const step of [...moduleSteps('native module', nativeModules), ...moduleSteps('driver', drivers)]) {
    if (!(await passes(step))) isGood = false;
  }
  console.log(isGood ? 'The self-test passed.' : 'The self-test failed.');
  return isGood ? 0 : 1;
}
