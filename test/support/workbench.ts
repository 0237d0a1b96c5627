// For test files that start with `// @vitest-environment happy-dom`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { openHost } from '../../main/host/host';
import { HostClient } from '../../renderer/host/client';
import { Appearance } from '../../renderer/services/appearance';
import { Notices } from '../../renderer/services/notices';
import { createServices } from '../../renderer/services/services';
import { createWorkbench } from '../../renderer/shell/workbench';
import { homeWithSites } from './sites';
import { scratchFolder } from './tools';

/**
 * The window's own model over a real host, with nothing drawn. A question gets the next of `answers`, or else Cancel,
 * and its title is added to `asked`.
 */
export async function openWorkbench({ files = {}, folder = scratchFolder(), home = homeWithSites() } = {}) {
  const path = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  let deliver;
  const launch = { folder, environment: { ...process.env, SQUIRE_HOME: home }, openings: [] };
  const server = openHost(launch, (event) => deliver(event));
  const host = new HostClient({ call: server.answer, listen: (listener) => (deliver = listener) });
  const services = createServices({ host, startup: await host.call('app.start'), notices: new Notices() });

  const asked = [];
  const answers = [];
  const answer = async (title) => {
    asked.push(title);
    return answers.shift();
  };
  services.pickFile = vi.fn(({ title }) => answer(title));
  services.dialogs.choose = ({ title }) => answer(title);
  services.dialogs.show = (draw) => answer(draw(() => {}).props.title ?? 'Run dialog');

  const timers = vi.spyOn(globalThis, 'setInterval');
  const workbench = createWorkbench(services, new Appearance(services.startup.preferences, () => {}));
  for (const { value } of timers.mock.results) clearInterval(value);
  timers.mockRestore();
  const { workspace, launcher, runs, connections } = workbench;
  onTestFinished(async () => {
    answers.splice(0, Infinity, 'discard');
    await workspace.confirmCloseAll();
    await server.close();
  });
  await connections.refresh();
  await workspace.desk.restore([]);

  const active = () => workspace.active.value;
  const shownChoices = () => vi.waitUntil(() => launcher.choices.value, { timeout: 60_000, interval: 5 });
  return {
    ...workbench,
    ...{ folder, home, path, asked, answers, active, shownChoices },
    read: (name) => readFileSync(path(name), 'utf8'),
    open: (name) => workspace.open(path(name)),
    insert: (line, text) =>
      active().view.dispatch({ changes: { from: active().content.value.line(line).from, insert: text } }),
    cursorText: () => active().lineText(active().cursor.value.line).trim(),
    async connect(name) {
      await shownChoices();
      await launcher.connectTo({ kind: 'saved', name });
    },
    saveAs(name) {
      answers.push(path(name));
      return workspace.saveAs();
    },
    async renameConnection(from, name) {
      const { settings, isDefault } = connections.saved.value.find((one) => one.name === from);
      const entry = { name, settings, isDefault, includeFolders: [], flags: '', passwordSaved: false };
      await host.call('connections.save', { ...entry, replaces: from });
      await connections.refresh();
    },
    /** Gives what the program showed. */
    async run(mode = 'run') {
      await launcher.run(mode);
      return runs.log.entries.value.map(({ text = '' }) => text).join('');
    },
    async itemsOf(report) {
      return (await report.page(0)).items;
    },
    click: (report, item) => workspace.links.open(runs.sourceOf(report), item.source),
  };
}
