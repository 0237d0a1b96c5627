import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, programOf, sqr, withSqlite } from '../../../support/sqr';

export const sql = (statement, options = '') => `begin-sql ${options}\n${statement}\nend-sql`;
export const showRows = (table = 'pay') =>
  `begin-select\nid\n  show &id edit 999\nfrom ${table} order by id\nend-select`;
export const TABLES = 'create table pay (id int primary key); insert into pay values (1), (2)';

/** Every name under the folder, with its bytes. */
export function snapshot(folder) {
  const contentOf = (path) => {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return `link to ${readlinkSync(path)}`;
    return stats.isDirectory() ? 'folder' : readFileSync(path, 'latin1');
  };
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => [name, contentOf(join(folder, name))]),
  );
}

/** A folder with a program, other files and a SQLite database. */
export function site(body, { setup = '', sections = '', files = {}, tables = TABLES } = {}) {
  const folder = folderWith({
    'main.sqr': `${programOf(body)}${sections}\nbegin-setup\n${setup}\nend-setup\n`,
    ...files,
  });
  withSqlite(join(folder, 'a.db'), (database) => database.exec(tables));
  return folder;
}

/** `changed` holds what differs on the disk afterwards. */
export function tryIn(folder, { args = [], pages, connectivity = 'sqlite:a.db' } = {}) {
  const before = snapshot(folder);
  const result = sqr(folder, ['main.sqr', connectivity, '-XB', ...args], { trial: { pages } });
  const after = snapshot(folder);
  const changed = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  const lines = result.output
    .split(/\r?\n/)
    .slice(0, -1)
    .map((line) => line.trim());
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  return { ...result, folder, after, changed: changed.sort(), lines, error };
}

export const tryBody = (body, options = {}) => tryIn(site(body, options), options);
