import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SqrError } from '../../../engine/base/messages/diagnostic';
import { hidePassword, readPasted } from '../../../engine/databases';
import { fuzz } from '../../support/fuzz';
import { failure } from './support/session';

const folder = resolve('/reports');
const logon = { user: 'ada', password: 's3cret' };
const postgres = { kind: 'postgres', host: 'db', port: 5433, database: 'hr', ...logon };
const sqlServer = { kind: 'mssql', host: 'db', port: 1444, database: 'hr', ...logon };
const URL = 'postgres://ada:s3cret@db:5433/hr';

// prettier-ignore
const understood = [
  [URL, postgres],
  [`  "${URL}"\n`, postgres],
  [`'${URL}';`, postgres],
  [`DATABASE_URL=${URL}`, postgres],
  [`export DATABASE_URL="${URL}"`, postgres],
  [`$env:DB = '${URL}'`, postgres],
  [`url: ${URL}`, postgres],
  [`psql '${URL}'`, postgres],
  ['postgresql+psycopg2://ada:s3cret@db:5433/hr', postgres],
  ['host=db port=5433 dbname=hr user=ada password=s3cret', postgres],
  ["host=db port=5433\ndbname=hr user=ada password='s3cret \\'a;b&c' connect_timeout=5", { ...postgres, password: "s3cret 'a;b&c" }],
  ['Host=db; Port=5433; Database=hr; Username=ada; Password=s3cret', postgres],
  ['spring.datasource.url=jdbc:postgresql://db:5433/hr?user=ada&password=s3cret', postgres],
  ['jdbc:postgresql://db:5433/hr?user=ada&password=s3cret&ssl=true', { ...postgres, tls: 'verify-full' }],
  ['jdbc:sqlserver://db:1444;databaseName=hr;user=ada;password={s3cret;x};encrypt=false;', { ...sqlServer, password: 's3cret;x', encryption: 'off' }],
  ['jdbc:sqlserver://db\\PAY', { kind: 'mssql', host: 'db', instance: 'PAY' }],
  ['Server=tcp:db,1444;Initial Catalog=hr;User ID=ada;Password="s3cret";TrustServerCertificate=True;Connection Timeout=30;', { ...sqlServer, trustServerCertificate: true }],
  ['jdbc:oracle:thin:ada/s3cret@//db:1521/hr', { kind: 'oracle', service: '//db:1521/hr', ...logon }],
  ['jdbc:oracle:thin:@db:1521:HR', { kind: 'oracle', service: '(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=db)(PORT=1521))(CONNECT_DATA=(SID=HR)))' }],
  ['sqlplus ada/s3cret@HR', { kind: 'oracle', service: 'HR', ...logon }],
  ['ada/"s3cret/@"@HR', { kind: 'oracle', service: 'HR', user: 'ada', password: 's3cret/@' }],
  ['db:1521/hr', { kind: 'oracle', service: 'db:1521/hr' }],
  ['(DESCRIPTION=(SID=a))', { kind: 'oracle', service: '(DESCRIPTION=(SID=a))' }],
  ['jdbc:sqlite:pay.db', { kind: 'sqlite', file: resolve('/reports/pay.db') }],
  ['HR/ada/s3cret', { kind: 'odbc', source: 'HR', ...logon }],
  ['DSN=HR;UID=ada;PWD=s3cret', { kind: 'odbc', source: 'HR', ...logon }],
  ['Driver={IBM DB2};Database=hr;UID=ada;PWD=s3cret', { kind: 'odbc', attributes: 'Driver=IBM DB2;Database=hr', ...logon }],
];

test.each(understood)('%j is understood', (text, settings) => {
  expect(readPasted(text, folder)).toEqual(settings);
});

test.each([
  's3cret',
  'my password is s3cret',
  'see the wiki/s3cret page',
  '/home/ada/s3cret.db',
  'https://example.com/s3cret',
  'jdbc:db2://db:50000/hr:user=ada;password=s3cret;',
  'ada:s3cret@db/hr',
  'ada/s3/cret@HR',
  'DSN=HR UID=ada PWD=s3cret',
  'host= password=s3cret',
  'host=db password=s3cret two',
  'host=db password=s3cret sslmdoe=require',
  'Data Source=HR;User Id=ada;Password=s3cret',
  'PGPASSWORD=s3cret psql -h db',
  'postgres://ada@db/hr password=s3cret',
])('%j is refused, with what would be accepted and without its text', (text) => {
  const { diagnostic } = failure(() => readPasted(text, folder));
  expect(diagnostic).toMatchObject({ code: 11180, hint: expect.stringContaining('user/password@service') });
  expect(diagnostic.text).not.toContain('s3cret');
});

test('whatever stands round a named password, it reaches no other field', () => {
  const starts = ['', 'host=db ', 'DSN=a;', 'DSN=a ', 'Server=a;Database=b;', 'X=', 'jdbc:sqlserver://db;', 'ada@'];
  const noise = fc.stringOf(fc.constantFrom(...'a/@:"\'{};=?& '), { maxLength: 3 });
  const secret = fc.constantFrom('password=s3cret', 'PWD=s3cret', 'postgres://ada:s3cret@db');
  fuzz(fc.tuple(fc.constantFrom(...starts), noise, secret, noise), (parts) => {
    try {
      const { password, ...saved } = readPasted(parts.join(''), folder);
      expect(JSON.stringify(saved)).not.toContain('s3cret');
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
    }
  });
});

test.each(understood.map(([text]) => text))('%j on a command line is shown without its password', (text) => {
  expect(hidePassword(text)).not.toContain('s3cret');
});
