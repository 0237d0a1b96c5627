import type { Settings } from '../../base/settings/settings';
import { encodingNamed } from '../../base/values/encodings';
import { OutputEncoder } from '../../base/values/output-encoder';
import { defaultEncodingName } from '../../base/values/system-encoding';

/** A missing one means UTF-8, for which text goes out as it is. */
export interface LogEncoders {
  /** For -O and -E. */
  readonly files?: OutputEncoder;
  /** For standard output. */
  readonly console?: OutputEncoder;
}

export function logEncoders(settings: Settings, isTerminal: boolean, platform = process.platform): LogEncoders {
  const { console, general } = settings.encodings;
  const encoder = new OutputEncoder(encodingNamed(console ?? defaultEncodingName(settings)), settings.ini);
  const { name, bytesPerUnit } = encoder.encoding;
  // No terminal reads UCS-2, so that has to be asked for by name.
  if (name === 'UTF-8' || (bytesPerUnit === 2 && console === undefined)) return {};
  // Node hands UTF-8 to a Windows console as Unicode, and the ANSI code page says nothing of what reads a pipe.
  const staysUtf8 = platform === 'win32' && (isTerminal || (console ?? general) === undefined);
  return { files: encoder, console: staysUtf8 ? undefined : encoder };
}
