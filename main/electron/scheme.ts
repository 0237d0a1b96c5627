import { findResource } from '../host/window-files';
import type { Electron } from './electron';

const SCHEME = 'squire';
export const WINDOW_ADDRESS = `${SCHEME}://window/`;

/** A scheme of our own, since a `file:` page could read every file of the user's. */
export function registerScheme({ protocol }: Electron): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveSite({ protocol, session }: Electron): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const resource = url.startsWith(WINDOW_ADDRESS) ? await findResource(new URL(url).pathname) : undefined;
    return resource ? new Response(resource.body, { headers: resource.headers }) : new Response('', { status: 404 });
  });
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
}
