import { readFileSync } from 'node:fs';
import { assetPath } from '../base/package';
import type { Sample } from './api-types';

/** The bundled sample programs, simplest first. Each runs against the sample database with no arguments. */
export function samples(): Sample[] {
  const listed = JSON.parse(readFileSync(assetPath('samples', 'index.json'), 'utf8')) as Omit<Sample, 'file'>[];
  return listed.map((sample) => ({ ...sample, file: assetPath('samples', `${sample.name}.sqr`) }));
}
