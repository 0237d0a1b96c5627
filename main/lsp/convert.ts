// The language service's answers in the protocol's terms, whose lines and characters count from 0.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve } from 'node:path';
import * as lsp from 'vscode-languageserver';
import type { Place } from '../../engine/base';
import type { CompletionKind, Completions, FileReport, Hover, OutlineEntry, TextPoint } from '../../engine/language';

const completionKinds: Readonly<Record<CompletionKind, lsp.CompletionItemKind>> = {
  command: lsp.CompletionItemKind.Keyword,
  option: lsp.CompletionItemKind.Property,
  function: lsp.CompletionItemKind.Function,
  variable: lsp.CompletionItemKind.Variable,
  procedure: lsp.CompletionItemKind.Method,
  substitution: lsp.CompletionItemKind.Constant,
  array: lsp.CompletionItemKind.Struct,
  label: lsp.CompletionItemKind.Reference,
  table: lsp.CompletionItemKind.Class,
  column: lsp.CompletionItemKind.Field,
};

const symbolKinds: Readonly<Record<OutlineEntry['kind'], lsp.SymbolKind>> = {
  section: lsp.SymbolKind.Module,
  procedure: lsp.SymbolKind.Function,
  select: lsp.SymbolKind.Struct,
  sql: lsp.SymbolKind.Struct,
  include: lsp.SymbolKind.File,
};

/** A document that is no file, such as a new one, gets a name in the server's folder. */
export function pathOf(uri: string): string {
  return uri.startsWith('file:') ? fileURLToPath(uri) : resolve(encodeURIComponent(uri));
}

export const uriOf = (path: string): string => pathToFileURL(path).href;

export const toPoint = ({ line, character }: lsp.Position): TextPoint => ({ line: line + 1, column: character + 1 });

export function toRange({ line, column, length }: Place): lsp.Range {
  return lsp.Range.create(line - 1, column - 1, line - 1, column - 1 + length);
}

export function toDiagnostic({ place, severity, code, text, hint }: FileReport['marks'][number]): lsp.Diagnostic {
  return {
    range: toRange(place),
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: 'sqr',
    message: hint ? `${text}\n${hint}` : text,
  };
}

/** Each says what it replaces, since a client's idea of a word holds neither `#` nor `-`. */
export function toCompletionItems({ from, items }: Completions, end: lsp.Position): lsp.CompletionItem[] {
  const range = { start: { line: end.line, character: from - 1 }, end };
  return items.map(({ kind, label, detail, summary, isBuiltIn }) => {
    const sortText = `${isBuiltIn ? 2 : 1}${label}`;
    const textEdit = { range, newText: label };
    return { label, kind: completionKinds[kind], detail, documentation: summary, sortText, textEdit };
  });
}

/** A program's comments and values stay text: none becomes a link or a picture. */
export function toHover({ place, code, summary }: Hover): lsp.Hover {
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const text = summary.replace(/[\\`*_[\]<>#&~|]/g, '\\$&').replaceAll('\n', '  \n');
  return { range: toRange(place), contents: { kind: 'markdown', value: `${fence}sqr\n${code}\n${fence}\n\n${text}` } };
}

export function toSymbol({ kind, name, detail, place, lastLine, children }: OutlineEntry): lsp.DocumentSymbol {
  const range = lsp.Range.create(place.line - 1, 0, lastLine - 1, lsp.uinteger.MAX_VALUE);
  return {
    name,
    detail,
    kind: symbolKinds[kind],
    range,
    selectionRange: toRange(place),
    children: children.map(toSymbol),
  };
}
