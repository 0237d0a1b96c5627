// What the editor's help and docs/language.md say of the language. Imports nothing of Node's: the window uses it too.
import { blockClosers, sectionClosers } from '../../compiler/syntax/boundaries';
import { commands } from '../../compiler/syntax/commands';
import { pdfTags } from '../../compiler/syntax/commands/markup';
import { unsupportedCommands } from '../../compiler/syntax/commands/unsupported';
import { supportedNames } from '../../compiler/syntax/options';
import { pageSectionOptions } from '../../compiler/syntax/sections';
import { nameOf, type Entry, type Help, type Topic } from './entry';
import { functionTopics } from './functions';
import { outputTopics } from './output-commands';
import { programTopics } from './program-commands';
import { reservedVariables } from './variables';

export type { Help, Topic } from './entry';
export { functionTopics, reservedVariables };

export const commandTopics: readonly Topic[] = [...programTopics, ...outputTopics];

function optionsOf(name: string): string[] | undefined {
  const table = name === 'begin-heading' || name === 'begin-footing' ? pageSectionOptions : commands.get(name)?.options;
  return table && supportedNames(table);
}

function helpOf(entries: readonly Entry[], options?: typeof optionsOf): Map<string, Help> {
  return new Map(
    entries.map((entry) => [nameOf(entry), { syntax: entry[0], summary: entry[1], options: options?.(nameOf(entry)) }]),
  );
}

function closingEntries(): Entry[] {
  const tags = pdfTags.map((tag) => [`end_${tag}`, `begin_${tag}`] as const);
  return [...blockClosers, ...sectionClosers, ...tags]
    .filter(([closer]) => closer.startsWith('end'))
    .map(([closer, opener]) => [
      closer.toUpperCase(),
      `Ends ${closer === 'end-declare' ? 'a declaration' : opener.toUpperCase()}.`,
    ]);
}

/** Every word that starts a command or a directive and is supported, in lower case. */
export const commandHelp: ReadonlyMap<string, Help> = helpOf(
  [...commandTopics.flatMap((topic) => topic.entries), ...closingEntries()],
  optionsOf,
);

export const functionHelp: ReadonlyMap<string, Help> = helpOf(functionTopics.flatMap((topic) => topic.entries));

/** By name with its sigil. */
export const reservedVariableHelp: ReadonlyMap<string, Help> = helpOf(reservedVariables);

/** Commands of other editions, which are recognised only to be refused. */
export const unsupportedCommandNames: readonly string[] = Object.keys(unsupportedCommands);
