import type { Resume } from '../../../engine/runtime/portable';
import type { Command, CommandMenu } from '../../services/commands';
import type { Workbench } from '../workbench';
import { editorCommand } from './edit';

type Name = 'run' | 'options' | 'stop' | 'debug' | 'trial' | 'profile';

export function runCommands({ launcher, runs }: Workbench): Record<Name, Command> {
  const enabled = launcher.target.value !== undefined && !runs.active.value;
  return {
    run: { title: 'Run', shortcut: 'F5', enabled, run: () => launcher.runByKey() },
    options: { title: 'Run with options…', shortcut: 'Mod+F5', enabled, run: () => launcher.run('run', 'always') },
    stop: { title: 'Stop', shortcut: 'Shift+F5', enabled: runs.active.value, run: () => runs.stop() },
    debug: { title: 'Debug', shortcut: 'F6', enabled, run: () => launcher.run('debug') },
    trial: { title: 'Trial run', shortcut: 'F7', enabled, run: () => launcher.run('trial') },
    profile: { title: 'Profile', enabled, run: () => launcher.run('profile') },
  };
}

export function programMenu(workbench: Workbench): CommandMenu {
  const { run, options, trial, profile, debug, stop } = runCommands(workbench);
  const state = workbench.debug.state.value;
  const step = (how: Resume, title: string, shortcut?: string): Command => ({
    title,
    shortcut,
    enabled: state === 'paused',
    run: () => workbench.debug.resume(how),
  });
  return {
    title: 'Program',
    groups: [
      [run, options, trial, profile, debug, stop],
      [
        step('continue', 'Continue', 'F5'),
        { title: 'Pause', enabled: state === 'running', run: () => workbench.debug.pause() },
        step('step-over', 'Step over', 'F10'),
        step('step-into', 'Step into', 'F11'),
        step('step-out', 'Step out', 'Shift+F11'),
        step('next-row', 'Next row'),
      ],
      [
        {
          ...editorCommand(workbench, 'toggle-breakpoint', 'Set or clear breakpoint', 'F9'),
          localKeys: false,
          pane: 'editor',
        },
        { ...editorCommand(workbench, 'edit-breakpoint', 'Conditional breakpoint…', 'Shift+F9'), pane: 'editor' },
      ],
    ],
  };
}
