// Every field but the password's is written to a file, so none of them may hold one.
import type { ConnectionSettings } from '../connection-settings';

/** `password=...`, or a URL's `user:password@`. */
const NAMED_PASSWORD = /(?:pwd|passw|secret|token)\w*\s*=|:\/\/[^/\s]*:\S*@/i;
/** `user/password@` or `user:password@`. */
const LOGON = /[/:].*@/;
const ADDRESSES = ['service', 'host', 'instance', 'database', 'domain', 'source'];

export function holdsPassword(text: string): boolean {
  return NAMED_PASSWORD.test(text);
}

function fieldHoldsPassword(kind: ConnectionSettings['kind'], field: string, text: string): boolean {
  if (holdsPassword(text)) return true;
  // A Kerberos name on PostgreSQL may hold a slash.
  if (field === 'user') return kind === 'postgres' ? /:.*@/.test(text) : /[/:]/.test(text);
  if (field === 'source' && /\/.*\/./.test(text)) return true;
  return ADDRESSES.includes(field) && LOGON.test(text);
}

/** The name of a field that seems to hold a password, and is not meant to. */
export function fieldWithPassword(settings: ConnectionSettings): string | undefined {
  const others = Object.entries(settings).filter(([field]) => field !== 'password' && field !== 'walletPassword');
  return others.find(([field, value]) => fieldHoldsPassword(settings.kind, field, String(value ?? '')))?.[0];
}
