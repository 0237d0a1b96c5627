import {
  Bug,
  DatabaseZap,
  FlaskConical,
  Gauge,
  House,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Search,
  SlidersHorizontal,
  Square,
} from 'lucide';
import type { VNode } from 'preact';
import logo from '../../assets/icons/icon.svg';
import { CommandButton } from '../services/command-button';
import { MenuBar } from '../services/menu';
import { allMenus, paletteCommand } from './menus';
import { databaseCommands } from './menus/database';
import { runCommands } from './menus/program';
import { paneCommands } from './menus/view';
import { RunControl } from './run-control';
import type { Workbench } from './workbench';
import './toolbar.css';

export function Toolbar({ workbench }: { workbench: Workbench }): VNode {
  const { options, stop, debug, trial, profile } = runCommands(workbench);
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
      <RunControl workbench={workbench} />
      <CommandButton command={stop} icon={Square} class="solid-icon toolbar-stop" />
      <CommandButton command={debug} icon={Bug} class="toolbar-second" />
      <CommandButton command={trial} icon={FlaskConical} class="toolbar-second" />
      <CommandButton command={profile} icon={Gauge} class="toolbar-third" />
      <CommandButton
        command={options}
        icon={SlidersHorizontal}
        label="Arguments and output"
        look="icon"
        class={workbench.launcher.choices.value?.args.trim() ? 'toolbar-has-arguments' : undefined}
      />
      <span class="spacer" />
      {!workbench.welcoming.value && (
        <CommandButton command={databaseCommands(workbench).loadSample} icon={DatabaseZap} class="toolbar-fourth" />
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
