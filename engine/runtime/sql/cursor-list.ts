import type { SqlSite } from './site';

/** What -S shows at the end of a run. */
export function listCursors(sites: readonly SqlSite[]): string {
  const used = sites.filter((site) => site.tallies.total('executions') > 0);
  if (used.length === 0) return 'No cursors defined.\n';
  const describe = ({ text, compiles, tallies }: SqlSite, index: number): string =>
    `\nCursor #${index + 1}:\n  SQL = ${text}\n  Compiles = ${compiles}\n  Executes = ${tallies.total('executions')}\n  Rows = ${tallies.total('rows')}\n`;
  return `Cursor Status:\n${used.map(describe).join('')}\n`;
}
