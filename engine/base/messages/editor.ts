import { message, type Message } from './diagnostic';
import { causeOf } from './wording';

const causes = {
  EACCES: 'you do not have permission, or it is read-only',
  EPERM: 'it is read-only, or open in another program',
  EBUSY: 'it is open in another program',
};

export const editorMessages = {
  errorInInclude: (file: string, line: number, text: string): Message =>
    message(11150, `In ${file}, line ${line}: ${text}`),
  cannotOpen: (path: string, error: unknown): Message =>
    message(11151, `Cannot open ${path}: ${causeOf(error, causes)}.`),
  tooLarge: (path: string, megabytes: number): Message =>
    message(11152, `${path} is larger than the ${megabytes} MB that the editor opens.`),
  notText: (path: string): Message => message(11153, `${path} is not a text file.`),
  cannotSave: (path: string, error: unknown): Message =>
    message(
      11154,
      `Cannot save ${path}: ${causeOf(error, causes)}.`,
      'The file is as it was, and your text is still in the editor.',
    ),
  sampleIsKept: (path: string): Message =>
    message(11155, `${path} is among the files that come with Squire.`, 'Save your copy in a folder of your own.'),
  openElsewhere: (path: string): Message =>
    message(11156, `${path} has unsaved edits in another tab.`, 'Save or close that tab first.'),
  damagedDraft: (path: string): Message =>
    message(11157, 'Some unsaved edits could not be recovered: their file is damaged.', `It is kept as ${path}.`),
  analysisFailed: (error: unknown): Message =>
    message(11158, `The program could not be checked: ${causeOf(error, causes)}.`, 'The next edit tries again.'),
  cannotKeepDraft: (cause: string): Message =>
    message(11159, `Unsaved edits cannot be kept safe from a crash: ${cause}`, 'Save your work soon.'),
};
