/** The next step to take, by database. The first entry that matches the driver's code or text wins. */
type Hints = readonly (readonly [RegExp, string])[];

const PASSWORD = 'Check the user name and the password.';
const THICK = "This needs Oracle's client libraries: name their folder in the connection, or in SQUIRE_ORACLE_CLIENT.";

const keyUsage: Hints[number] = [
  /KEY_USAGE_BIT_INCORRECT/,
  'The desktop window refuses a certificate that lacks the key usage digitalSignature. Give the server one that has it, or run the program with the sqr command.',
];

const network: Hints = [
  [/ENOTFOUND|EAI_AGAIN/, 'Check the spelling of the host name.'],
  [/ECONNREFUSED/, 'Check the host and the port, and that the server is running.'],
  [
    /ETIME|EHOSTUNREACH|ENETUNREACH|timeout|timed out/i,
    'Check the host and the port, and any VPN or firewall between.',
  ],
];

const logonHints: Readonly<Record<string, Hints>> = {
  sqlite: [
    [
      /GLIBC(XX)?_/,
      "SQLite's ready-made module needs glibc 2.29 and the libstdc++ of GCC 9. Other databases work without it. " +
        'docs/installing.md says how to build it for this system.',
    ],
    [
      /sample\.db: .*(not a database|malformed)/,
      'To have the sample database made anew, delete this file, or choose Load sample database in the window.',
    ],
    [/not a database|malformed/, 'Name a SQLite database file.'],
    [/locked/, 'Another program is changing this file. Run again when it has finished.'],
    [/./, 'Check that the folder exists, and that you may read and write in it.'],
  ],
  postgres: [
    [/28P01|password/i, PASSWORD],
    [/3D000/, 'Check the name of the database.'],
    [/28000/, "Check the user name, and that the server's pg_hba.conf admits this user from this machine."],
    [/57P03|53300/, 'The server takes no connections now. Try again later.'],
    keyUsage,
    [/certificate|CERT/, 'Name the authority that signed it with sslrootcert=FILE, or choose sslmode=require.'],
    [/support SSL/, 'Turn TLS on at the server, or choose sslmode=prefer.'],
    [/ENOENT/, 'Check the path, and that the server is running.'],
    ...network,
  ],
  mssql: [
    [/Cannot open database/i, 'Check the name of the database, and that this user may open it.'],
    [/ELOGIN/, `${PASSWORD} For a Windows account, give its domain too.`],
    [
      /EINSTLOOKUP/,
      'Start SQL Server Browser on the server (UDP port 1434), or give the port in place of the instance.',
    ],
    keyUsage,
    [
      /certificate/i,
      'Name the authority that signed it with sslrootcert=FILE or, if you know this server, choose to trust its certificate (trustServerCertificate=true).',
    ],
    [/requires encryption/i, 'Turn encryption on for this connection.'],
    ...network,
  ],
  oracle: [
    [/ORA-01017|ORA-01005/, PASSWORD],
    [/ORA-2800[01]/, 'The account is locked or its password has expired. Ask its administrator.'],
    [/NJS-(533|116|138|100|101|089|201)\b/, THICK],
    [/DPI-10(47|72)|NJS-045/, 'Check that the client folder holds Oracle Client 19 or later, built for this machine.'],
    [/NJS-(516|520)/, 'Set TNS_ADMIN to the folder of tnsnames.ora, or give host:port/service.'],
    [/NJS-517|ORA-12154/, 'Check the alias in tnsnames.ora, or give host:port/service.'],
    [/NJS-(518|519)|ORA-125(14|05)/, 'Check the service name. A SID needs a full descriptor.'],
    [/NJS-(505|506|529)|wallet/i, 'Check that the wallet folder holds ewallet.pem, and its password.'],
    [/NJS-(503|510|511|530)|ORA-12541/, 'Check the host and the port, and that the listener is running.'],
    ...network,
  ],
  odbc: [
    [/manager cannot be loaded/, 'Install unixODBC and the ODBC driver of your database.'],
    [/IM002/, 'Check the name: it is neither a saved connection nor an ODBC data source of this machine.'],
    [/IM003|IM014|Can't open lib/, "Install the data source's driver, built for the same processor as Squire."],
    [/28000|28P01|password/i, PASSWORD],
    [/08001|08S01|HYT0/, 'Check the server named in the data source, and that it is running.'],
  ],
};

const statementHints: Readonly<Record<string, Hints>> = {
  sqlite: [
    [/database is locked/, 'Another program is using this file. Run again when it has finished.'],
    [/readonly/, 'Check that you may write to the file and to its folder.'],
    [/disk is full/, 'Free some space on the disk.'],
  ],
};

function find(hints: Hints | undefined, text: string): string | undefined {
  return hints?.find(([pattern]) => pattern.test(text))?.[1];
}

export function logonHint(kind: string, text: string): string {
  return find(logonHints[kind], text) ?? 'Check the connection settings, and that the server is running.';
}

export function statementHint(kind: string, text: string): string | undefined {
  return find(statementHints[kind], text);
}
