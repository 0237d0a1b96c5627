import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { splitWords } from '../../engine/base/settings';
import { folderWith, readText, sqr, withSqlite } from '../support/sqr';
import { systemTool } from '../support/tools';

const root = join(__dirname, 'cases');
const pdftotext = systemTool('pdftotext', 'poppler-utils');
const notFiles = ['args', 'stdin', 'setup.sql'];

function readCase(name) {
  const [header, ...parts] = readFileSync(join(root, name), 'utf8').split(/^-- (\S.*?) --[ \t]*\n/m);
  const sections = new Map(parts.flatMap((title, index) => (index % 2 === 0 ? [[title, parts[index + 1]]] : [])));
  return { header, sections };
}

function normalizeListing(text) {
  const margin = Math.min(...(text.match(/(?<=^|\f) *(?!<FF>)(?=\S)/gm) ?? []).map((blanks) => blanks.length));
  const dedent = (line) => line.slice(margin);
  const pages = text.split(/\f|^<FF>\n?/m).map((page) => page.split('\n').map(dedent).join('\n').trimEnd());
  return pages.join('\n<FF>\n').replace(/\n<FF>\n$/, '');
}

function normalize(name, text) {
  const lines = text.replaceAll('\r\n', '\n');
  const plain = /\.l(is|\d\d)$/i.test(name) ? normalizeListing(lines) : lines;
  return plain.replace(/[^\S\n]+$/gm, '').replace(/^\n+|\n+$/g, '');
}

function outputOf(folder, name, result) {
  if (name === 'stdout') return result.output;
  if (name === 'output') return result.output + result.warnings;
  if (!/\.pdf$/i.test(name)) return readText(folder, name);
  return execFileSync(pdftotext, ['-layout', join(folder, name), '-'], { encoding: 'utf8' });
}

function runCase({ header, sections }) {
  const inputs = [...sections].filter(([title]) => !title.includes(' ') && !notFiles.includes(title));
  const folder = folderWith(Object.fromEntries(inputs));
  withSqlite(join(folder, 'case.db'), (database) => database.exec(sections.get('setup.sql') ?? ''));
  const call = (program, args, answers) => sqr(folder, [program, 'sqlite:case.db', '-XB', ...args], { answers });
  if (header.includes('# database: sample')) expect(call('loadall', ['c']).status).toBe(0);
  const answers = sections.get('stdin')?.replace(/\n$/, '').split('\n');
  const result = call('main.sqr', splitWords(sections.get('args') ?? ''), answers);

  const status = sections.get('want exit')?.trim() ?? '0';
  if (status === 'nonzero') expect(result.status, result.output).toBeGreaterThan(0);
  else expect(result.status, result.output).toBe(Number(status));
  for (const [title, wanted] of sections) {
    const [, kind, name] = /^(want|contains) (?!exit$)(.*)/.exec(title) ?? [];
    if (!kind) continue;
    const got = outputOf(folder, name, result);
    if (kind === 'want') expect(normalize(name, got), name).toBe(normalize(name, wanted));
    else for (const line of wanted.split('\n')) expect(got.toLowerCase(), name).toContain(line.trim().toLowerCase());
  }
}

for (const name of readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.case'))) {
  const found = readCase(name);
  const needsPdf = [...found.sections.keys()].some((title) => / .*\.pdf$/i.test(title));
  test.skipIf(needsPdf && !pdftotext)(name, () => runCase(found));
}
