import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SqrError } from '../../../engine/base/messages/diagnostic';
import { hidePassword, parseConnection, portOf, resolveConnection } from '../../../engine/databases';
import { connectionString } from '../../../engine/databases/odbc/connection';
import { fuzz } from '../../support/fuzz';
import { scratchFolder } from '../../support/tools';
import { failure } from './support/session';

const folder = resolve('/reports');
const logon = { user: 'ada', password: 's3cret' };

describe('connectivity strings', () => {
  // prettier-ignore
  it.each([
    ['sqlite:pay.db', { kind: 'sqlite', file: join(folder, 'pay.db') }, 'sqlite:pay.db'],
    ['SQLite:///data/a@b.db', { kind: 'sqlite', file: resolve('/data/a@b.db') }, 'SQLite:///data/a@b.db'],
    ['sqlite::memory:', { kind: 'sqlite', file: ':memory:' }, 'sqlite::memory:'],
    ['ada/s3cret@HR', { kind: 'oracle', service: 'HR', ...logon }, 'ada/***@HR'],
    ['ada/s3cret@//db:1521/hr', { kind: 'oracle', service: '//db:1521/hr', ...logon }, 'ada/***@//db:1521/hr'],
    ['ada/s3cret@tcps://db/hr', { kind: 'oracle', service: 'tcps://db/hr', ...logon }, 'ada/***@tcps://db/hr'],
    ['ada/"s3/c@ret"@HR', { kind: 'oracle', service: 'HR', user: 'ada', password: 's3/c@ret' }, 'ada/***@HR'],
    ['ada/s3@cret@HR', { kind: 'oracle', service: 'HR', user: 'ada', password: 's3@cret' }, 'ada/***@HR'],
    ['ada/s3cret@(DESCRIPTION=(SID=a))', { kind: 'oracle', service: '(DESCRIPTION=(SID=a))', ...logon }, 'ada/***@(DESCRIPTION=(SID=a))'],
    ['/@wallet', { kind: 'oracle', service: 'wallet' }, '/@wallet'],
    ['ada/s3cret', { kind: 'oracle', service: '', ...logon }, 'ada/***'],
    ['oracle://ada:s3cret@db:2484/hr?protocol=tcps&walletFolder=w&walletPassword=s3cret',
      { kind: 'oracle', service: 'tcps://db:2484/hr', walletFolder: join(folder, 'w'), walletPassword: 's3cret', ...logon },
      'oracle://ada:***@db:2484/hr?protocol=tcps&walletFolder=w&walletPassword=***'],
    ['HR/ada/s3cret', { kind: 'odbc', source: 'HR', ...logon }, 'HR/ada/***'],
    ['HR/ada/s3@c/r=et', { kind: 'odbc', source: 'HR', user: 'ada', password: 's3@c/r=et' }, 'HR/ada/***'],
    ['HR//', { kind: 'odbc', source: 'HR' }, 'HR//'],
    ['odbc:HR', { kind: 'odbc', source: 'HR' }, 'odbc:HR'],
    ['odbc:HR/ada/s3cret', { kind: 'odbc', source: 'HR', ...logon }, 'odbc:HR/ada/***'],
    ['DSN=HR;UID=ada;PWD=s3cret', { kind: 'odbc', source: 'HR', ...logon }, 'DSN=HR;UID=ada;PWD=***'],
    ['odbc:Driver={IBM DB2};uid=ada;Pwd={s3;c}}ret};dialect=db2;',
      { kind: 'odbc', attributes: 'Driver=IBM DB2', user: 'ada', password: 's3;c}ret', dialect: 'db2' },
      'odbc:Driver={IBM DB2};uid=ada;Pwd=***;dialect=db2;'],
    ['postgres://ada:s3cret@db:5433/hr?sslmode=require', { kind: 'postgres', host: 'db', port: 5433, database: 'hr', tls: 'require', ...logon }, 'postgres://ada:***@db:5433/hr?sslmode=require'],
    ['postgresql://ada:s3%40c/r#e@t@[::1]/hr', { kind: 'postgres', host: '::1', database: 'hr', user: 'ada', password: 's3@c/r#e@t' }, 'postgresql://ada:***@[::1]/hr'],
    ['postgres://ada@corp:s3cret@db/hr', { kind: 'postgres', host: 'db', database: 'hr', user: 'ada@corp', password: 's3cret' }, 'postgres://ada@corp:***@db/hr'],
    ['postgres://ada@db:5433/hr', { kind: 'postgres', host: 'db', port: 5433, database: 'hr', user: 'ada' }, 'postgres://ada@db:5433/hr'],
    ['postgres:///hr?host=/run/pg&user=ada&password=s3cret', { kind: 'postgres', host: '/run/pg', database: 'hr', ...logon }, 'postgres:///hr?host=/run/pg&user=ada&password=***'],
    ['mssql://ada:s3cret@db\\PAY/hr?encrypt=false&trustServerCertificate=true&domain=HQ',
      { kind: 'mssql', host: 'db', instance: 'PAY', database: 'hr', encryption: 'off', trustServerCertificate: true, domain: 'HQ', ...logon },
      'mssql://ada:***@db\\PAY/hr?encrypt=false&trustServerCertificate=true&domain=HQ'],
    ['sqlserver://db,1444', { kind: 'mssql', host: 'db', port: 1444 }, 'sqlserver://db,1444'],
  ])('reads and hides %s', (text, settings, shown) => {
    expect(parseConnection(text, folder)).toEqual(settings);
    expect(hidePassword(text)).toBe(shown);
  });

  it.each([
    ['sqlite:', 'names no file'],
    ['ada/s3cret@', 'no database follows'],
    ['mysql://ada:s3cret@db', 'not a known kind'],
    ['postgres://ada:s3cret@db:70000', 'port is not a number'],
    ['postgres://ada:s3cret/hr', 'port is not a number'],
    ['postgres://ada:s3cret@db?sslmode=maybe', 'sslmode must be one of'],
    ['postgres://ada:s3cret@db?sslmdoe=require', 'dbname, sslmode, sslrootcert'],
    ['mssql://ada:s3cret@/hr', 'names no host'],
    ['odbc:PWD=s3cret;;nonsense', 'keyword=value'],
  ])('refuses %s', (text, cause) => {
    const { message } = failure(() => parseConnection(text, folder));
    expect(message).toContain(cause);
    expect(message).not.toContain('s3cret');
  });

  it('never shows what it takes for a password', () => {
    const starts = [
      'ada/',
      'HR/ada/',
      'odbc:HR/ada/',
      'odbc://HR/ada/',
      'postgres://ada:',
      'mssql://db?password=',
      'DSN=HR;PWD=',
      'odbc:PWD={',
    ];
    const noise = fc.stringOf(fc.constantFrom(...'a/@:"{};=?&%\\ '), { maxLength: 4 });
    fuzz(
      fc.tuple(fc.constantFrom(...starts), noise, noise, fc.constantFrom('', '@db', '@db/hr', '}')),
      ([start, before, after, end]) => {
        const text = `${start}${before}s3cret${after}${end}`;
        try {
          if (parseConnection(text, folder).password?.includes('s3cret'))
            expect(hidePassword(text)).not.toContain('s3cret');
        } catch (error) {
          if (!(error instanceof SqrError)) throw error;
          expect(error.message).not.toContain('s3cret');
        }
      },
    );
  });

  it('keeps a password from adding ODBC attributes', () => {
    expect(connectionString({ source: 'HR', user: 'ada', password: 'a};Server=b', attributes: 'App=x' })).toBe(
      'DSN=HR;UID=ada;PWD={a}};Server=b};App=x',
    );
  });

  it('names the port of each database', () => {
    const texts = ['sqlite:a', 'postgres://a', 'a/b@c', 'mssql://a', 'odbc:a', 'odbc:DSN=a;dialect=informix'];
    expect(texts.map((text) => portOf(parseConnection(text, folder)))).toEqual([
      'SQLITE',
      'POSTGRESQL',
      'ORACLE',
      'ODBC',
      'ODBC',
      'INFORMIX',
    ]);
  });
});

