import { basename } from 'node:path';
import type { Parsed } from '../compiler/syntax';
import type { Select, SqlParagraph } from '../compiler/syntax/statements';
import type { Section } from '../compiler/syntax/tree';
import { sqlText, walkStatements } from '../compiler/syntax/walk';
import type { OutlineEntry } from './answers';
import { parameterList } from './program-index';

/** The first words of a paragraph's SQL, up to its first table. */
function paragraphName(statement: Select | SqlParagraph): string {
  if (statement.kind === 'select') return `select ${/^\s*(\S+\s+[^\s,(]+)/.exec(sqlText(statement.from))?.[1] ?? ''}`;
  const text = sqlText(statement.statements[0]?.sql ?? []);
  return /^\s*(update\s+\S+|\S+(?:\s+[^\s(]+){0,2})/i.exec(text)?.[1] ?? 'sql';
}

function sectionEntry(section: Section, file: string): OutlineEntry {
  const children: OutlineEntry[] = [];
  walkStatements(section.body, (statement) => {
    if ((statement.kind !== 'select' && statement.kind !== 'sql') || statement.place.file !== file) return;
    const name = paragraphName(statement).replace(/\s+/g, ' ').trim();
    children.push({ kind: statement.kind, name, detail: '', ...extent(statement), children: [] });
  });
  const named =
    section.kind === 'procedure'
      ? ({ kind: 'procedure', name: section.title.value || section.kind, detail: parameterList(section) } as const)
      : ({ kind: 'section', name: section.kind, detail: ('name' in section && section.name) || '' } as const);
  return { ...named, ...extent(section), children };
}

function extent({ place, end }: Pick<Section, 'place' | 'end'>): Pick<OutlineEntry, 'place' | 'lastLine'> {
  return { place, lastLine: end.file === place.file ? Math.max(place.line, end.line) : place.line };
}

/** The sections and includes that one file of a program holds, in order. */
export function outlineOf({ program, includes }: Parsed, file: string): OutlineEntry[] {
  const sections = program.sections.filter(({ place }) => place.file === file).map((one) => sectionEntry(one, file));
  const included = includes
    .filter(({ place }) => place.file === file)
    .map(({ place, file }): OutlineEntry => {
      return { kind: 'include', name: basename(file), detail: '', place, lastLine: place.line, children: [] };
    });
  // A file that is included twice has its sections twice.
  const byLine = new Map([...sections, ...included].map((entry) => [entry.place.line, entry]));
  return [...byLine.values()].sort((a, b) => a.place.line - b.place.line);
}
