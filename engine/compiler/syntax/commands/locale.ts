import type { CommandSyntax } from '../command-syntax';
import { characters, choice, each, list, value } from '../options';
import { plain } from './plain';

const INHERITED = ['default', 'system'];

export const alterLocale: CommandSyntax = plain({
  allowed: 'anywhere',
  options: {
    locale: value,
    ...each(
      ['number', 'money', 'date', 'input-date'].map((kind) => `${kind}-edit-mask`),
      characters,
    ),
    'money-sign': characters,
    'money-sign-location': choice('left', 'right', ...INHERITED),
    ...each(
      ['thousand', 'decimal', 'date', 'time'].map((kind) => `${kind}-separator`),
      characters,
    ),
    ...each(
      ['na', 'am', 'pm', 'bc', 'ad'].map((code) => `edit-option-${code}`),
      characters,
    ),
    ...each(['day-of-week-case', 'months-case'], choice('upper', 'lower', 'edit', 'no-change', ...INHERITED)),
    ...each(['day-of-week-full', 'day-of-week-short', 'months-full', 'months-short'], list),
  },
});
