import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAX_UNSENT_CHARACTERS, UpdateBatcher } from '../../../main/host/child/update-batcher';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function open() {
  const sent = [];
  return { updates: new UpdateBatcher((update) => sent.push(update)), sent };
}

test('sends nothing more until the window has taken in the last message', () => {
  const { updates, sent } = open();
  for (const text of ['a', 'b', 'c']) {
    updates.log(text);
    vi.runAllTimers();
  }
  expect(sent.map(({ log }) => log)).toEqual([['a']]);
  updates.ready();
  vi.runAllTimers();
  expect(sent.map(({ log }) => log)).toEqual([['a'], ['b', 'c']]);
});

test('holds up a program that says more than the window can take', async () => {
  const { updates } = open();
  expect(updates.log('first')).toBeUndefined();
  vi.runAllTimers();
  const resumed = vi.fn();
  updates.log('x'.repeat(MAX_UNSENT_CHARACTERS)).then(resumed);
  await vi.runAllTimersAsync();
  expect(resumed).not.toHaveBeenCalled();
  updates.ready();
  await vi.runAllTimersAsync();
  expect(resumed).toHaveBeenCalled();
});

test('tells each page once, with its report', () => {
  const { updates } = open();
  const add = (id, offset) => updates.addPage({ file: `${id}.draft`, offset }, { id });
  add(0, 0);
  add(1, 0);
  add(0, 90);
  expect(updates.take().drafts).toEqual([
    { id: 0, file: '0.draft', offsets: [0, 90] },
    { id: 1, file: '1.draft', offsets: [0] },
  ]);
  expect(updates.take().drafts).toEqual([]);
});
