// Runs whole command lines in this process, from the source: much faster than starting the built commands.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { dirname, join } from 'node:path';
import { loadPackage } from '../../engine/base/package';
import { perform } from '../../engine/jobs/perform';
import { bareEnvironment, scratchFolder } from './tools';

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A scratch folder that holds these files. */
export function folderWith(files = {}) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return folder;
}

/** With the system's own line ends as `\n`. */
export const readText = (folder, name) => readFileSync(join(folder, name), 'utf8').replaceAll(EOL, '\n');

/** A program section that holds these lines. */
export const programOf = (...lines) => `begin-program\n${lines.join('\n')}\nend-program\n`;

export function openSqlite(file) {
  const { DatabaseSync } = loadPackage('@photostructure/sqlite');
  return new DatabaseSync(file);
}

export function withSqlite(file, use) {
  const database = openSqlite(file);
  try {
    return use(database);
  } finally {
    database.close();
  }
}

/** `output` is standard output, and `warnings` standard error. `answers` are typed at them, in order. */
export function sqr(
  folder,
  words,
  { tool = 'sqr', answers = [], environment = {}, cancelFlag = new Int32Array(1), ...order } = {},
) {
  const written = [];
  let warnings = '';
  const typed = answers.values();
  const caller = {
    cancelFlag,
    offers: (name) => name === 'prompt',
    call(_name, { prompt, complaint }) {
      this.write((complaint ? `${complaint}\n` : '') + (prompt ? `${prompt}:  ` : ''));
      return typed.next().value;
    },
    tell: (name, text) => void (name === 'warning' && (warnings += text)),
    write: (data) => written.push(Buffer.from(data)),
    flush() {},
  };
  const job = {
    ...{ kind: 'command', tool, args: words, folder, ...order, console: { isTerminal: false } },
    environment: { ...bareEnvironment, SQUIRE_HOME: join(folder, '.home'), ...environment },
  };
  const result = perform(job, caller);
  const bytes = Buffer.concat(written);
  return { ...result, bytes, warnings, output: bytes.toString() };
}
