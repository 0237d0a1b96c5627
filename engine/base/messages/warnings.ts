import { message, type Message } from './diagnostic';

const emptyValue = (name: string): string => (name.startsWith('#') ? '0' : 'empty');
const withUnderscore = (name: string): string => `${name[0]}_${name.slice(1)}`;

export const warningMessages = {
  neverSet: (name: string, nearest: string | undefined): Message =>
    message(
      10401,
      `${name} is read but never set, so it is always ${emptyValue(name)}.`,
      nearest ? `Did you mean ${nearest}?` : 'Set it first, or check its spelling.',
    ),
  neverRead: (name: string, nearest: string | undefined): Message =>
    message(10402, `${name} is set but never read.`, nearest ? `Did you mean ${nearest}?` : 'Use it or remove it.'),
  missingUnderscore: (name: string, procedure: string): Message =>
    message(
      10403,
      `${name} is local to ${procedure}, and is not the global of that name.`,
      `Write ${withUnderscore(name)} for the global.`,
    ),
  needlessUnderscore: (name: string, procedure: string): Message =>
    message(
      10404,
      `${withUnderscore(name)} is a global, and is not the local ${name} of ${procedure}.`,
      `Write ${name} for the local.`,
    ),
  gluedMinus: (name: string, left: string, right: string): Message =>
    message(
      10405,
      `${name} is read as the name of one variable.`,
      `To subtract, write ${left} - ${right} with blanks.`,
    ),
  gluedPunctuation: (name: string, mark: string): Message =>
    message(
      10405,
      `${name} is read as the name of one variable, with the ${mark} in it.`,
      'Outside LET, IF and WHILE a name runs to the next blank, and nothing is calculated.',
    ),
  swallowedAssignment: (written: string, line: number): Message =>
    message(10406, `${written} is read as a part of the command on line ${line}.`, 'An assignment starts with LET.'),
  textAndNumber: (): Message =>
    message(
      10407,
      'Text is compared with a number, so the text is read as a number, and as 0 if it is none.',
      'Put the number in quotes, or convert the text with to_number().',
    ),
  numberJoined: (): Message =>
    message(10408, 'A number is joined to text, and may show six decimals.', 'Convert it with to_char() or edit().'),
  dateAsText: (name: string, line: number): Message =>
    message(
      10409,
      `${name} gets a date on line ${line}, but is text, so it is compared letter by letter.`,
      `Declare it in DECLARE-VARIABLE: date ${name}`,
    ),
  neverCalled: (procedure: string): Message =>
    message(10410, `The procedure ${procedure} is never called.`, 'Call it with DO, or remove it.'),
  unreachableWhen: (line: number): Message =>
    message(
      10411,
      `This WHEN is never reached: the one on line ${line} takes its values and leaves the EVALUATE.`,
      'Check the value, or put the narrower test first.',
    ),
  outsidePage: (what: 'Line' | 'Column', number: number, area: 'page' | 'body', size: number): Message =>
    message(
      10412,
      `${what} ${number} is outside the ${area}, which has ${size} ${what.toLowerCase()}s.`,
      'Change the position, or the size in DECLARE-LAYOUT.',
    ),
  belowSection: (section: 'heading' | 'footing', line: number, reserved: number): Message =>
    message(
      10413,
      `This prints on line ${line} of a ${section} of ${reserved}, ${section === 'heading' ? 'over the body' : 'below the page'}.`,
      `Reserve more lines in BEGIN-${section.toUpperCase()}. A first (+1) lands on line 2, and a field that ends in the last column moves the cursor to the next line.`,
    ),
  inputInSql: (name: string, input: string): Message =>
    message(
      10414,
      `${name} pastes text from the INPUT of ${input} into SQL, so that an answer can change the statement.`,
      'Write the variable without brackets, so that it is bound, or check the answer first.',
    ),
  inputInCommand: (name: string, input: string): Message =>
    message(
      10415,
      `${name} passes text from the INPUT of ${input} to the system, so that an answer can run any command.`,
      'Check the answer against the values that you expect first.',
    ),
};
