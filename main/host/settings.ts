import { join } from 'node:path';
import * as z from 'zod/mini';
import { applicationMessages, DamagedFileError, realPath, StoredFile, type Message } from '../../engine/base';
import { preferences } from './contract/app';
import { absolutePath } from './contract/request';
import { runChoices } from './contract/runs';
import { describeFailure, describeIssues } from './failure';

const MAX_REMEMBERED_REPORTS = 2000;

const reportSettings = z.object({ choices: z.optional(runChoices), trusted: z.optional(z.array(z.string())) });
type ReportSettings = z.infer<typeof reportSettings>;

const windowSettings = z.object({
  preferences,
  recent: z.array(absolutePath),
  /** By program, the latest last. */
  reports: z.record(absolutePath, reportSettings),
});
export type WindowSettings = z.infer<typeof windowSettings>;

const defaults: WindowSettings = { preferences: { theme: 'system', dividers: {} }, recent: [], reports: {} };

function parse(stored: Readonly<Record<string, unknown>>): WindowSettings {
  const parsed = windowSettings.safeParse({ ...defaults, ...stored });
  if (!parsed.success) throw new Error(describeIssues(parsed.error));
  return parsed.data;
}

/** The window's settings. A file that cannot be used never stops the work: changes then last until the window closes. */
export class SettingsStore {
  private readonly file: StoredFile<WindowSettings>;
  private content = defaults;
  private failing = false;

  constructor(
    home: string,
    private readonly warn: (warning: Message) => void,
  ) {
    this.file = new StoredFile(join(home, 'settings.json'), { version: 1, empty: defaults, parse });
    try {
      this.load();
    } catch (error) {
      warn(describeFailure(error));
      this.failing = true;
    }
  }

  get current(): WindowSettings {
    return this.content;
  }

  change(edit: (settings: WindowSettings) => Partial<WindowSettings>): void {
    const apply = (settings: WindowSettings): WindowSettings => ({ ...settings, ...edit(settings) });
    try {
      this.content = this.file.update(apply);
    } catch (error) {
      this.content = apply(this.content);
      if (!this.failing) this.warn(describeFailure(error));
      this.failing = true;
    }
  }

  /** A program is remembered by its real path. Older releases stored the path by which it was opened. */
  report(file: string, { reports }: WindowSettings = this.content): ReportSettings {
    return reports[file] ?? reports[realPath(file)] ?? {};
  }

  changeReport(file: string, edit: (settings: ReportSettings) => ReportSettings): void {
    const real = realPath(file);
    this.change((settings) => {
      const old = this.report(file, settings);
      const others = Object.entries(settings.reports).filter(([path]) => path !== file && path !== real);
      const kept = Object.fromEntries(others.slice(1 - MAX_REMEMBERED_REPORTS));
      return { reports: { ...kept, [real]: { ...old, ...edit(old) } } };
    });
  }

  private load(): void {
    try {
      this.content = this.file.read();
    } catch (error) {
      if (!(error instanceof DamagedFileError)) throw error;
      this.warn(applicationMessages.settingsSetAside(this.file.setAside()));
    }
  }
}
