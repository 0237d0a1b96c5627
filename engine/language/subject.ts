// What the name under the cursor stands for: the one source of both hover help and "go to definition".
import { basename } from 'node:path';
import type { Place } from '../base/messages/diagnostic';
import type { StatementOf } from '../compiler/syntax/statements';
import type { DataType, Procedure } from '../compiler/syntax/tree';
import type { Hover } from './answers';
import { firstWord } from './blocks';
import { tokenAt, type Caret } from './cursor';
import { labelsOf, parameterList, type IndexedVariable, type ProgramIndex } from './program-index';
import { commandHelp, functionHelp, reservedVariableHelp } from './reference';
import type { Token } from './tokens';

interface Meaning extends Omit<Hover, 'place'> {
  readonly definition?: Place;
}

export type Subject = Hover & Meaning;

const MAX_COMMENT_LINES = 12;

const where = ({ file, line }: Place): string => `${basename(file)}, line ${line}`;

function fromHelp(help: { readonly syntax: string; readonly summary: string } | undefined): Meaning | undefined {
  return help && { code: help.syntax, summary: help.summary };
}

/** The comment that stands above a line, without its rulers and frames. */
function commentAbove(index: ProgramIndex, place: Place): string[] {
  const lines: string[] = [];
  for (let line = place.line - 1; line >= 1 && lines.length < MAX_COMMENT_LINES; line--) {
    const text = index.parsed.lineText({ ...place, line }) ?? '';
    if (!/^\s*!/.test(text)) break;
    if (/[\p{L}\p{N}]/u.test(text)) lines.unshift(text.replace(/^[\s!*]+|[\s!*]+$/g, ''));
  }
  return lines;
}

function ofProcedure(index: ProgramIndex, procedure: Procedure | undefined): Meaning | undefined {
  if (!procedure) return undefined;
  const { title, place } = procedure;
  return {
    code: `begin-procedure ${title.value} ${parameterList(procedure)}`.trim(),
    summary: [...commentAbove(index, place), `Defined in ${where(place)}.`].join('\n'),
    definition: title.place,
  };
}

const typeName = (type: DataType): string => (type.kind === 'decimal' ? `decimal(${type.precision})` : type.kind);

function ofVariable(index: ProgramIndex, { variable, access, type }: IndexedVariable): Meaning {
  const { sigil, name, scope, place } = variable;
  const owner = scope === '' ? 'Global' : `Local to ${scope}`;
  const defined = sigil === '&' ? 'selected' : 'declared';
  const origin = { define: defined, write: 'first set', both: 'first set', read: 'first used' }[access];
  const kind = type ? typeName(type) : { $: 'text', '#': 'number', '&': 'column' }[sigil];
  return {
    code: `${kind} ${sigil}${index.spelling(name, place)}`,
    summary: `${owner}; ${origin} in ${where(place)}.`,
    definition: place,
  };
}

function ofReference(index: ProgramIndex, written: string, scope: string): Meaning | undefined {
  const name = written.replace(/^(.)_/, '$1');
  const owner = name === written ? scope : '';
  const known = index.variablesOf(owner).get(name);
  const meaning = (owner === '' && fromHelp(reservedVariableHelp.get(name))) || (known && ofVariable(index, known));
  return meaning && { ...meaning, scope: owner };
}

function ofSubstitution(index: ProgramIndex, name: string, cursor: Caret): Meaning | undefined {
  const defines = index.parsed.defines.filter((define) => define.name.toLowerCase() === name);
  const define = defines.findLast(({ place }) => place.file !== cursor.file || place.line <= cursor.line) ?? defines[0];
  if (!define) return undefined;
  const { value, place } = define;
  const asked = firstWord(index.parsed.lineText(place) ?? '') === 'ask';
  const code = asked ? `ask ${name}` : `#define ${name} ${value}`;
  return { code, summary: `Defined in ${where(place)}.`, definition: place };
}

function ofArray(created: StatementOf<'create-array'> | undefined): Meaning | undefined {
  if (!created) return undefined;
  const { array, size, fields } = created;
  const lines = fields.map(({ name, type, occurs }) => {
    return `  field=${name}:${type ? typeName(type) : 'number'}${occurs > 1 ? `:${occurs}` : ''}`;
  });
  return {
    code: [`create-array name=${array.name} size=${size}`, ...lines].join('\n'),
    summary: `Created in ${where(array.place)}.`,
    definition: array.place,
  };
}

function ofInclude(index: ProgramIndex, { file, line }: Caret): Meaning | undefined {
  const found = index.parsed.includes.find(({ place }) => place.file === file && place.line === line);
  if (!found) return undefined;
  const definition = { file: found.file, line: 1, column: 1, length: 0 };
  return { code: `#include '${basename(found.file)}'`, summary: found.file, definition };
}

function ofLabel(index: ProgramIndex, name: string, { file, line }: Caret): Meaning | undefined {
  const label = labelsOf(index.sectionAt(file, line)).find((one) => one.name === name);
  return label && { code: `${name}:`, summary: `A label in ${where(label.place)}.`, definition: label.place };
}

function meaningOf(index: ProgramIndex, token: Token, cursor: Caret): Meaning | undefined {
  const word = cursor.lineText.slice(token.from, token.to).toLowerCase();
  switch (token.kind) {
    case 'command':
    case 'directive':
      return fromHelp(commandHelp.get(word.startsWith('#debug') ? '#debug' : word));
    case 'function':
      return fromHelp(functionHelp.get(word));
    case 'procedure':
      return ofProcedure(index, index.procedures.get(word));
    case 'variable':
    case 'column':
      return ofReference(index, word, cursor.scope);
    case 'substitution':
      return ofSubstitution(index, word.replace(/[{}]/g, ''), cursor);
    case 'label':
      return ofLabel(index, word, cursor);
    case 'word':
      return ofArray(index.arrays.get(word.split('.')[0] ?? '')) ?? ofInclude(index, cursor);
    default:
      return ofInclude(index, cursor);
  }
}

export function subjectAt(index: ProgramIndex, cursor: Caret): Subject | undefined {
  const token = tokenAt(cursor);
  const meaning = token && token.kind !== 'comment' && meaningOf(index, token, cursor);
  if (!meaning) return undefined;
  const { file, line } = cursor;
  return { ...meaning, place: { file, line, column: token.from + 1, length: token.to - token.from } };
}
