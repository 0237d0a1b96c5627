// `NAME=value` and lone keywords, in any order. Each command has a table of those that it takes.
import { syntaxMessages, wanted } from '../../base/messages/syntax';
import { nearestName } from '../../base/nearest';
import { readCall } from './calls';
import {
  endings,
  readTarget,
  readValue,
  readWholeNumber,
  takeText,
  takeVariable,
  takeWord,
  type Sigils,
} from './operands';
import type { Scanner } from './scanner';
import type { Name, Operand, Option, ProcedureCall, Variable } from './tree';

/** Reads what follows an option's name. */
export type OptionShape = (scanner: Scanner, name: string) => readonly Operand[] | ProcedureCall;
export type OptionTable = Readonly<Record<string, OptionShape>>;

/** A blank, then the next option: the value was left out. */
const NO_VALUE = /\s*$|\s+[a-z][\w-]*=/iy;

export function expectEquals(scanner: Scanner, name: string): void {
  if (!scanner.accept('=')) scanner.expected(wanted.valueOf(name));
  NO_VALUE.lastIndex = scanner.at;
  if (NO_VALUE.test(scanner.text)) scanner.expected(wanted.valueOf(name));
}

/** The shape `=something`. */
export function assigned(read: (scanner: Scanner, name: string) => Operand | readonly Operand[]): OptionShape {
  return (scanner, name) => {
    expectEquals(scanner, name);
    return [read(scanner, name)].flat();
  };
}

export function readList(scanner: Scanner): Operand[] {
  if (scanner.next !== '(') return [readValue(scanner)];
  const values: Operand[] = [];
  let open = 0;
  do {
    if (scanner.accept('(')) open++;
    else if (scanner.accept(')')) open--;
    else if (scanner.done) scanner.expected(')');
    else if (!scanner.accept(',')) values.push(readValue(scanner, endings.list));
  } while (open > 0);
  return values;
}

/** Fails if a value that is known now is none of the words. */
export function checkChoice(scanner: Scanner, value: Operand, words: readonly string[]): Operand {
  if (value.kind === 'variable') return value;
  const written = value.kind === 'text' ? value.value : value.digits;
  if (words.includes(written.toLowerCase())) return value;
  return scanner.fail(value.place, syntaxMessages.expected(scanner.command, wanted.oneOf(words), written));
}

