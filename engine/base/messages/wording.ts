// Turns of phrase that several messages share.

type Causes = Readonly<Record<string, string>>;

const systemCauses: Causes = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EPIPE: 'the program that was reading it has stopped',
};

/** Why something failed, with no full stop. `own` words some of the system's codes to suit the occasion. */
export function causeOf(error: unknown, own: Causes = {}): string {
  const { code = '', message = String(error) } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  return own[code] ?? systemCauses[code] ?? message.replace(/\.$/, '');
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}...` : text;
}

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function nameOfCharacter(character: string): string {
  const code = codePointOf(character);
  return /\p{C}/u.test(character) ? code : `"${character}" (${code})`;
}
