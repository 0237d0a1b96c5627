import type { Diagnostic } from '../../../base/messages/diagnostic';
import { sortByPlace } from '../../source/findings';
import { withoutSilenced } from '../../source/silencers';
import type { Parsed } from '../../syntax';
import type { ReportPlan } from '../declarations/reports';
import type { Symbols } from '../symbols';
import { warnOfComparisons } from './comparisons';
import { warnOfTypedText } from './input-flow';
import { warnOfOverfullSections } from './overfull-sections';
import { warnOfPositions } from './positions';
import { Survey } from './survey';
import { warnOfUncalledProcedures, warnOfUnreachableWhens } from './unreachable';
import { warnOfSwallowedMasks, warnOfVariables } from './variables';

/** What is legal but most likely a slip. A run never asks for these. Positions are checked if `reports` is given. */
export function findWarnings(parsed: Parsed & { reports?: readonly ReportPlan[] }, symbols: Symbols): Diagnostic[] {
  const survey = new Survey(parsed, symbols);
  warnOfVariables(survey);
  warnOfSwallowedMasks(survey);
  warnOfComparisons(survey);
  warnOfUncalledProcedures(survey);
  warnOfUnreachableWhens(survey);
  warnOfPositions(survey, parsed.reports ?? []);
  warnOfOverfullSections(survey, parsed.reports ?? []);
  warnOfTypedText(survey);
  return sortByPlace(withoutSilenced(survey.warnings, parsed.silencers));
}
