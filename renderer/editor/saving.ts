import type { SaveOutcome, Stamp, TextFormat, Unwritable } from '../../main/host/contract/documents';
import type { Services } from '../services/services';
import { extensionOf, folderOf } from '../ui/paths';
import type { OpenDocument } from './open-document';

export function encodingName({ encoding, bom }: TextFormat): string {
  return encoding.toUpperCase().replace('WINDOWS', 'Windows') + (bom ? ' with BOM' : '');
}

function agreesToDamage({ dialogs }: Services, document: OpenDocument): Promise<boolean> {
  const text = `Some of the file’s bytes are not ${encodingName(document.format.value)}. Saving replaces them with the characters that the editor shows.`;
  return dialogs.confirm(`Save ${document.name.value} as it is shown?`, 'Save anyway', text);
}

function agreesToOverwrite({ dialogs }: Services, document: OpenDocument): Promise<boolean> {
  const text = 'Another program has saved it since you opened it. Saving now replaces that version with yours.';
  return dialogs.confirm(`${document.name.value} has changed on disk`, 'Overwrite', text);
}

async function agreesToUtf8({ dialogs }: Services, found: SaveOutcome & Unwritable): Promise<boolean> {
  const { format, declared } = found;
  const remark = declared ? ' The ini file declares this encoding.' : '';
  const code = (found.character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const choice = await dialogs.choose({
    title: `“${found.character}” cannot be saved in ${encodingName(format)}`,
    text: `The character U+${code} on line ${found.line}, column ${found.column} would be lost, so nothing has been saved.${remark}`,
    choices: declared || format.encoding === 'utf-8' ? [] : [{ id: 'convert', title: 'Save as UTF-8' }],
  });
  return choice === 'convert';
}

/** A new program and a sample's copy start in the open folder. A name with no extension gets the filter's first. */
export function askWhereToSave(
  services: Services,
  document: OpenDocument,
  openFolder: string | undefined,
): Promise<string | undefined> {
  const { untitled, bundled } = document.origin.value;
  const path = document.path.value;
  const usersFolder = openFolder === folderOf(services.startup.sampleLoader) ? undefined : openFolder;
  const extensions = [...new Set([extensionOf(path) || 'sqr', 'sqr', 'sqc'])];
  return services.pickFile({
    mode: 'save',
    title: bundled ? 'Save a copy of the sample' : 'Save as',
    folder: untitled || bundled ? usersFolder : folderOf(path),
    name: document.name.value,
    filter: document.isSqr ? { name: 'SQR source', extensions } : undefined,
  });
}

/** Before documents are closed. Undefined if the user cancels. */
export async function askWhetherToSave(
  { dialogs }: Services,
  documents: readonly OpenDocument[],
): Promise<'save' | 'discard' | undefined> {
  const names = documents.filter(({ modified }) => modified.value).map(({ name }) => name.value);
  if (names.length === 0) return 'discard';
  return dialogs.choose({
    title: `Save your changes to ${names.length === 1 ? names[0] : `${names.length} files`}?`,
    text: `${names.length === 1 ? 'They' : `The changes to ${names.join(', ')}`} will be lost if you do not.`,
    choices: [
      { id: 'discard', title: 'Don’t save' },
      { id: 'save', title: 'Save', look: 'primary' },
    ],
  });
}

/** Writes a document to `path`, asking whenever something would be lost. False if the user chose not to. */
export async function writeDocument(services: Services, document: OpenDocument, path: string): Promise<boolean> {
  const origin = document.origin.value;
  const inPlace = path === document.path.value;
  if (inPlace && !origin.faithful && !(await agreesToDamage(services, document))) return false;
  const content = document.content.value;
  let format = document.format.value;
  let stamp: Stamp | undefined = inPlace ? origin.stamp : undefined;
  for (;;) {
    const request = { path, text: content.toString(), format, stamp, from: document.path.value };
    const outcome: SaveOutcome = await services.host.call('documents.save', request);
    if (outcome.kind === 'unwritable') {
      document.reveal(outcome);
      if (!(await agreesToUtf8(services, outcome))) return false;
      format = { ...format, encoding: 'utf-8', bom: false };
    } else if (outcome.kind === 'changed-on-disk') {
      if (!(await agreesToOverwrite(services, document))) return false;
      stamp = outcome.stamp;
    } else {
      document.settle(content, outcome.format, {
        stamp: outcome.stamp,
        faithful: true,
        bundled: false,
        untitled: false,
      });
      return true;
    }
  }
}