const NAMED_VARIABLE = /[$#&][a-z_]\S*/iy;

/** Characters that may stand unquoted, with `<n>` codes: digits stay text, and so does a sigil on its own. */
export function readCharacters(scanner: Scanner): Operand {
  return (
    takeVariable(scanner, NAMED_VARIABLE) ?? takeText(scanner) ?? takeWord(scanner) ?? scanner.expected(wanted.operand)
  );
}

export const flag: OptionShape = () => [];
export const value: OptionShape = assigned((scanner) => readValue(scanner));
export const list: OptionShape = assigned(readList);
export const characters: OptionShape = assigned(readCharacters);
export const choice = (...words: string[]): OptionShape =>
  assigned((scanner) => checkChoice(scanner, readValue(scanner), words));
export const yesOrNo: OptionShape = choice('yes', 'no');
export const target = (sigils: Sigils): OptionShape => assigned((scanner) => readTarget(scanner, sigils));

export const wholeNumber = (least: number): OptionShape =>
  assigned((scanner, name) => {
    const start = scanner.skip();
    const digits = String(readWholeNumber(scanner, name.toUpperCase(), least));
    return { kind: 'number', digits, place: scanner.placeFrom(start) };
  });

export const procedure: OptionShape = (scanner, name) => {
  expectEquals(scanner, name);
  return readCall(scanner);
};

/** An option of another edition, which is known only so that it can be refused by name. */
export function unsupported(family: string): OptionShape {
  const refuse: OptionShape = (scanner, name) =>
    scanner.fail(scanner.placeFrom(scanner.at - name.length), syntaxMessages.unsupported(name, family));
  return Object.assign(refuse, { family });
}

export function supportedNames(table: OptionTable): string[] {
  return Object.keys(table).filter((name) => !('family' in table[name]!));
}

/** A table in which all the names have one shape. */
export function each(names: readonly string[], shape: OptionShape): OptionTable {
  return Object.fromEntries(names.map((name) => [name, shape]));
}

/** The options of one command. Where one is repeated, the last counts. */
export class GivenOptions {
  /** In source order. One that names a procedure has no values. */
  readonly all: Option[] = [];
  private readonly byName = new Map<string, Option>();
  private readonly calls = new Map<string, ProcedureCall>();

  constructor(
    private readonly scanner: Scanner,
    private readonly table: OptionTable,
  ) {}

  /** Reads one option, if one stands next. */
  take(): boolean {
    const { scanner, table } = this;
    const written = scanner.peekKeyword();
    // Programs also write `max_columns` for MAX-COLUMNS.
    const name = written === undefined || Object.hasOwn(table, written) ? written : written.replaceAll('_', '-');
    if (name === undefined || !Object.hasOwn(table, name)) return false;
    scanner.at += name.length;
    const place = scanner.placeFrom(scanner.at - name.length);
    if (name !== written) scanner.context.respelledOptions?.push({ name, place });
    const read = table[name]!(scanner, name);
    if ('arguments' in read) this.calls.set(name, read);
    const option = { name, place, values: 'arguments' in read ? [] : read };
    this.all.push(option);
    this.byName.set(name, option);
    return true;
  }

  /** Reads to the end of the command. `other` may take what is not an option, and says whether it did. */
  readAll(other?: () => boolean): this {
    while (!this.scanner.done) {
      if (!this.take() && !other?.() && !this.scanner.accept(',')) this.refuseNext();
    }
    return this;
  }

  refuseNext(): never {
    return this.scanner.unexpected(nearestName(this.scanner.peekKeyword() ?? '', supportedNames(this.table)));
  }

  get(name: string): Option | undefined {
    return this.byName.get(name);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  value(name: string): Operand | undefined {
    return this.get(name)?.values[0];
  }

  call(name: string): ProcedureCall | undefined {
    return this.calls.get(name);
  }

  variable(name: string): Variable | undefined {
    const given = this.value(name);
    return given?.kind === 'variable' ? given : undefined;
  }

  /** The values, which must be known at compile time, in lower case. */
  names(name: string): Name[] | undefined {
    return this.get(name)?.values.map((given) => {
      if (given.kind !== 'variable') {
        return { name: (given.kind === 'text' ? given.value : given.digits).toLowerCase(), place: given.place };
      }
      const what = syntaxMessages.expected(this.scanner.command, wanted.literal, given.sigil + given.name);
      return this.scanner.fail(given.place, what);
    });
  }

  words(name: string): string[] | undefined {
    return this.names(name)?.map((given) => given.name);
  }

  word(name: string): string | undefined {
    return this.words(name)?.[0];
  }

  number(name: string): number | undefined {
    return this.has(name) ? Number(this.word(name)) : undefined;
  }

  /** The one of these that was given. Two are an error. */
  oneOf<Word extends string>(...names: readonly Word[]): Word | undefined {
    const [first, second] = names.filter((name) => this.has(name));
    if (first && second) this.scanner.fail(this.get(second)!.place, syntaxMessages.conflict(first, second));
    return first;
  }

  require<Word extends string>(...names: readonly Word[]): Word {
    const { scanner } = this;
    return this.oneOf(...names) ?? scanner.fail(scanner.place, syntaxMessages.missingOption(scanner.command, names));
  }
}

export function readOptions(scanner: Scanner, table: OptionTable, other?: () => boolean): GivenOptions {
  return new GivenOptions(scanner, table).readAll(other);
}
