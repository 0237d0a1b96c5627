import { join } from 'node:path';
import { applicationMessages, DamagedFileError, realPath, StoredFile, type Message } from '../../engine/base';
import { describeFailure } from './failure';
import { settingsFormat, type ProgramSettings, type WindowSettings } from './settings-format';

const MAX_REMEMBERED_PROGRAMS = 2000;

/** The window's settings. A file that cannot be used never stops the work: changes then last until the window closes. */
export class SettingsStore {
  private readonly file: StoredFile<WindowSettings>;
  private content: WindowSettings;
  private failing = false;

  constructor(
    home: string,
    private readonly warn: (warning: Message) => void,
  ) {
    const path = join(home, 'settings.json');
    const format = settingsFormat(path);
    this.file = new StoredFile(path, format);
    this.content = format.empty;
    this.refresh();
  }

  /** Takes in what other windows have changed. */
  refresh(): void {
    if (this.failing) return;
    try {
      this.load();
    } catch (error) {
      this.warn(describeFailure(error));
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
  program(file: string, { reports }: WindowSettings = this.content): ProgramSettings {
    return reports[file] ?? reports[realPath(file)] ?? {};
  }

  /** A program with nothing to remember is forgotten. */
  changeProgram(file: string, edit: (settings: ProgramSettings) => ProgramSettings): void {
    const real = realPath(file);
    this.change((settings) => {
      const old = this.program(file, settings);
      const changed = { ...old, ...edit(old) };
      const programs = Object.entries(settings.reports).filter(([path]) => path !== file && path !== real);
      if (changed.choices || changed.trust?.length) programs.push([real, changed]);
      return { reports: Object.fromEntries(programs.slice(-MAX_REMEMBERED_PROGRAMS)) };
    });
  }

  changeEveryProgram(edit: (settings: ProgramSettings) => ProgramSettings): void {
    this.change(({ reports }) => {
      const programs = Object.entries(reports).map(([path, old]) => [path, { ...old, ...edit(old) }]);
      return { reports: Object.fromEntries(programs) };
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
