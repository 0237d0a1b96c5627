import type { Place } from '../../base/messages/diagnostic';
import { Substitutions } from '../../compiler/source/substitutions';
import type { Parsed } from '../../compiler/syntax';

/** What the program's source defined. An `.sqt` has none of it. */
export type SourceDefines = Pick<Parsed, 'defines' | 'includes'>;

/** The lines of the #INCLUDE commands that lead to a place, and then its own. */
function routeTo(place: Place, includes: SourceDefines['includes']): number[] {
  const at = includes.findIndex(({ file }) => file === place.file);
  if (at < 0) return [place.line];
  return [...routeTo(includes[at]!.place, includes.slice(0, at)), place.line];
}

function comesAfter(route: readonly number[], other: readonly number[]): boolean {
  const at = route.findIndex((line, depth) => line !== other[depth]);
  return at >= 0 && route[at]! > (other[at] ?? Infinity);
}

/** The values that `{name}` has at a place. A name that is defined only further on has its first value. */
export function substitutionsAt(place: Place | undefined, { defines, includes }: SourceDefines): Substitutions {
  const substitutions = new Substitutions();
  const here = place ? routeTo(place, includes) : [];
  for (const define of defines) {
    const isLater = comesAfter(routeTo(define.place, includes), here);
    if (!isLater || substitutions.get(define.name) === undefined) substitutions.define(define.name, define.value);
  }
  return substitutions;
}
