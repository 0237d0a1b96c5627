import { resolve } from 'node:path';
import { parse, type ParseOptions } from '../../../../engine/compiler/syntax';

export const folder = resolve('/programs');
export const mainFile = resolve(folder, 'main.sqr');

type Options = Partial<ParseOptions> & { files?: Record<string, string> };

/** Options for a program that exists only in memory. */
export function sourceOf(text: string, { files = {}, ...options }: Options = {}): ParseOptions {
  const texts = Object.entries({ 'main.sqr': text, ...files });
  const overlays = new Map(texts.map(([name, content]) => [resolve(folder, name), content]));
  return { file: mainFile, folder, includeFolders: [], overlays, ...options };
}

export const parseText = (text: string, options?: Options) => parse(sourceOf(text, options));

export const inProgram = (body: string) => `begin-program\n${body}\nend-program\n`;
export const inSetup = (body: string) => `begin-setup\n${body}\nend-setup\n`;

/** `line:column code`, with a `w` after a warning's. */
export function faults(diagnostics): string[] {
  return diagnostics.map(
    ({ place, code, severity }) => `${place?.line}:${place?.column} ${code}${severity === 'warning' ? 'w' : ''}`,
  );
}

const sketchers = {
  text: ({ value, bare }) => (bare ? `‹${value}›` : `'${value}'`),
  number: ({ digits }) => digits ?? 'number',
  variable: ({ sigil, name, scope }) => `${sigil}${name}${scope && `@${scope}`}`,
  binary: ({ left, operator, right }) => `(${sketch(left)} ${operator} ${sketch(right)})`,
  unary: ({ operator, operand }) => `(${operator} ${sketch(operand)})`,
  function: (call) => `${call.name}(${call.arguments.map(sketch).join(', ')})`,
  element: ({ array, field, index, occurrence }) =>
    `${array}.${field}(${sketch(index)}${occurrence ? `, ${sketch(occurrence)}` : ''})`,
  mask: ({ mask }) => sketch(mask),
  bind: ({ variable }) => sketch(variable),
  paste: ({ variable, standIn }) => `[${standIn ? `${standIn}:` : ''}${sketch(variable)}]`,
};

const isEmpty = (value) => value === undefined || value === false || value === '' || value.length === 0;

function sketchPosition({ line, column, width }): string {
  const parts = [line, column].map((part) => (part ? `${part.sign ?? ''}${sketch(part.value)}` : ''));
  return `(${[...parts, width ? sketch(width) : ''].join(',').replace(/,+$/, '')})`;
}

/** A tree on one line, without its places and its empty fields. Bare text stands in ‹ ›, and a local has its @scope. */
export function sketch(node): string {
  if (Array.isArray(node)) return `[${node.map(sketch).join(', ')}]`;
  if (typeof node !== 'object') return String(node);
  const { kind, place, end, ...fields } = node;
  const names = Object.keys(fields);
  if (names.length === 0 && kind) return kind;
  if (kind === 'sql' && 'text' in node) return `"${node.text}"`;
  if (Object.hasOwn(sketchers, kind)) return sketchers[kind](node);
  if (!kind && names.every((name) => ['name', 'values', 'arguments'].includes(name))) {
    const values = node.values ?? node.arguments ?? [];
    return values.length > 0 ? `${node.name}(${values.map(sketch).join(', ')})` : node.name;
  }
  const shown = Object.entries(fields)
    .filter(([, value]) => !isEmpty(value))
    .map(([name, value]) => (name === 'position' ? sketchPosition(value as never) : `${name}=${sketch(value)}`));
  return `{${[kind, ...shown].filter(Boolean).join(' ')}}`;
}

/** The statements of the first section, which must parse without an error. */
export function sketchOf(text: string, options?: Options): string {
  const { program, diagnostics } = parseText(text, options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ place, text }) => `${place?.line}: ${text}`).join('\n'));
  return program.sections[0].body.map(sketch).join(' ');
}
