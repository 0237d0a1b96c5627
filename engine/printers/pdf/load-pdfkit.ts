import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { loadPackage, packageRoot } from '../../base/package';

/** These serve pdfkit's own text layout, font loading and images, which we never use, and take most of its load time. */
const DEFERRED = ['fontkit', 'linebreak', 'png-js'];

/** Loads pdfkit afresh, leaving its heavy dependencies until something reaches for them. */
export function loadPdfKit<Exports>(): Exports {
  const file = createRequire(join(packageRoot, 'package.json')).resolve('pdfkit');
  const load = createRequire(file);
  const lazily = (name: string): unknown =>
    DEFERRED.includes(name) ? new Proxy({}, { get: (_, key) => load(name)[key] }) : load(name);
  const module = { exports: {} };
  const scope = { module, exports: module.exports, require: lazily, __filename: file, __dirname: dirname(file) };
  const { compileFunction } = loadPackage<typeof import('node:vm')>('node:vm');
  compileFunction(readFileSync(file, 'utf8'), Object.keys(scope), { filename: file })(...Object.values(scope));
  return module.exports as Exports;
}
