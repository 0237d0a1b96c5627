import { message, type Message } from './diagnostic';

export const windowsMessages = {
  noSuchCommand: (program: string): Message =>
    message(
      11700,
      `CALL SYSTEM cannot find the program ${program}.`,
      'Name it with its folder, or add the folder to PATH.',
    ),
  escapedQuote: (start: string): Message =>
    message(
      11701,
      `Windows read the \\" after ${start} as a quotation mark inside the word, and joined what follows to it.`,
      `Leave out the last backslash, or double it: "${start}\\\\"`,
    ),
  noKeyring: (): Message =>
    message(
      11702,
      "The module for Windows' Credential Manager cannot be loaded.",
      "It needs VCRUNTIME140.dll: install Microsoft's Visual C++ Redistributable. Or give the password each time.",
    ),
};
