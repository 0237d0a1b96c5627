import type { ReadonlySignal } from '@preact/signals';
import type { HostClient } from '../host/client';
import type { OpenDocument } from './open-document';

const WATCH_MILLISECONDS = 2000;

async function lookAt(host: HostClient, documents: readonly OpenDocument[]): Promise<void> {
  const asked = documents.map((document) => ({ document, path: document.path.value, origin: document.origin.value }));
  const stamps = await host.call(
    'documents.stamps',
    asked.map(({ path }) => path),
  );
  for (const [index, { document, path, origin }] of asked.entries()) {
    const stamp = stamps[index] ?? null;
    const isClean = (): boolean => !document.modified.value;
    const content =
      stamp !== null && stamp !== origin.stamp && isClean()
        ? await host.call('documents.read', { path }).catch(() => undefined)
        : undefined;
    // A save in the meantime makes this news old.
    if (document.origin.value !== origin) continue;
    if (content && isClean()) document.reload(content);
    else document.diskStamp.value = stamp;
  }
}

/**
 * Notices files that other programs change. One with no unsaved edits is read again; for the others the user decides.
 * It asks rather than waits for the system to tell, which network drives do not. Returns the way to look at once.
 */
export function watchDisk(host: HostClient, documents: ReadonlySignal<readonly OpenDocument[]>): () => Promise<void> {
  let looking = false;
  async function look(): Promise<void> {
    const files = documents.peek().filter(({ untitled }) => !untitled.peek());
    // The window itself says when the host is gone.
    if (files.length > 0) await lookAt(host, files).catch(() => undefined);
  }
  async function lookIfIdle(): Promise<void> {
    if (looking || document.hidden) return;
    looking = true;
    await look();
    looking = false;
  }
  setInterval(lookIfIdle, WATCH_MILLISECONDS);
  window.addEventListener('focus', lookIfIdle);
  return look;
}
