import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { Settings } from '../../base/settings/settings';
import { encodingNamed, type Encoding } from '../../base/values/encodings';
import type { Page } from '../../pages/page';

export function reportEncoding({ encodings }: Settings): Encoding {
  return encodingNamed(encodings.reportOutput ?? encodings.general ?? 'UTF-8');
}

/** Whether ASCII text is its own encoding, as it is not in EBCDIC or UCS-2. */
export function keepsAscii(encoding: Encoding): boolean {
  const ascii = Buffer.from(Array.from({ length: 0x80 }, (_, code) => code));
  const encoded = tryEncode(ascii.toString('latin1'), encoding);
  return !(encoded instanceof SqrError) && encoded.equals(ascii);
}

/** A character that does not fit is an error at the PRINT that it came from. */
export function encodePage(text: string, page: Page, encoding: Encoding): Buffer {
  const encoded = tryEncode(text, encoding);
  if (!(encoded instanceof SqrError)) return encoded;
  const culprit = page.items
    .filter((item) => item.kind === 'text')
    .find((item) => (tryEncode(item.text, encoding) as Partial<SqrError>).message === encoded.message);
  throw new SqrError({ ...outputMessages.notInEncoding(encoded.diagnostic, page.number), place: culprit?.source });
}

function tryEncode(text: string, encoding: Encoding): Buffer | SqrError {
  try {
    return encoding.encode(text);
  } catch (error) {
    if (error instanceof SqrError) return error;
    throw error;
  }
}
