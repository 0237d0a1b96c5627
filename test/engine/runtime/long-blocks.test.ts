import { expect, test } from 'vitest';
import { command } from '../../support/commands';
import { folderWith, programOf } from '../../support/sqr';

test('a block that is generated in parts keeps its order and its jumps', async () => {
  const steps = Array(400).fill('add 1 to #sum');
  const leave = (test, jump) => [`if ${test}`, jump, 'end-if'];
  const select = [
    'begin-select',
    'n &n',
    ...[...steps, ...leave('&n = 2', 'exit-select'), ...steps].map((line) => `  ${line}`),
  ];
  const source = programOf(
    ...['while 1', 'add 1 to #pass', ...steps, ...leave('#pass = 3', 'break'), ...steps, 'end-while'],
    ...['again:', ...steps, ...leave('#sum < 2800', 'goto again')],
    ...[...select, 'from (select 1 n union all select 2 union all select 3)', 'end-select', 'show #sum edit 9999'],
  );
  const { stdout } = await command(folderWith({ 'main.sqr': source }), ['main', 'sqlite::memory:', '-XB']);
  expect(stdout).toBe('4000\n');
});
