import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './node-bundle.mjs';

/** pdfkit comes with these already inside it, where the bundler does not see them. */
const INSIDE_PDFKIT = ['node_modules/@noble/ciphers', 'node_modules/@noble/hashes'];

/** Writes the licences of the packages that went into these builds, as they ask of whoever passes them on. */
export function writeLicences(builds, file) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  if (inputs.some((input) => input.includes('node_modules/pdfkit/'))) inputs.push(...INSIDE_PDFKIT);
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const texts = [...folders].sort().flatMap((folder) =>
    readdirSync(resolve(root, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) => `== ${folder.split('node_modules/').at(-1)}\n\n${readFileSync(resolve(root, folder, name), 'utf8')}`,
      ),
  );
  writeFileSync(resolve(root, file), texts.join('\n\n'));
}
