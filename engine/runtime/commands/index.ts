// Finds what carries out a plain command: one that needs no generated code of its own.
import { runtimeMessages } from '../../base/messages/runtime';
import type { CommandArguments } from '../arguments';
import { graphicsCommands } from '../graphics';
import type { Runtime } from '../runtime';
import { xmlCommands } from '../xml';
import { Invocation, type Commands, type PlainCommandHandler } from './invocation';
import { draw, lookCommands } from './looks';
import { pageCommands } from './pages';
import { tagCommand } from './tags';

const commands: Commands = {
  ...pageCommands,
  ...lookCommands,
  'alter-locale': ({ runtime, args }) => runtime.formats.alterLocale(args.options),
  commit: ({ runtime }) => runtime.sql.sessions.commit(),
  'dollar-symbol': (it) => it.runtime.formats.setDollarSymbol(it.text(0)),
  'load-lookup': ({ runtime, options, args }) => runtime.lookups.load(options, args.place),
  'money-symbol': (it) => it.runtime.formats.setMoneySymbol(it.text(0)),
  rollback: ({ runtime }) => runtime.sql.sessions.rollback(),
  security: ({ runtime }) => runtime.warn(runtimeMessages.noSecurity()),
};

function findCommand(name: string): PlainCommandHandler | undefined {
  if (Object.hasOwn(commands, name)) return commands[name];
  if (graphicsCommands.has(name)) return (invocation) => draw(name, invocation);
  if (!xmlCommands.has(name)) return tagCommand(name);
  return ({ runtime, args }) => runtime.xml.run(name, args);
}

/** How a run carries out a plain command; undefined for a name that it does not know. */
export function commandNamed(name: string, runtime: Runtime): ((args: CommandArguments) => void) | undefined {
  const command = findCommand(name);
  return command && ((args) => command(new Invocation(runtime, args)));
}
