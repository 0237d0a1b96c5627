// Brings the generated tables of docs/language.md up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode, root } from './build/node-bundle.mjs';
import { withTables } from './docs/language-tables.mjs';

const { outputFiles } = await bundleForNode(
  { reference: 'engine/language/reference/index.ts' },
  { format: 'esm', write: false },
);
const reference = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const page = join(root, 'docs', 'language.md');
writeFileSync(page, withTables(readFileSync(page, 'utf8'), reference));
