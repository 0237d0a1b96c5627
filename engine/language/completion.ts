import type { Completion, CompletionKind, Completions } from './answers';
import { firstWord } from './blocks';
import type { Caret } from './cursor';
import { labelsOf, parameterList, type ProgramIndex } from './program-index';
import { commandHelp, functionHelp, reservedVariableHelp } from './reference';
import { sqlCompletions, type Schema } from './sql-completion';
import { expressionCommands, namesProcedure } from './tokens';

type Help = ReadonlyMap<string, { readonly summary: string }>;

const ARRAY_COMMANDS = /^(?:get|put|clear-array|array-.*)$/;

/** Programs are written in capitals or in small letters; what the user began with decides. */
const inCaseOf = (typed: string, word: string): string =>
  /[A-Z]/.test(typed) && !/[a-z]/.test(typed) ? word.toUpperCase() : word.toLowerCase();

function fromHelp(help: Help, kind: CompletionKind, typed: string): Completion[] {
  return [...help].map(([name, { summary }]) => ({ kind, label: inCaseOf(typed, name), summary }));
}

function commands(typed: string): Completion[] {
  const directive = typed.startsWith('#');
  return fromHelp(commandHelp, 'command', typed).filter(({ label }) => label.startsWith('#') === directive);
}

function variables(index: ProgramIndex, { file, line, column, scope }: Caret, typed: string): Completion[] {
  const sigil = typed.charAt(0);
  const ofScope = (owner: string, mark: string): Completion[] =>
    [...index.variablesOf(owner)].flatMap(([key, { variable }]) => {
      const { name, place } = variable;
      // A half-typed name is a variable too, as far as the parser knows.
      const beingTyped = place.file === file && place.line === line && place.column === column - typed.length;
      if (variable.sigil !== sigil || beingTyped || (owner === '' && reservedVariableHelp.has(key))) return [];
      return [
        { kind: 'variable', label: sigil + mark + index.spelling(name, place), detail: owner ? 'local' : undefined },
      ];
    });
  const globalMark = scope === '' ? '' : '_';
  const reserved = fromHelp(reservedVariableHelp, 'variable', typed)
    .filter(({ label }) => label.startsWith(sigil))
    .map((item) => ({ ...item, label: sigil + globalMark + item.label.slice(1), detail: 'reserved', isBuiltIn: true }));
  return [...(scope === '' ? [] : ofScope(scope, '')), ...ofScope('', globalMark), ...reserved];
}

function substitutions(index: ProgramIndex): Completion[] {
  const latest = new Map(index.parsed.defines.map((define) => [define.name.toLowerCase(), define]));
  return [...latest].map(([name, { place, value }]) => {
    return { kind: 'substitution', label: index.spelling(name, place), detail: value };
  });
}

function procedures(index: ProgramIndex): Completion[] {
  return [...index.procedures.values()].map((procedure) => {
    return { kind: 'procedure', label: procedure.title.value, detail: parameterList(procedure) };
  });
}

function arrays(index: ProgramIndex, withFields: boolean): Completion[] {
  return [...index.arrays].flatMap(([name, { fields }]) => {
    const labels = withFields ? fields.map((field) => `${name}.${field.name}`) : [name];
    return labels.map((label): Completion => ({ kind: 'array', label }));
  });
}

function options(command: string, typed: string): Completion[] {
  const names = commandHelp.get(command)?.options ?? [];
  return names.map((name) => ({ kind: 'option', label: inCaseOf(typed, name) }));
}

/** What may follow a command's own word. */
function commandArguments(index: ProgramIndex, cursor: Caret, head: string, typed: string): Completion[] {
  const { command } = cursor.after;
  if (/^\s*(?:#debug\w*\s+)?do\s+$/i.test(head) || namesProcedure(head)) return procedures(index);
  if (command === 'goto') {
    return labelsOf(index.sectionAt(cursor.file, cursor.line)).map(({ name }) => ({ kind: 'label', label: name }));
  }
  if (expressionCommands.has(command)) return [...fromHelp(functionHelp, 'function', typed), ...arrays(index, true)];
  if (ARRAY_COMMANDS.test(command)) return [...options(command, typed), ...arrays(index, false)];
  return /=\s*$/.test(head) ? [] : options(command, typed);
}

function wordCompletions(index: ProgramIndex, cursor: Caret, head: string, typed: string): Completion[] {
  if (/^\s*#ifn?def\s+$/i.test(head)) return substitutions(index);
  if (/^\s*(?:#debug\w*\s+)?$/i.test(head)) {
    const inDeclaration = cursor.before.command.startsWith('declare-');
    if (!inDeclaration) return [...commands(typed), ...options(cursor.before.command, typed)];
    return [...options(cursor.before.command, typed), { kind: 'command', label: inCaseOf(typed, 'end-declare') }];
  }
  return /^#(?:define|include)$/.test(firstWord(head)) ? [] : commandArguments(index, cursor, head, typed);
}

function isInSql({ before, after, tokens, column, lineText }: Caret): boolean {
  if (before.mode === 'sql' || (before.mode === 'columns' && after.mode === 'sql')) return true;
  const positioned = tokens.some(({ kind, from }) => kind === 'word' && from < column);
  return before.mode === 'columns' && !/^\s/.test(lineText) && !positioned;
}

function isInsideText({ tokens, column, lineText }: Caret): boolean {
  const token = tokens.find(({ from, to }) => from < column - 1 && column - 1 <= to);
  if (token?.kind !== 'text') return token?.kind === 'comment';
  return column - 1 < token.to || !/^'(?:[^']|'')*'$/.test(lineText.slice(token.from, token.to));
}

export function completionsAt(index: ProgramIndex, cursor: Caret, schema: Schema | undefined): Completions {
  const line = cursor.lineText.slice(0, cursor.column - 1);
  const answer = (typed: string, items: Completion[], wantsTables = false): Completions => {
    return { from: cursor.column - typed.length, items, wantsTables };
  };
  const substitution = /\{([\w-]*)$/.exec(line)?.[1];
  if (substitution !== undefined) return answer(substitution, substitutions(index));
  const reference = /(?<![\w$#])[$#&][\p{L}\p{N}_.-]*$/u.exec(line)?.[0];
  if (isInsideText(cursor)) return answer('', []);
  if (reference !== undefined) {
    const directives = line.trim() === reference && reference.startsWith('#') ? commands(reference) : [];
    return answer(reference, [...directives, ...variables(index, cursor, reference)]);
  }
  const word = /[\p{L}\p{N}_.-]*$/u.exec(line)?.[0] ?? '';
  if (cursor.before.mode === 'document') return answer(word, []);
  if (!isInSql(cursor))
    return answer(word, wordCompletions(index, cursor, line.slice(0, line.length - word.length), word));
  if (/^\s*end-\w*$/i.test(line)) return answer(word, commands(word));
  const name = /[\w$#]*$/.exec(line)?.[0] ?? '';
  const head = line.slice(0, line.length - name.length);
  return answer(name, schema ? sqlCompletions(cursor, head, name, schema) : [], !schema);
}
