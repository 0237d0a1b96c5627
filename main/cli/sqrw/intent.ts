import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { splitCommandLine } from '../../../engine/base';
import { samples } from '../../../engine/jobs';
import type { Opening } from '../../host/contract/app';
import { joinWords } from '../../host/words';
import { takeSwitches } from './switches';

/** Each of SQRW's programs, with the one that does its work when the command line is complete. */
const tools = {
  sqrw: { extension: '.sqr', batch: 'sqr' },
  sqrwt: { extension: '.sqt', batch: 'sqrt' },
  sqrwp: { extension: '.spf', batch: 'sqrp' },
  sqrwv: { extension: '.spf', batch: undefined },
} as const;
export type WindowTool = keyof typeof tools;

const windowOptions = ['--browser', '--no-open', '--edit', '--self-test'];
const actions: Readonly<Record<string, Opening['action']>> = {
  '.sqr': 'run',
  '.sqt': 'run',
  '.spf': 'view',
  '.sqc': 'edit',
  '.inc': 'edit',
};

export interface BatchIntent {
  readonly kind: 'batch';
  readonly tool: 'sqr' | 'sqrt' | 'sqrp';
  readonly words: readonly string[];
}

export type Intent =
  | { readonly kind: 'help' }
  | { readonly kind: 'self-test' }
  | BatchIntent
  | { readonly kind: 'window'; readonly openings: Opening[] };

export interface WindowCommand {
  /** Ours, which stand before the program's name. */
  readonly options: ReadonlySet<string>;
  /** Chromium's. */
  readonly switches: readonly string[];
  readonly intent: Intent;
}

/** Decides between the window and a run without one. */
export function readWindowCommand(tool: WindowTool, given: readonly string[], folder: string): WindowCommand {
  const { switches, words: line } = takeSwitches(given);
  const firstOther = line.findIndex((word) => !windowOptions.includes(word));
  const options = new Set(firstOther < 0 ? line : line.slice(0, firstOther));
  const words = firstOther < 0 ? [] : line.slice(firstOther);
  return { options, switches, intent: intentOf(tool, options, words, folder) };
}

function intentOf(tool: WindowTool, options: ReadonlySet<string>, words: readonly string[], folder: string): Intent {
  if (words[0] === '--help') return { kind: 'help' };
  if (options.has('--self-test')) return { kind: 'self-test' };
  const batch: BatchIntent = { kind: 'batch', tool: tools[tool].batch ?? 'sqrp', words };
  if (words[0]?.startsWith('--')) return batch;
  if (tool === 'sqrwp' && words.length > 0 && options.size === 0) return batch;

  const open = (name: string): Opening => openingOf(tool, locate(tool, name, folder), options.has('--edit'));
  // A file manager passes all the selected files at once.
  if (!tools[tool].batch || options.has('--edit') || words.every((word) => extname(word).toLowerCase() in actions))
    return { kind: 'window', openings: words.map(open) };

  const { program, connectivity, args } = splitCommandLine(words, folder);
  const given = connectivity === '?' ? undefined : connectivity;
  const mayAsk = options.has('--browser') || !args.some((word) => /^-xi$/i.test(word));
  if (!mayAsk) return batch;
  if (program === undefined || program === '?') return { kind: 'window', openings: [] };
  if (given !== undefined && !options.has('--browser')) return batch;
  return { kind: 'window', openings: [{ ...open(program), args: joinWords(args) || undefined, connectivity: given }] };
}

function locate(tool: WindowTool, name: string, folder: string): string {
  const path = name.startsWith('file://') ? fileURLToPath(name) : resolve(folder, name);
  const completed = extname(path) ? path : path + tools[tool].extension;
  const sample = samples().find((sample) => resolve(folder, `${sample.name}.sqr`) === completed);
  return [completed, path].find(kindOf) ?? sample?.file ?? completed;
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function openingOf(tool: WindowTool, file: string, edit: boolean): Opening {
  if (kindOf(file) === 'folder') return { action: 'browse', file };
  const extension = extname(file).toLowerCase();
  const action =
    tools[tool].extension === '.spf' ? 'view' : (actions[extension] ?? (/^\.s\d\d$/.test(extension) ? 'view' : 'run'));
  return { action: edit && action === 'run' ? 'edit' : action, file };
}
