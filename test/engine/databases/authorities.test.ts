import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import * as tedious from 'tedious';
import { expect, onTestFinished, test } from 'vitest';
import { logonHint } from '../../../engine/base/messages/database-hints';
import { parseConnection } from '../../../engine/databases';
import { configuration, logOn } from '../../../engine/databases/sql-server/logon';
import { scratchFolder, systemTool } from '../../support/tools';

const openssl = systemTool('openssl', 'openssl');

test.skipIf(!openssl).each([
  ['no authority of ours', '', undefined, false],
  ['a file in the connectivity', '&sslrootcert=server.crt', undefined, true],
  ['NODE_EXTRA_CA_CERTS', '', 'NODE_EXTRA_CA_CERTS', true],
  ["the system's bundle", '', 'SSL_CERT_FILE', true],
])("SQL Server's certificate, with %s", async (_, option, variable, isTrusted) => {
  const folder = scratchFolder();
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout server.key -out server.crt';
  execFileSync(openssl, request.split(' '), { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['server.key', 'server.crt'].map((name) => readFileSync(join(folder, name)));
  let hasSpoken = false;
  const server = createServer({ key, cert }, (socket) =>
    socket.on('error', () => {}).once('data', () => ((hasSpoken = true), socket.destroy())),
  );
  await once(server.listen(0, 'localhost'), 'listening');
  onTestFinished(() => server.close());

  const settings = parseConnection(
    `mssql://sa:secret@localhost:${server.address().port}/hr?encrypt=strict${option}`,
    folder,
  );
  const environment = variable ? { [variable]: join(folder, 'server.crt') } : {};
  const { message } = await logOn(tedious, configuration(settings, { flags: {}, environment })).catch((error) => error);
  expect([hasSpoken, logonHint('mssql', message).includes('sslrootcert')]).toEqual([isTrusted, !isTrusted]);
});

test.each(['mssql', 'postgres'])("a certificate that Electron's TLS refuses has a hint on %s", (kind) => {
  expect(logonHint(kind, 'error:1000012e:SSL routines:OPENSSL_internal:KEY_USAGE_BIT_INCORRECT')).toContain(
    'digitalSignature',
  );
});
