// A trial of any program shows what the real run shows, and leaves the disk and the database as they were.
import { EOL } from 'node:os';
import { basename } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fuzz } from '../../../support/fuzz';
import { layout, procedure } from '../../../support/programs';
import { sqr } from '../../../support/sqr';
import { initdb, startPostgres } from '../../databases/support/postgres-server';
import { showRows, site, snapshot, sql, TABLES, tryBody, tryIn } from './support';

const name = fc.constantFrom('old.txt', 'new.txt', 'sub/old.txt', 'sub/new.txt', 'none/a.txt', './sub/../old.txt');
const id = fc.integer({ min: 1, max: 6 });
const guarded = (statement) => `${sql(statement, 'on-error=oops')}\nshow #sql-count edit 99`;
const shown = (call) => `let #value = ${call}\nshow #value edit 999`;
const opened = (file, how, use) =>
  `open '${file}' as 1 ${how} status=#status\nshow #status edit 99\nif #status = 0\n${use}\nclose 1\nend-if`;
const readAll = 'while 1\nread 1 into $line:20\nif #end-file\nbreak\nend-if\nshow $line\nend-while';
const commits = ['commit', sql('commit'), sql('COMMIT WORK'), sql('commit transaction'), sql('begin transaction')];
const savepoint = (n) => [
  sql('savepoint mine'),
  guarded(`delete from pay where id <= ${n}`),
  sql('rollback to savepoint mine'),
];

const step = fc.oneof(
  fc
    .tuple(name, fc.constantFrom('for-writing record=20', 'for-append record=6:fixed'), id)
    .map(([file, how, n]) => opened(file, how, `write 1 from 'row ${n}'`)),
  name.map((file) => opened(file, 'for-reading record=20', readAll)),
  fc.tuple(fc.constantFrom('exists', 'filesize', 'delete'), name).map(([call, file]) => shown(`${call}('${file}')`)),
  fc.tuple(name, name).map(([from, to]) => shown(`rename('${from}', '${to}')`)),
  id.map((n) => guarded(`insert into pay values (${n})`)),
  id.map((n) => guarded(`update pay set id = id + 10 where id = ${n}`)),
  id.map((n) => savepoint(n).join('\n')),
  fc.constantFrom(...commits, sql('truncate table pay')),
  fc.constantFrom('rollback', sql('rollback')),
  fc.constantFrom('do list', 'do list\nnew-page'),
);
const programs = fc.array(step, { minLength: 12, maxLength: 30 }).map((steps) => `${steps.join('\n')}\ndo list`);

const list =
  "begin-select\nid (+1,1) edit 999\n  show &id edit 999\nfrom pay order by id\nend-select\nprint 'end' (+1,1)";
const parts = {
  files: { 'old.txt': 'one\n', 'sub/old.txt': 'two\nthree\n' },
  sections: procedure('oops', "show 'failed'") + procedure('list', list),
  setup: layout(60, 40),
};

function expectSameAsReal(body, connectivity, afterTrial = () => {}) {
  const folder = site(body, parts);
  const before = snapshot(folder);
  const tried = tryIn(folder, { connectivity });
  expect([tried.error, tried.changed, tried.commits]).toEqual([undefined, ['main.trial.lis'], 0]);
  afterTrial();

  const real = sqr(folder, ['main.sqr', connectivity, '-XB']);
  const after = snapshot(folder);
  expect(tried.output).toBe(real.output);
  expect(after['main.trial.lis'].replaceAll(`*** TRIAL RUN ***${EOL}`, '')).toBe(after['main.lis']);
  const sizes = (names, sizeOf) => names.map((name) => [basename(name), sizeOf(name)]);
  const written = Object.keys(after).filter((file) => after[file] !== before[file] && !/a\.db|trial/.test(file));
  const told = tried.trial.files.map(({ path, size }) => [basename(path), size]);
  expect(told).toEqual(expect.arrayContaining(sizes(written, (file) => after[file].length)));
}

test('on SQLite', () => {
  fuzz(programs, (body) => expectSameAsReal(body, 'sqlite:a.db'), 40);
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres()));
  afterAll(() => server?.stop());
  const forReal = (body, setup) => sqr(site(body, { setup }), ['main.sqr', server.url, '-XB']).output;
  const reset = () => forReal('', sql(`drop table if exists pay; ${TABLES}`));
  const expectUntouched = () => expect(forReal(showRows()).split(/\s+/)).toEqual(['', '1', '2', '']);

  test('generated programs', () => {
    const check = (body) => {
      reset();
      expectSameAsReal(body, server.url, expectUntouched);
    };
    fuzz(programs, check, 6);
  });

  test('a setting outlives ROLLBACK, and a function that deletes is undone', () => {
    reset();
    forReal(sql("create function wipe() returns int language sql as 'delete from pay returning 1'"));
    const zone =
      "begin-select\ncurrent_setting('timezone') &zone\nwipe() &wiped\n  show &zone\nfrom pay where id = 1\nend-select";
    const body = [
      sql("set timezone = 'Asia/Tokyo'"),
      'rollback',
      zone,
      'commit',
      sql('set search_path = public'),
      'commit',
    ];
    expect(tryBody(body.join('\n'), { connectivity: server.url })).toMatchObject({ status: 0, lines: ['Asia/Tokyo'] });
    expectUntouched();
  });

  test('a failure after a COMMIT keeps nothing, and a sequence is warned of', () => {
    reset();
    forReal(sql('create sequence numbers start 7'));
    const body = [sql("insert into pay values (nextval('numbers'))"), 'commit', sql('insert into pay values (1)')];
    const { status, warnings, output } = tryBody(body.join('\n'), { connectivity: server.url });
    expect([status, warnings, output]).toEqual([
      1,
      expect.stringContaining('11504'),
      expect.stringContaining('Any changes to the database are rolled back'),
    ]);
    expectUntouched();
  });
});
