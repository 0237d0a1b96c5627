import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SpfReader } from '../../../../engine/pages/spf';
import { PageSpool } from '../../../../engine/printers/output/page-spool';
import { page, pending, picture, samplePages, text } from './pages';
import { resolveTicket, startRun, target } from './reports';

test('pending text is filled in, and later pages keep their place behind it', () => {
  const run = startRun();
  run.write([page([text(1, 1, 'a')]), page([text(1, 1, 'b'), pending(1, 3, 7)]), page([text(1, 1, 'c')])]);
  expect(run.read('main.lis')).toBe('a\n\fb <7>\n\fc\n\f');
});

test('contents pages, which come last, go first', () => {
  const run = startRun({ settings: { output: { writeSpf: true } } });
  const entry = { kind: 'bookmark', text: 'One', level: 1, line: 1 };
  run.write([page([entry, text(1, 1, 'a')]), page([text(1, 1, 'contents')], 1, 'contents')], { mayHaveContents: true });
  expect(run.read('main.lis')).toBe('contents\n\fa\n\f');
  const reader = SpfReader.open(join(run.folder, 'main.spf'));
  expect(reader.contents).toEqual([{ text: 'One', level: 1, line: 1, pageIndex: 1 }]);
  reader.close();
});

test('a long report goes through a file that has no name', () => {
  const temporaries = [];
  const run = startRun({ onTemporaryFile: (path) => temporaries.push(path) });
  const sink = run.sinks.open(target());
  const filler = 'x'.repeat(1000);
  for (let number = 1; number <= 2000; number++) sink.add(page([text(1, 1, filler + number), pending(2, 1, number)]));
  expect(temporaries.filter((path) => path.includes('spool')).map(existsSync)).toEqual([false]);
  sink.finish(resolveTicket);
  run.files.publishHeld();
  const expected = Array.from({ length: 2000 }, (_, index) => `${filler}${index + 1}\n<${index + 1}>\n\f`).join('');
  expect(run.read('main.lis') === expected).toBe(true);
  expect(readdirSync(run.folder)).toEqual(['main.lis']);
});

test('every kind of item survives, and an image stays one object', () => {
  const spool = new PageSpool();
  const large = { format: 'unreadable', name: 'large', bytes: new Uint8Array(5 << 20) };
  spool.add(page([picture(large)]));
  const pages = [...samplePages(), page([text(1, 1, 'y'.repeat(600_000))]), page([])];
  for (const one of pages) spool.add(one);
  const replayed = [];
  spool.replay(resolveTicket, (one) => replayed.push(one));
  spool.close();
  expect(Buffer.compare(replayed.shift().items[0].image.bytes, large.bytes)).toBe(0);
  expect(replayed).toEqual(pages);
  const images = replayed.flatMap((one) => one.items.filter((item) => item.kind === 'image').map((item) => item.image));
  expect(new Set(images).size).toBe(1);
});
