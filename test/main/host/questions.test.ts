import { expect, test } from 'vitest';
import { connectToHost } from '../../support/host';
import { programOf } from '../../support/sqr';

test('a question takes one answer, of its own kind, and never that of the question before it', async () => {
  const program = programOf("input $a 'A'", "input $b 'B'", "show $a ' ' $b");
  const { start, call, next, log } = connectToHost({ files: { 'a.sqr': program } });
  await start('a.sqr');
  const first = await next('runs.asking');
  await call('runs.approve', { decision: 'once' });
  await Promise.all([call('runs.answer', { text: 'one', questionId: first }), call('runs.answer', { text: 'twice' })]);
  const second = await next('runs.asking');
  await call('runs.answer', { text: 'late', questionId: first });
  await call('runs.answer', { text: 'two', questionId: second });
  await next('runs.ended');
  expect(log()).toBe('one two\n');
});

test.each([
  ['', 'MM/DD/YYYY', '12/31/2025'],
  ["format='DD-MON-YYYY'", 'DD-MON-YYYY', '31-DEC-2025'],
])('a question for a date with %j gives its format, and an example that it takes', async (option, mask, example) => {
  const { start, call, next } = connectToHost({ files: { 'a.sqr': programOf(`input $d 'Day' type=date ${option}`) } });
  await start('a.sqr');
  expect((await next('runs.question')).format).toEqual({ mask, example });
  await call('runs.answer', { text: 'soon' });
  expect((await next('runs.question')).complaint).toContain(`${mask}, such as ${example}`);
  await call('runs.answer', { text: example });
  expect((await next('runs.ended')).status).toBe(0);
});
