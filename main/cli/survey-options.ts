import { SqrError, surveyMessages } from '../../engine/base';

const COMPANIONS = /^--(survey|connect|help|version)(=|$)/;

export const isSurveyOption = (word: string): boolean => /^--survey(=|$)/.test(word);

/** The file that `--survey` names, if it is among the long options. */
export function surveyFile(options: readonly string[]): string | undefined {
  const given = options.findLast(isSurveyOption);
  if (given === undefined) return undefined;
  const other = options.find((option) => !COMPANIONS.test(option));
  if (other) throw new SqrError(surveyMessages.otherOption(other.replace(/=.*/s, '')));
  return given.slice('--survey='.length);
}
