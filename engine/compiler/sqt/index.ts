// The compiled program's file: a signature, the format's version, and the tree as deflated JSON with its checksum.
import { writeAtomically } from '../../base/files/pending-file';
import { readBytes } from '../../base/files/text-file';
import { commandLineMessages, sqtMessages } from '../../base/messages/command-line';
import { SqrError } from '../../base/messages/diagnostic';
import type { NumericType } from '../../base/settings/settings';
import { parseChecked } from '../../base/stored/checks';
import { compress, expand } from '../../base/stored/compression';
import type { Silencer } from '../source/silencers';
import type { Program } from '../syntax/tree';
import { compiledProgramCheck } from './shape';

export interface CompiledProgram {
  readonly program: Program;
  /** What -DNT or the ini file said when it was compiled. */
  readonly defaultNumeric: NumericType;
  readonly silencers: readonly Silencer[];
}

/** Version 1 has no silencers. */
const SQT_VERSION = 2;
/** Of the tree as JSON: about 300,000 lines of source. */
const MAX_SQT_BYTES = 128 * 1024 * 1024;

/** As PNG's does, it shows a file that was sent as text. */
const SIGNATURE = '\x89Squire SQT\r\n\x1a\n';
const HEADER_BYTES = SIGNATURE.length + 2;
const WHAT = 'compiled program';

export function encodeSqt(compiled: CompiledProgram): Buffer {
  const json = Buffer.from(JSON.stringify(compiled));
  if (json.length > MAX_SQT_BYTES) throw new SqrError(sqtMessages.tooLarge(MAX_SQT_BYTES));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt16LE(SQT_VERSION, header.write(SIGNATURE, 'latin1'));
  return Buffer.concat([header, compress(json, 'small')]);
}

export function decodeSqt(bytes: Buffer, file: string): CompiledProgram {
  const start = bytes.toString('latin1', 0, SIGNATURE.length);
  if (!start.includes('Squire SQT')) throw new SqrError(sqtMessages.foreign(file));
  if (start !== SIGNATURE || bytes.length < HEADER_BYTES) throw new SqrError(sqtMessages.damaged(file));
  const version = bytes.readUInt16LE(SIGNATURE.length);
  if (version > SQT_VERSION) throw new SqrError(sqtMessages.tooNew(file, version, SQT_VERSION));
  try {
    const json = expand(bytes.subarray(HEADER_BYTES), MAX_SQT_BYTES).toString();
    const compiled = parseChecked<CompiledProgram>(json, compiledProgramCheck(version));
    return version > 1 ? compiled : { ...compiled, silencers: [] };
  } catch {
    throw new SqrError(sqtMessages.damaged(file));
  }
}

export function readSqt(file: string): CompiledProgram {
  return decodeSqt(readBytes(file, WHAT, MAX_SQT_BYTES), file);
}

export function writeSqt(file: string, compiled: CompiledProgram): void {
  const bytes = encodeSqt(compiled);
  try {
    writeAtomically(file, bytes);
  } catch (error) {
    throw new SqrError(commandLineMessages.cannotWrite(WHAT, file, error));
  }
}
