import { expect, test } from 'vitest';
import { run } from '../../../../engine';
import { folderWith, programOf } from '../../../support/sqr';

const READ = `begin-procedure read_rows($rows)
begin-select
n
from ([$rows]) t
end-select
end-procedure
`;

async function statementsOf(...lines) {
  const folder = folderWith({ 'a.sqr': programOf(...lines) + READ });
  const { profile } = await run({ program: 'a.sqr', folder, connectivity: 'sqlite::memory:', profile: true }).result;
  return profile.statements.map(({ sql, executions, rows }) => [sql, executions, rows]).sort();
}

test('each text of a dynamic statement has its own figures', async () => {
  const [one, two] = ['select 1 n', 'select 1 n union select 2'];
  expect(await statementsOf(...[two, one, two].map((sql) => `do read_rows('${sql}')`))).toEqual([
    [`SELECT n from (${two}) t`, 2, 4],
    [`SELECT n from (${one}) t`, 1, 1],
  ]);
});

test('texts beyond the first twenty share one row', async () => {
  const loop = ['while #i < 30', 'add 1 to #i', "let $sql = 'select ' || to_char(#i) || ' n'", 'do read_rows($sql)'];
  const statements = await statementsOf(...loop, 'end-while');
  expect(statements).toHaveLength(21);
  expect(statements[0]).toEqual(['Further texts of SELECT n from ([$rows]) t', 10, 10]);
});
