// @vitest-environment happy-dom
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { SHOW_SITE } from '../../support/sites';
import { openWorkbench } from '../../support/workbench';

const STEPS = 90;
const seeds = process.env.SQUIRE_TEST_SEEDS?.split(',').map(Number) ?? [1, 2, 3];

/** Uses a window at random, and keeps its own account of what each run and each click must do. */
class RandomUser {
  /** By path, the database that the user chose. The others run on Production. */
  sites = new Map();
  /** By database, the name of its connection. */
  names = { Test: 'Test', Production: 'Production' };
  /** By report, where its program is now, and the words that it printed. */
  printed = new Map();
  checked = { runs: 0, clicks: 0 };

  constructor(window, seed) {
    this.window = window;
    this.state = seed;
  }

  below(count) {
    this.state = (this.state * 48271 + 11) % 2147483647;
    return Math.floor(this.state / 64) % count;
  }

  pick = (items) => items[this.below(items.length)];
  word = () => Array.from({ length: 8 }, () => this.pick('abcdefghijklmnopqrstuvwxyz')).join('');
  print = () => `print '${this.word()}' (+1,1)`;
  path = () => this.window.active().path.value;
  site = () => this.sites.get(this.path()) ?? 'Production';
  wordsIn = (text) => [...text.matchAll(/^print '(\w+)'/gm)].map((match) => match[1]);

  /** Adds, deletes, changes or moves one PRINT. */
  edited(text) {
    const lines = text.split('\n');
    const prints = () => lines.flatMap((line, at) => (line.startsWith('print') ? [at] : []));
    const at = this.pick(prints());
    const how = prints().length < 3 ? 0 : this.below(5);
    if (how === 0) lines.splice(at, 0, this.print());
    else if (how === 1) lines.splice(at, 0, '! A remark', '');
    else if (how === 2) lines[at] = lines[at].replace(/\d+\)$/, `${1 + this.below(40)})`);
    else {
      const [taken] = lines.splice(at, 1);
      if (how === 3) lines.splice(this.pick(prints()), 0, taken);
    }
    return lines.join('\n');
  }

  moveReports(from, to) {
    for (const report of this.printed.values()) {
      if (report.path === from) report.path = to;
      else if (report.path === to) report.path = undefined;
    }
  }

  async create() {
    await this.window.workspace.create();
    const prints = Array.from({ length: 5 }, this.print);
    this.window.active().setText(['begin-program', ...prints, ...SHOW_SITE, 'end-program', ''].join('\n'));
  }

  edit() {
    this.window.active().setText(this.edited(this.window.active().content.value.toString()));
  }

  async editOutside() {
    const name = this.pick(readdirSync(this.window.folder));
    if (!name || this.window.workspace.find(this.window.path(name))?.modified.value) return;
    writeFileSync(this.window.path(name), `${this.edited(this.window.read(name))}\n`);
    await this.window.workspace.settle();
  }

  async save() {
    if (this.window.active().untitled.value) await this.saveAs();
    else await this.window.workspace.save();
  }

  async saveAs() {
    const [from, site] = [this.path(), this.site()];
    const name = `${this.pick('abcde')}.sqr`;
    if (!(await this.window.saveAs(name))) return;
    this.sites.set(this.window.path(name), site);
    this.moveReports(from, this.window.path(name));
  }

  async close() {
    const { modified, untitled } = this.window.active();
    if (untitled.value) this.moveReports(this.path(), undefined);
    if (modified.value) this.window.answers.push('discard');
    await this.window.workspace.close();
  }

  async open() {
    const name = `${this.pick('abcde')}.sqr`;
    if (existsSync(this.window.path(name))) await this.window.open(name);
    else this.window.workspace.cycle(1);
  }

  async connect() {
    const site = this.pick(['Test', 'Test', 'Production']);
    this.sites.set(this.path(), site);
    await this.window.connect(this.names[site]);
  }

  async renameConnection() {
    const site = this.pick(['Test', 'Production']);
    const name = this.word();
    await this.window.renameConnection(this.names[site], name);
    this.names[site] = name;
  }

  async run() {
    const words = this.wordsIn(this.window.active().content.value.toString());
    expect(await this.window.run()).toBe(`On ${this.site()}\n`);
    expect(this.window.launcher.describe()).toBe(`Run ${basename(this.path())} on ${this.names[this.site()]}`);
    const report = this.window.reports.active.value;
    expect((await this.window.itemsOf(report)).map(({ text }) => text)).toEqual(words);
    this.printed.set(report.id, { path: this.path(), words });
    this.checked.runs++;
  }

  async runWithError() {
    const text = this.window.active().content.value.toString();
    this.window.insert(1, 'nonsense\n');
    await this.window.run();
    expect(this.window.runs.status.value.phase).toBe('failed');
    this.window.active().setText(text);
  }

  async click() {
    const { window } = this;
    const report = this.pick(window.reports.all.value);
    if (!report) return;
    const { path, words } = this.printed.get(report.id);
    const item = this.pick(await window.itemsOf(report));
    window.notices.shown.value = [];
    await window.click(report, item);
    const told = window.notices.shown.value.map(({ text }) => text).join();
    this.checked.clicks++;
    if (path === undefined) return expect(told).toContain('no longer there');
    expect(this.path()).toBe(path);
    if (window.active().content.value.toString().includes(item.text)) {
      expect([window.cursorText(), told]).toEqual([expect.stringContaining(item.text), '']);
    } else if (!told.includes('no longer in')) {
      // Only a line that was written in its place may pass for it.
      expect(words).not.toContain(this.wordsIn(window.cursorText())[0]);
    }
  }
}

const weights = { edit: 6, click: 7, run: 3, connect: 2, save: 2, saveAs: 2, open: 2, editOutside: 1, close: 1 };
const actions = [
  ...Object.entries(weights).flatMap(([action, weight]) => Array(weight).fill(action)),
  ...['create', 'renameConnection', 'runWithError'],
];

test.each(seeds)(
  'sequence %i has no run on the wrong program or connection, and no click on the wrong line',
  async (seed) => {
    const window = await openWorkbench();
    const user = new RandomUser(window, seed);
    const done = [];
    for (let step = 0; step < STEPS; step++) {
      const action = window.active() ? user.pick(actions) : 'create';
      done.push(action);
      try {
        await user[action]();
      } catch (error) {
        throw new Error(`After ${done.join(', ')}: ${error.message}`, { cause: error });
      }
    }
    expect(window.asked.filter((title) => !title.startsWith('Save'))).toEqual([]);
    expect(user.checked.runs).toBeGreaterThan(2);
    expect(user.checked.clicks).toBeGreaterThan(2);
  },
  300_000,
);
