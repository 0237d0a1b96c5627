import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SpfReader } from '../../../../engine/pages/spf';
import { procedure, runBody } from '../../../support/programs';

function lastItem(body) {
  const sections = procedure('put($text)', 'print $text (1,1)');
  const reader = SpfReader.open(join(runBody(body, { sections, args: ['-NOLIS'] }).folder, 'main.spf'));
  const item = reader.page(0).items.at(-1);
  reader.close();
  return item;
}

test.each([
  ['date-time (1,1) HH:MI', 'clock'],
  ['print $current-date (1,1) edit YYYY', 'clock'],
  ["move $current-date to $d 'DD-MON-YYYY'\nlet $t = 'Run on ' || $d\ndo put($t)", 'clock'],
  ["let $t = datenow()\nlet $t = edit(datenow(), 'MM')\nprint $t (1,1)", 'clock'],
  ['page-number (1,1)', 'page-number'],
  ['print #page-count (1,1) edit 99', 'page-number'],
  ["print '10:15' (1,1)", undefined],
  ["add 1 to #n\nlet $t = dateadd(datenow(), 'month', #n)\nprint $t (1,1)", undefined],
  ["let $t = 'In ' || datenow()\nlet $t = 'Out ' || datenow()\nprint $t (1,1)", undefined],
  ["let $t = datenow()\nlet $t = dateadd($t, 'day', 1)\nprint $t (1,1)", undefined],
])('%j has the origin %s', (body, origin) => expect(lastItem(body).origin).toBe(origin));

test('an edited figure keeps its number through a procedure, though others were edited since', () => {
  const body = 'move 1234.5 to $a 9,999.99\nmove 7 to $b 999\ndo put($b)\ndo put($a)';
  expect(lastItem(body)).toMatchObject({ text: '1,234.50', value: 1234.5, mask: '9,999.99' });
});
