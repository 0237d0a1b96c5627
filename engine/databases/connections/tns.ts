import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../base/environment';
import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { loadPackage } from '../../base/package';

/** The driver's thin mode looks only in TNS_ADMIN, while Oracle's own clients also look in ORACLE_HOME. */
export function tnsFolder(environment: Environment, configFolder?: string): string | undefined {
  const named = configFolder || environment.TNS_ADMIN;
  if (named || !environment.ORACLE_HOME) return named;
  const usual = join(environment.ORACLE_HOME, 'network', 'admin');
  return existsSync(usual) ? usual : undefined;
}

/** The aliases in tnsnames.ora; none when there is no such file. */
export async function listTnsAliases(environment: Environment, configFolder?: string): Promise<string[]> {
  const folder = tnsFolder(environment, configFolder);
  if (!folder || !existsSync(join(folder, 'tnsnames.ora'))) return [];
  try {
    return (await loadPackage<typeof import('oracledb')>('oracledb').getNetworkServiceNames(folder)).sort();
  } catch (error) {
    throw new SqrError(connectionMessages.badTnsFile(folder, (error as Error).message));
  }
}
