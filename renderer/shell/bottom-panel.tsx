import { X } from 'lucide';
import type { VNode } from 'preact';
import type { Place } from '../../engine/base/portable';
import { ProfilePanel } from '../debugger';
import { Problems } from '../editor';
import { Console } from '../runs/console';
import type { PanelName } from '../services/panes';
import { TrialPanel } from '../trial/trial-panel';
import { IconButton } from '../ui/button';
import { Tabs, type Tab } from '../ui/tabs';
import type { Workbench } from './workbench';

export function BottomPanel({ workbench }: { workbench: Workbench }): VNode {
  const { panes, runs, workspace, notices, host, startup } = workbench;
  const profiled = runs.profiled.value;
  const trial = runs.trial.value;
  const tabs: Tab[] = [
    { id: 'console', title: 'Console' },
    { id: 'problems', title: 'Problems', badge: workspace.problems.value.length },
    ...(profiled ? [{ id: 'profile', title: 'Profile' }] : []),
    ...(trial ? [{ id: 'trial', title: 'Trial' }] : []),
  ];
  const selected = panes.panel.value;
  const { links } = workspace;
  const onPlace = (place: Place): void => notices.attempt(links.open(links.latest.value, place));
  const onProfiledPlace = (place: Place): void => notices.attempt(links.open(profiled?.source, place));
  const onFile = (path: string): void => notices.attempt(host.call('files.reveal', { path }));
  return (
    <section class="fill" aria-label="Messages">
      <Tabs
        label="Kinds of message"
        tabs={tabs}
        selected={selected}
        onSelect={(id) => panes.showPanel(id as PanelName)}
      >
        <IconButton
          icon={X}
          label="Hide the panel"
          onClick={() => (panes.panelShown.value = panes.running.value = false)}
        />
      </Tabs>
      <div class="fill" role="tabpanel" aria-label={tabs.find(({ id }) => id === selected)?.title}>
        {selected === 'console' && (
          <Console log={runs.log} onPlace={onPlace} onFile={startup.desktop ? onFile : undefined} />
        )}
        {selected === 'trial' && trial && <TrialPanel trial={trial} dialogs={workbench.dialogs} onOpen={onPlace} />}
        {selected === 'problems' && <Problems workspace={workspace} />}
        {selected === 'profile' && profiled && <ProfilePanel profile={profiled.profile} onOpen={onProfiledPlace} />}
      </div>
    </section>
  );
}
