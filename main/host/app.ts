import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { assetPath, isSameFile } from '../../engine/base';
import { samples } from '../../engine/jobs';
import { version } from '../../package.json';
import type { appRequests } from './contract/app';
import type { Handlers } from './contract/request';
import type { Session } from './session';

const MAX_RECENT_FILES = 10;

export function appService(session: Session): Handlers<typeof appRequests> {
  const { settings, desktop } = session;
  const recent = (): string[] => settings.current.recent.filter((file) => existsSync(file));
  return {
    'app.start': () => {
      const { preferences } = settings.current;
      desktop?.setTheme(preferences.theme);
      return {
        version,
        desktop: desktop !== undefined,
        systemFileDialogs: desktop !== undefined && session.environment.SQUIRE_FILE_DIALOGS !== 'own',
        // A file manager starts the application in no useful place.
        folder: desktop ? homedir() : session.folder,
        preferences,
        recent: recent(),
        desk: settings.current.desk,
        samples: samples(),
        sampleLoader: assetPath('samples', 'loadall.sqr'),
        openings: session.openings.map((opening) => session.programs.admit(opening)),
      };
    },
    'app.prefer': (changes) => {
      settings.change(({ preferences }) => ({ preferences: { ...preferences, ...changes } }));
      if (changes.theme) desktop?.setTheme(changes.theme);
    },
    'app.keepDesk': (desk) => {
      session.programs.noteDesk(desk);
      settings.change(() => ({ desk }));
    },
    'app.noteRecent': ({ file }) => {
      settings.change((old) => {
        const others = old.recent.filter((one) => !isSameFile(one, file));
        return { recent: [file, ...others].slice(0, MAX_RECENT_FILES) };
      });
      desktop?.noteRecent(file);
      return recent();
    },
    'app.setMenus': (menus) => desktop?.setMenus(menus),
    'app.showContextMenu': (menu) => desktop?.showContextMenu(menu),
    'app.ready': () => desktop?.pageIsReady(),
    'app.close': () => desktop?.close(),
  };
}
