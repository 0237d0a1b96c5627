import type { OptionTable } from './options';
import type { Parser } from './parser';
import type { Scanner } from './scanner';
import type { Statement } from './statements';

/** How one command is written. */
export interface CommandSyntax {
  /** Reads what follows the command word. A command that opens a block reads the block too. */
  readonly parse: (scanner: Scanner, parser: Parser) => Statement | readonly Statement[];
  /** Where it may stand, if not in every section but SETUP. */
  readonly allowed?: 'setup' | 'anywhere';
  readonly extent?: CommandExtent;
  readonly options?: OptionTable;
}

/** Which lines make up a command. Without one, it goes on until the next command starts. */
export type CommandExtent =
  | 'line'
  /** As usual, and `!=` is an operator. */
  | 'expression'
  /** It takes the lines of its paragraph itself. */
  | 'paragraph';

export type CommandTable = Readonly<Record<string, CommandSyntax>>;
