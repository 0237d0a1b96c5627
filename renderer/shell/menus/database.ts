import { keyOf } from '../../connections/connections';
import { manageConnections } from '../../connections/manager';
import { loadSampleDatabase } from '../../runs/load-sample';
import type { Command, CommandMenu } from '../../services/commands';
import type { Workbench } from '../workbench';

export function databaseCommands(workbench: Workbench): Record<'manage' | 'loadSample', Command> {
  return {
    manage: { title: 'Connections…', run: () => manageConnections(workbench.connections) },
    loadSample: {
      title: 'Load sample database',
      enabled: !workbench.runs.active.value,
      run: () => loadSampleDatabase(workbench),
    },
  };
}

/** The connections that the current program may run against. */
export function connectionCommands({ connections, launcher, runs }: Workbench): Command[] {
  const current = launcher.choices.value?.connection;
  const choices = [...connections.choices, { kind: 'none' as const }, ...(current ? [current] : [])];
  return [...new Map(choices.map((choice) => [keyOf(choice), choice]))].map(([key, choice]) => ({
    title: connections.describe(choice).title,
    enabled: current !== undefined && !runs.active.value,
    checked: current !== undefined && keyOf(current) === key,
    run: () => launcher.connectTo(choice),
  }));
}

export function databaseMenu(workbench: Workbench): CommandMenu {
  return { title: 'Database', groups: [connectionCommands(workbench), Object.values(databaseCommands(workbench))] };
}
