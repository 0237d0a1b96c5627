import type { Section } from '../../compiler/syntax/tree';

/** A procedure's name as it was written, or the kind of any other section. */
export function titleOf(section: Section): string {
  return section.kind === 'procedure' ? section.title.value : section.kind;
}
