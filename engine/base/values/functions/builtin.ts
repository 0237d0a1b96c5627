import type { FileSpace } from '../../files/file-space';
import type { Settings } from '../../settings/settings';
import type { Encoding } from '../encodings';
import type { Formats } from '../formats';
import type { Value } from '../value';

export interface FunctionContext {
  readonly formats: Formats;
  /** Where relative file names start. */
  readonly folder: string;
  readonly files: FileSpace;
  readonly environment: Settings['environment'];
  /** Called with the absolute path of a file that a function is about to look at. */
  beforeUsingFile?(path: string): void;
  readonly commandLine: string;
  /** `$sqr-encoding`, whose bytes the `b` functions count. */
  readonly encoding: Encoding;
  /** In that encoding, with a substitute and a warning for a character that it lacks. */
  encode(text: string): Buffer;
}

/** Arguments arrive converted: `float` as a number, `numeric` as a `Numeric`, `date` as a date or null. */
export type ParameterType = 'text' | 'float' | 'numeric' | 'date' | 'any';

export interface Builtin {
  readonly parameters: readonly ParameterType[];
  /** How many arguments must be given, if not all. */
  readonly required?: number;
  /** `same` is the numeric type of the first argument. */
  readonly returns: 'text' | 'float' | 'date' | 'same';
  /** `call` takes a `FunctionContext` before the arguments. */
  readonly withContext?: true;
  readonly call: (...values: never[]) => Value;
}

export type Builtins = Readonly<Record<string, Builtin>>;

export function pure(
  parameters: readonly ParameterType[],
  returns: Builtin['returns'],
  call: Builtin['call'],
): Builtin {
  return { parameters, returns, call };
}

export function inContext(
  parameters: readonly ParameterType[],
  returns: Builtin['returns'],
  call: (context: FunctionContext, ...values: never[]) => Value,
): Builtin {
  return { parameters, returns, withContext: true, call };
}
