import { expect, test } from 'vitest';
import { runBody } from '../../../support/programs';

const loop = (line) => `while #n < 3\nadd 1 to #n\n${line}\nend-while`;

test('each place warns once, with its count, and the run succeeds', () => {
  const { status, output, warnings } = runBody(`${loop('close 7')}\nclose 7`);
  expect([status, output]).toEqual([0, '']);
  expect(warnings.match(/on line \d+|happened \d+ times/g)).toEqual(['on line 4', 'happened 3 times', 'on line 6']);
});

test('a warning is silenced at its line', () => expect(runBody(loop('close 7 ! squire-ignore')).warnings).toBe(''));

test('a run that fails still tells its warnings', () => {
  expect(runBody(`${loop('close 7')}\nlet #a = 1 / 0`).warnings).toContain('3 times');
});

test("a printer's warnings are counted for each place too", () => {
  const link = "print 'here' (+1,1) url='javascript:x'";
  const { warnings } = runBody(`${loop(link)}\n${link}`, { args: ['-PRINTER:PD'] });
  expect(warnings.match(/on line \d+|happened \d+ times/g)).toEqual(['on line 4', 'happened 3 times', 'on line 6']);
});
