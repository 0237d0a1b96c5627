import { signal } from '@preact/signals';

export type PanelName = 'console' | 'problems' | 'profile' | 'trial';

/** Narrower than this, a window starts without its side bar. */
const ROOMY_PIXELS = 1280;

/** Which parts of the window are on show. */
export class Panes {
  readonly sidebar = signal(innerWidth >= ROOMY_PIXELS);
  readonly panelShown = signal(true);
  readonly panel = signal<PanelName>('console');
  readonly reports = signal(true);
  /** A folder was opened, or a run was started: either shows its pane even with no program open. */
  readonly browsing = signal(false);
  readonly running = signal(false);
  /** Asked for. It also shows by itself while nothing is open. */
  readonly welcome = signal(false);

  showPanel(name: PanelName): void {
    this.panel.value = name;
    this.panelShown.value = true;
  }
}
