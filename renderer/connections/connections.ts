import { signal } from '@preact/signals';
import type { ConnectionColor, SavedConnection } from '../../engine/databases/portable';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import type { Services } from '../services/services';

export interface ConnectionLabel {
  readonly title: string;
  readonly color?: ConnectionColor;
}

/** The saved connections, as the window knows them: without passwords. */
export class Connections {
  readonly saved = signal<readonly SavedConnection[]>([]);

  constructor(readonly services: Services) {}

  /** The sample database and the saved connections. */
  get choices(): ConnectionChoice[] {
    return [{ kind: 'sample' }, ...this.saved.value.map(({ name }) => ({ kind: 'saved' as const, name }))];
  }

  async refresh(): Promise<void> {
    this.saved.value = await this.services.host.call('connections.list');
  }

  describe(choice: ConnectionChoice): ConnectionLabel {
    switch (choice.kind) {
      case 'sample':
        return { title: 'Sample database' };
      case 'none':
        return { title: 'No database' };
      case 'saved':
        return { title: choice.name, color: this.colorOf(choice.name) };
      case 'given':
        return { title: choice.shown, color: this.colorOf(choice.shown.split('/')[0]!) };
      case 'logon':
        return {
          title: [choice.user, choice.database].filter(Boolean).join('@'),
          color: this.colorOf(choice.database),
        };
    }
  }

  private colorOf(name: string): ConnectionColor | undefined {
    return this.saved.value.find((saved) => saved.name.toLowerCase() === name.toLowerCase())?.color;
  }
}

export function keyOf(choice: ConnectionChoice): string {
  return choice.kind === 'saved' ? `saved ${choice.name}` : choice.kind;
}
