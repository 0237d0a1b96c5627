import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { assetPath, builtPath } from '../../engine/base';

export interface Resource {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export const safeHeaders = {
  'cache-control': 'no-store',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

const files = new Map([
  ['/window.js', { type: 'text/javascript', path: () => builtPath('renderer', 'window.js') }],
  ['/window.css', { type: 'text/css', path: () => builtPath('renderer', 'window.css') }],
  ['/icon.svg', { type: 'image/svg+xml', path: () => assetPath('icons', 'icon.svg') }],
]);

/** The few files that make up the window, for either transport. `query` is added to the page's links. */
export async function findResource(pathname: string, query: string = ''): Promise<Resource | undefined> {
  if (pathname === '/') return page(query);
  const file = files.get(pathname);
  if (!file) return undefined;
  const headers = { ...safeHeaders, 'content-type': `${file.type}; charset=utf-8` };
  return { headers, body: await readFile(file.path(), 'utf8') };
}

function page(query: string): Resource {
  // The editor makes its style sheets at run time.
  const nonce = randomBytes(16).toString('hex');
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    'font-src data:',
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  const body = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Squire</title>
<link rel="icon" href="icon.svg${query}">
<link rel="stylesheet" href="window.css${query}" nonce="${nonce}">
<script defer src="window.js${query}"></script>
<body></body>
</html>
`;
  return {
    headers: {
      ...safeHeaders,
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policy.join('; '),
    },
    body,
  };
}
