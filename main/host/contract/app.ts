import * as z from 'zod/mini';
import type { Sample } from '../../../engine';
import type { Environment, Message } from '../../../engine/base';
import { absolutePath, count, nothing, request } from './request';

export const preferences = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  /** Each divider's place, as a share of its box. */
  dividers: z.record(z.string(), z.number().check(z.gte(0), z.lte(1))),
  /** The one that was last printed on. */
  printer: z.optional(z.string()),
});
export type Preferences = z.infer<typeof preferences>;

/** What the editor had open, so that it comes back after a reload or a restart. */
export const desk = z.strictObject({
  tabs: z.readonly(z.array(absolutePath)),
  active: z.optional(absolutePath),
  folder: z.optional(absolutePath),
  /** `text` is what stood on the line, by which it is found again in a file that has changed. */
  breakpoints: z.readonly(
    z.array(z.strictObject({ file: absolutePath, line: count, condition: z.optional(z.string()), text: z.string() })),
  ),
});
export type Desk = z.infer<typeof desk>;

const menuItem = z.strictObject({
  command: z.string(),
  title: z.string(),
  shortcut: z.optional(z.string()),
  enabled: z.boolean(),
  checked: z.optional(z.boolean()),
});
const menu = z.strictObject({ title: z.string(), groups: z.array(z.array(menuItem)) });
const contextMenu = z.strictObject({ isEditable: z.boolean(), hasSelection: z.boolean(), groups: menu.shape.groups });
export type ContextMenu = z.infer<typeof contextMenu>;
export type MenuItem = z.infer<typeof menuItem>;
export type Menu = z.infer<typeof menu>;

/** A file that the command line or the file manager handed over. */
export interface Opening {
  readonly action: 'run' | 'edit' | 'view' | 'browse';
  /** For `browse`, a folder. */
  readonly file: string;
  /** The flags and arguments that followed it. */
  readonly args?: string;
  /** With them, the command line is complete. The window gets it without its password. */
  readonly connectivity?: string;
  /** Where that command line was typed, if not where the window was started. */
  readonly folder?: string;
  /** That command line's own variables. They may hold secrets, so the window never gets them. */
  readonly environment?: Environment;
}

export interface Startup {
  readonly version: string;
  /** The menus are the system's own. */
  readonly desktop: boolean;
  readonly systemFileDialogs: boolean;
  /** Where file dialogs start. */
  readonly folder: string;
  readonly preferences: Preferences;
  readonly recent: readonly string[];
  readonly desk: Desk;
  readonly samples: readonly Sample[];
  /** The program that makes the sample tables. */
  readonly sampleLoader: string;
  readonly openings: readonly Opening[];
}

export const appRequests = {
  'app.start': request(nothing).returns<Startup>(),
  'app.prefer': request(z.partial(preferences)).returns(),
  'app.keepDesk': request(desk).returns(),
  /** Answers with the new list of recent files. */
  'app.noteRecent': request(z.strictObject({ file: absolutePath })).returns<readonly string[]>(),
  'app.setMenus': request(z.array(menu)).returns(),
  'app.showContextMenu': request(contextMenu).returns(),
  /** The page is on show, and from now on answers `app.closing`. */
  'app.ready': request(nothing).returns(),
  /** The answer to `app.closing`, once nothing stands in the way. */
  'app.close': request(nothing).returns(),
};

export interface AppEvents {
  'app.open': Opening;
  'app.warning': Message;
  /** A native menu item was chosen. */
  'app.command': { readonly command: string };
  /** The transport's own last word, when the host has gone. */
  'app.lost': undefined;
  'app.closing': undefined;
}
