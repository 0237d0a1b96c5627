import { commandLineMessages } from '../base/messages/command-line';
import { SqrError, type Place } from '../base/messages/diagnostic';
import { splitWords, type Configuration } from '../base/settings';
import { moduleEntries } from '../base/settings/ini';
import { flagsIn } from '../base/settings/words';
import type { Effect } from '../compiler/check/effects';
import type { Caller } from './job';

export class NotApproved extends SqrError {}

export function requireApproval(caller: Caller, findEffects: () => readonly Effect[]): void {
  const effects = caller.offers('approve') ? findEffects() : [];
  if (effects.length > 0 && !caller.call('approve', effects)) throw new NotApproved(commandLineMessages.notApproved());
}

function flagEffects(words: readonly string[], place: Place): Effect[] {
  return flagsIn(words).has('F', 'O', 'E', 'PRINTER', 'P', 'RS')
    ? [{ kind: 'files', place, description: 'Sets flags that choose where output goes' }]
    : [];
}

/** What an ini file that came with a program, or the program's `#!` line, does before any of its commands. */
export function settingsEffects({ iniEntries }: Configuration, file: string, ownWords: readonly string[]): Effect[] {
  return [
    ...flagEffects(ownWords, { file, line: 1, column: 1, length: 2 }),
    ...iniEntries
      .filter(({ key }) => key.toUpperCase() === 'SQRFLAGS')
      .flatMap(({ value, place }) => flagEffects(splitWords(value), place)),
    ...moduleEntries(iniEntries).map(({ key, place }): Effect => ({
      kind: 'system',
      place,
      description: `Loads the JavaScript module ${key}`,
      isExtension: true,
    })),
  ];
}
