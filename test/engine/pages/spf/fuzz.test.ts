import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SqrError } from '../../../../engine/base/messages/diagnostic';
import { convertSpf } from '../../../../engine/printers/output/convert';
import { fuzz } from '../../../support/fuzz';
import { scratchFolder } from '../../../support/tools';
import { page, picture, quartersImage, samplePages } from '../../printers/output/pages';
import { settingsIn } from '../../printers/output/reports';
import { blockAt, indexOf, readAll, spfOf, withBlock, withIndex } from './files';

const good = spfOf(samplePages());

const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 0x30, max: 0x39 }))), {
  minLength: 1,
  maxLength: 3,
});
const types = fc.constantFrom('LP', 'PD', 'PS', 'HP', 'HT', 'EH', 'CS', 'EX');
const oddValues = fc.constantFrom(
  0,
  -1,
  0.5,
  1e-300,
  1e6,
  1e9,
  -1e9,
  1e300,
  '',
  '\0',
  ') Tj \x1b',
  '\ud800',
  '__proto__',
  null,
  true,
  [],
  {},
);

function edited(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [at, byte] of changes) copy[at % copy.length] = byte;
  return copy;
}

/** Replaces one value somewhere inside the tree. */
function replaceWithin(tree, choice, value) {
  const slots = (node) =>
    Object.keys(node).flatMap((key) =>
      node[key] && typeof node[key] === 'object' && key !== 'image' ? slots(node[key]) : [[node, key]],
    );
  const all = slots(tree).filter(
    ([, key]) => !['kind', 'image', 'text', 'value'].includes(key) || (key === 'text' && typeof value === 'string'),
  );
  const [node, key] = all[choice % all.length];
  node[key] = value;
  return tree;
}

/** Whatever the file holds, converting it ends in a result or a diagnostic. */
function checkConversions(files) {
  const folder = scratchFolder();
  fuzz(fc.tuple(files, types), ([bytes, printerType]) => {
    writeFileSync(join(folder, 'main.spf'), bytes);
    try {
      expect(convertSpf('main.spf', settingsIn(folder, { output: { printerType } }), { warn() {} })).not.toEqual([]);
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
    }
  });
}

test('damaged bytes never change a page unnoticed', () => {
  const path = join(scratchFolder(), 'main.spf');
  const pages = samplePages();
  fuzz(edits, (changes) => {
    writeFileSync(path, edited(good, changes));
    try {
      expect(readAll(path)).toEqual(pages);
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
    }
  });
});

test('a changed page with a right checksum', () => {
  const content = blockAt(good, indexOf(good).pages[0]);
  checkConversions(
    edits.map((changes) =>
      withIndex(withBlock(good, edited(content, changes)), (index) => (index.pages[1] = good.length)),
    ),
  );
});

test('odd values in the index', () => {
  checkConversions(
    fc.tuple(fc.nat(), oddValues).map((change) => withIndex(good, (index) => replaceWithin(index, ...change))),
  );
});

test('odd values in items', () => {
  checkConversions(
    fc.tuple(fc.nat(), oddValues).map((change) => spfOf(replaceWithin(structuredClone(samplePages()), ...change))),
  );
});

test('damaged images', () => {
  const images = fc.constantFrom(...['png', 'jpeg', 'gif', 'bmp', 'eps', 'hpgl'].map(quartersImage));
  const nearTheHeader = edits.map((changes) => changes.map(([at, byte]) => [at % 3 ? at % 64 : at, byte]));
  checkConversions(
    fc
      .tuple(images, nearTheHeader)
      .map(([image, changes]) => spfOf([page([picture({ ...image, bytes: edited(image.bytes, changes) })])])),
  );
});
