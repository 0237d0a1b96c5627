import { CONNECT_TIMEOUT_SECONDS } from '../bridge/driver';
import type { OdbcSettings } from '../connection-settings';
import { formatAttributes, type Attribute } from '../connections/odbc-attributes';
import { HandleType, OdbcApi, TERMINATED, wideText, type FunctionName, type Handle } from './api';

const Setting = { autocommit: 102, loginTimeout: 103, version: 200, dead: 1209 } as const;
export const Info = { databaseName: 16, product: 17, transactions: 46, userName: 47 } as const;
const ODBC_3 = 3;
const NO_PROMPT = 0;
const INFO_BYTES = 512;

export function connectionString({ source, user, password, attributes }: OdbcSettings): string {
  const named = Object.entries({ DSN: source, UID: user, PWD: password }).filter(([, value]) => value) as Attribute[];
  return [formatAttributes(named), attributes].filter(Boolean).join(';');
}

export class OdbcConnection {
  readonly api = new OdbcApi();
  readonly handle: Handle;
  private readonly environment: Handle;
  /** Files and spreadsheets have none. */
  hasTransactions = false;

  constructor() {
    const { api } = this;
    this.environment = api.allocate(HandleType.environment, null);
    api.checked(
      HandleType.environment,
      this.environment,
      api.functions.SQLSetEnvAttr(this.environment, Setting.version, ODBC_3, 0),
    );
    this.handle = api.allocate(HandleType.connection, this.environment);
  }

  async logOn(settings: OdbcSettings): Promise<void> {
    this.api.functions.SQLSetConnectAttrW(this.handle, Setting.loginTimeout, CONNECT_TIMEOUT_SECONDS, 0);
    await this.run(
      'SQLDriverConnectW',
      this.handle,
      null,
      connectionString(settings),
      TERMINATED,
      null,
      0,
      null,
      NO_PROMPT,
    );
    this.hasTransactions = this.infoBytes(Info.transactions).readUInt16LE(0) !== 0;
    await this.setAutocommit(false);
  }

  info(item: number): string {
    return wideText(this.infoBytes(item));
  }

  isDead(): boolean {
    const dead = [0];
    this.api.functions.SQLGetConnectAttrW(this.handle, Setting.dead, dead, 0, null);
    return dead[0] === 1;
  }

  async setAutocommit(on: boolean): Promise<void> {
    if (this.hasTransactions) await this.run('SQLSetConnectAttrW', this.handle, Setting.autocommit, Number(on), 0);
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    if (this.hasTransactions)
      await this.run('SQLEndTran', HandleType.connection, this.handle, how === 'commit' ? 0 : 1);
  }

  /** Some drivers commit when they disconnect. */
  async close(): Promise<void> {
    await this.end('rollback');
    await this.run('SQLDisconnect', this.handle);
    this.api.functions.SQLFreeHandle(HandleType.connection, this.handle);
    this.api.functions.SQLFreeHandle(HandleType.environment, this.environment);
  }

  private infoBytes(item: number): Buffer {
    const buffer = Buffer.alloc(INFO_BYTES);
    this.api.checked(
      HandleType.connection,
      this.handle,
      this.api.functions.SQLGetInfoW(this.handle, item, buffer, INFO_BYTES, [0]),
    );
    return buffer;
  }

  private async run(name: FunctionName, ...parameters: unknown[]): Promise<void> {
    this.api.checked(HandleType.connection, this.handle, await this.api.inBackground(name, ...parameters));
  }
}
