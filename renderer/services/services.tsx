import type { Startup } from '../../main/host/contract/app';
import type { FilePick } from '../../main/host/contract/files';
import type { HostClient } from '../host/client';
import { dropRepeatedAnswers } from '../ui/gestures';
import { folderOf } from '../ui/paths';
import { Dialogs } from './dialogs';
import { FilePicker, type FileCheck } from './file-picker';
import type { Notices } from './notices';
import { pickOnDesktop } from './save-target';

/** What every part of the window may use. */
export interface Services {
  readonly host: HostClient;
  readonly startup: Startup;
  readonly dialogs: Dialogs;
  readonly notices: Notices;
  /**
   * The system's dialog on the desktop, ours in a browser. For saving, both add the filter's first extension to a name
   * that has none, and then ask before a file is replaced. Ours stays open with what `check` throws.
   */
  pickFile(pick: FilePick, check?: FileCheck): Promise<string | undefined>;
  /** The content security policy allows only those `<style>` elements that carry it. */
  readonly styleNonce: string;
}

export function createServices(given: Pick<Services, 'host' | 'startup' | 'notices'>): Services {
  const { host, startup } = given;
  const dialogs = new Dialogs();
  dropRepeatedAnswers();
  let lastFolder = startup.folder;

  async function pickFile(wanted: FilePick, check?: FileCheck): Promise<string | undefined> {
    const pick = { ...wanted, folder: wanted.folder ?? lastFolder };
    const path = startup.systemFileDialogs
      ? await pickOnDesktop(host, dialogs, pick)
      : await dialogs.show<string>((close) => (
          <FilePicker host={host} dialogs={dialogs} pick={pick} check={check} close={close} />
        ));
    if (path) lastFolder = pick.mode === 'folder' ? path : folderOf(path);
    return path;
  }

  const styleNonce = document.querySelector<HTMLElement>('link[nonce]')?.nonce ?? '';
  return { ...given, dialogs, pickFile, styleNonce };
}
