import {
  Bug,
  ChevronDown,
  Database,
  DatabaseZap,
  FlaskConical,
  Gauge,
  House,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Play,
  Search,
  SlidersHorizontal,
  Square,
} from 'lucide';
import type { VNode } from 'preact';
import logo from '../../assets/icons/icon.svg';
import { CommandButton } from '../services/command-button';
import { MenuBar, MenuButton } from '../services/menu';
import { Icon } from '../ui/icon';
import { allMenus, paletteCommand } from './menus';
import { connectionCommands, databaseCommands } from './menus/database';
import { runCommands } from './menus/program';
import { paneCommands } from './menus/view';
import type { Workbench } from './workbench';
import './toolbar.css';

export function Toolbar({ workbench }: { workbench: Workbench }): VNode {
  const { run, options, stop, debug, trial, profile } = runCommands(workbench);
  const panes = paneCommands(workbench);
  return (
    <header class="bar toolbar">
      <h1 class="visually-hidden">Squire</h1>
      {!workbench.startup.desktop && (
        <>
          <img src={logo} alt="" width={24} height={24} />
          <MenuBar menus={allMenus(workbench)} />
          <span class="rule" />
        </>
      )}
      <CommandButton command={run} icon={Play} look="primary" class="solid-icon" />
      <CommandButton command={stop} icon={Square} class="solid-icon toolbar-stop" />
      <CommandButton command={debug} icon={Bug} class="toolbar-second" />
      <CommandButton command={trial} icon={FlaskConical} class="toolbar-second" />
      <CommandButton command={profile} icon={Gauge} class="toolbar-second" />
      <CommandButton command={options} icon={SlidersHorizontal} label="Arguments and output" look="icon" />
      <span class="spacer" />
      <ConnectionChip workbench={workbench} />
      {!workbench.welcoming.value && (
        <CommandButton command={databaseCommands(workbench).loadSample} icon={DatabaseZap} class="toolbar-third" />
      )}
      <CommandButton command={paletteCommand(workbench)} icon={Search} label="Find a command" look="icon" />
      <CommandButton command={panes.welcome} icon={House} look="icon" />
      <span class="toolbar-panes">
        <CommandButton command={panes.sidebar} icon={PanelLeft} look="icon" />
        <CommandButton command={panes.panel} icon={PanelBottom} look="icon" />
        <CommandButton command={panes.reports} icon={PanelRight} look="icon" />
      </span>
    </header>
  );
}

function ConnectionChip({ workbench }: { workbench: Workbench }): VNode | null {
  const choice = workbench.launcher.choices.value?.connection;
  if (!choice) return null;
  const { title, color } = workbench.connections.describe(choice);
  return (
    <MenuButton
      class="connection-chip"
      data-color={color === 'gray' ? undefined : color}
      title="The database that this program runs against"
      groups={() => [connectionCommands(workbench), [databaseCommands(workbench).manage]]}
    >
      <Icon icon={Database} size={14} />
      <span class="visually-hidden">Connection: </span>
      <span class="clipped">{title}</span>
      <Icon icon={ChevronDown} size={13} />
    </MenuButton>
  );
}
