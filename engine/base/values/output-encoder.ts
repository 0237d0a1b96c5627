// The one place where text meets an encoding that may lack some of its characters.
import { SqrError, type Message } from '../messages/diagnostic';
import { encodingMessages } from '../messages/encodings';
import { valueMessages } from '../messages/values';
import { remembered } from '../remembered';
import type { Ini } from '../settings/settings';
import { findEncoding, isSameEncoding, isUnicode, type Encoding } from './encodings';

const DEFAULT_SUBSTITUTE = '?';
const ENTRY = /^(error|(?:[\da-f]{2})+)(?:\s+(\S+))?$/i;

/** One part of SUBSTITUTION-CHARACTER. With no encoding, it is for all that no other part names. */
interface Substitution {
  readonly value: string;
  readonly encoding: Encoding | undefined;
}

function readSubstitution(part: string): Substitution {
  const [, value, name = 'default'] = ENTRY.exec(part) ?? [];
  const isDefault = name.toLowerCase() === 'default';
  const encoding = isDefault ? undefined : findEncoding(name);
  if (value === undefined || (!isDefault && !encoding)) throw new SqrError(encodingMessages.badSubstitution(part));
  return { value: value.toUpperCase(), encoding };
}

/** Undefined when a missing character is to be an error. */
function substituteFor(encoding: Encoding, ini: Ini): string | undefined {
  const setting = ini.get('default-settings')?.get('substitution-character') ?? '';
  const parts = setting.split(',').map((part) => part.trim());
  const entries = parts.filter((part) => part !== '').map(readSubstitution);
  const own = entries.find((entry) => entry.encoding && isSameEncoding(entry.encoding, encoding));
  const value = (own ?? entries.find((entry) => !entry.encoding))?.value;
  if (value === undefined || isUnicode(encoding)) return DEFAULT_SUBSTITUTE;
  if (value === 'ERROR') return undefined;
  const character = unlessRefused(() => encoding.decode(Buffer.from(value, 'hex')));
  if (character?.length !== 1) throw new SqrError(encodingMessages.notACharacter(value, encoding.name));
  return character;
}

function unlessRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof SqrError) return undefined;
    throw error;
  }
}

/** Writes text in an encoding, with the ini file's SUBSTITUTION-CHARACTER for what that lacks. */
export class OutputEncoder {
  private readonly substitute: string | undefined;
  private readonly known = new Map<string, boolean>();

  constructor(
    readonly encoding: Encoding,
    ini: Ini,
  ) {
    this.substitute = substituteFor(encoding, ini);
  }

  /** Without `warn` it neither tells of a missing character nor refuses one, as suits our own messages. */
  encode(text: string, warn?: (what: Message) => void): Buffer {
    const bytes = this.exactly(text);
    if (bytes) return bytes;
    if (warn) this.check(text, warn);
    return this.encoding.encode(this.substituted(text, () => 1));
  }

  /** Undefined if the encoding lacks a character. */
  exactly(text: string): Buffer | undefined {
    return unlessRefused(() => this.encoding.encode(text));
  }

  /** Tells of the first character that is missing, or throws if the ini file says ERROR. False if none is missing. */
  check(text: string, warn: (what: Message) => void): boolean {
    const missing = [...text].find((character) => !this.has(character));
    if (missing === undefined) return false;
    if (this.substitute === undefined) throw new SqrError(valueMessages.cannotEncode(missing, this.encoding.name));
    warn(encodingMessages.substituted(missing, this.encoding.name, this.substitute));
    return true;
  }

  /** `copies` says how many substitutes stand for a character. */
  substituted(text: string, copies: (character: string) => number): string {
    const { substitute = DEFAULT_SUBSTITUTE } = this;
    return text.replace(/./gsu, (character) =>
      this.has(character) ? character : substitute.repeat(copies(character)),
    );
  }

  private has(character: string): boolean {
    return remembered(this.known, character, () => this.exactly(character) !== undefined);
  }
}