describe('with no saved connections', () => {
  const resolved = (text, environment, more) =>
    resolveConnection(text, { SQUIRE_HOME: scratchFolder(), ...environment }, folder, more);

  it.each([undefined, '', '/', 'ada/s3cret'])('takes %s for the sample database, and says so', (text) => {
    expect(resolved(text)).toMatchObject({
      settings: { kind: 'sqlite', sample: true },
      notice: expect.stringContaining('sample'),
    });
  });

  it.each([
    [{ TWO_TASK: 'HR', ORACLE_SID: 'X' }, 'HR'],
    [{ LOCAL: 'HR' }, 'HR'],
    [{ ORACLE_SID: 'X' }, ''],
  ])('takes user/password for Oracle under %o', (environment, service) => {
    expect(resolved('ada/s3cret', environment)).toEqual({ settings: { kind: 'oracle', service, ...logon } });
  });

  it('takes -V for the data source', () => {
    expect(resolved('ada/s3cret', {}, { server: 'SYB' }).settings).toEqual({ kind: 'odbc', source: 'SYB', ...logon });
  });

  it("asks for Oracle's password", () => expect(resolved('ada@HR').needsPassword).toBe(true));

  it('never falls back from a name', () => expect(failure(() => resolved('payroll')).diagnostic.code).toBe(10720));
});
