import type { CommandSyntax } from '../command-syntax';
import { characters, choice, each, list, value } from '../options';
import { plain } from './plain';

const MASKS = ['number-edit-mask', 'money-edit-mask', 'date-edit-mask', 'input-date-edit-mask'];
const SEPARATORS = ['thousand-separator', 'decimal-separator', 'date-separator', 'time-separator'];
const EDIT_OPTIONS = ['edit-option-na', 'edit-option-am', 'edit-option-pm', 'edit-option-bc', 'edit-option-ad'];
const INHERITED = ['default', 'system'];

export const alterLocale: CommandSyntax = plain({
  allowed: 'anywhere',
  options: {
    locale: value,
    ...each(MASKS, characters),
    'money-sign': characters,
    'money-sign-location': choice('left', 'right', ...INHERITED),
    ...each(SEPARATORS, characters),
    ...each(EDIT_OPTIONS, characters),
    ...each(['day-of-week-case', 'months-case'], choice('upper', 'lower', 'edit', 'no-change', ...INHERITED)),
    ...each(['day-of-week-full', 'day-of-week-short', 'months-full', 'months-short'], list),
  },
});
