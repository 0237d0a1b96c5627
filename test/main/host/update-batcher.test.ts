import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAX_UNSENT_CHARACTERS, Newsfeed } from '../../../main/host/child/update-batcher';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function open() {
  const sent = [];
  return { feed: new Newsfeed((news) => sent.push(news)), sent };
}

test('sends nothing more until the window has taken in the last message', () => {
  const { feed, sent } = open();
  for (const text of ['a', 'b', 'c']) {
    feed.log(text);
    vi.runAllTimers();
  }
  expect(sent.map(({ log }) => log)).toEqual([['a']]);
  feed.ready();
  vi.runAllTimers();
  expect(sent.map(({ log }) => log)).toEqual([['a'], ['b', 'c']]);
});

test('holds up a program that says more than the window can take', async () => {
  const { feed } = open();
  expect(feed.log('first')).toBeUndefined();
  vi.runAllTimers();
  const resumed = vi.fn();
  feed.log('x'.repeat(MAX_UNSENT_CHARACTERS)).then(resumed);
  await vi.runAllTimersAsync();
  expect(resumed).not.toHaveBeenCalled();
  feed.ready();
  await vi.runAllTimersAsync();
  expect(resumed).toHaveBeenCalled();
});

test('tells each page once, with its report', () => {
  const { feed } = open();
  const add = (id, offset) => feed.addPage({ file: `${id}.draft`, offset }, { id });
  add(0, 0);
  add(1, 0);
  add(0, 90);
  expect(feed.take().drafts).toEqual([
    { id: 0, file: '0.draft', offsets: [0, 90] },
    { id: 1, file: '1.draft', offsets: [0] },
  ]);
  expect(feed.take().drafts).toEqual([]);
});
