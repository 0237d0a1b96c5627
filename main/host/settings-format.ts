// What `settings.json` holds, and how its older version is read.
import { statSync } from 'node:fs';
import * as z from 'zod/mini';
import type { StoredFormat } from '../../engine/base';
import { desk, preferences } from './contract/app';
import { connectionChoice } from './contract/connections';
import { absolutePath } from './contract/request';
import { runChoices } from './contract/runs';
import { describeIssues } from './failure';

/** What the user has allowed one program to do on one connection. */
const grant = z.object({
  kinds: z.array(z.string()),
  connection: connectionChoice,
  /** A digest of where a saved connection led, which its name does not tell. */
  target: z.optional(z.string()),
  /** It was given for a trial run, and covers no other. */
  trial: z.boolean(),
  /** A digest of the program and of each file that it read, by real path. Null is for one that was never saved. */
  files: z.record(z.string(), z.nullable(z.string())),
  /** Version 1 knew neither target nor files. Its trust holds for files that have not changed since this time. */
  givenBefore: z.optional(z.number()),
});
export type Grant = z.infer<typeof grant>;

const programSettings = z.object({ choices: z.optional(runChoices), trust: z.optional(z.array(grant)) });
export type ProgramSettings = z.infer<typeof programSettings>;

const windowSettings = z.object({
  preferences,
  recent: z.array(absolutePath),
  desk,
  /** By program, the latest last. */
  reports: z.record(absolutePath, programSettings),
});
export type WindowSettings = z.infer<typeof windowSettings>;

const programsOfVersion1 = z.record(
  absolutePath,
  z.object({ choices: z.optional(runChoices), trusted: z.optional(z.array(z.string())) }),
);

const defaults: WindowSettings = {
  preferences: { theme: 'system', dividers: {} },
  recent: [],
  desk: { tabs: [], breakpoints: [] },
  reports: {},
};

function checked<Content>(schema: z.ZodMiniType<Content>, stored: unknown): Content {
  const parsed = schema.safeParse(stored);
  if (!parsed.success) throw new Error(describeIssues(parsed.error));
  return parsed.data;
}

/** Version 1 trusted a path on any connection. That trust stays for the connection that the program had then. */
function upgradePrograms(stored: unknown, givenBefore: number): WindowSettings['reports'] {
  const upgraded = Object.entries(checked(programsOfVersion1, stored)).map(([path, { choices, trusted }]) => {
    if (!trusted) return [path, { choices }];
    const kinds = trusted.includes('system') ? [...trusted, 'extension'] : trusted;
    const connection = choices?.connection ?? { kind: 'sample' };
    return [path, { choices, trust: [{ kinds, connection, trial: false, files: {}, givenBefore }] }];
  });
  return Object.fromEntries(upgraded);
}

export function settingsFormat(path: string): StoredFormat<WindowSettings> {
  return {
    version: 2,
    empty: defaults,
    parse(stored, version) {
      const whole = { ...defaults, ...stored };
      if (version === 1) whole.reports = upgradePrograms(whole.reports, statSync(path).mtimeMs);
      return checked(windowSettings, whole);
    },
  };
}
