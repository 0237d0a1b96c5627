import { htmlMessages } from '../../base/messages/html';
import type { PrintJob } from '../printer';
import { readBurst, type Burst } from './burst';
import { ENGLISH, wordsFor, type Words } from './words';

export const STEPS = ['first', 'previous', 'next', 'last'] as const;
export type Step = (typeof STEPS)[number];

export interface Icon {
  readonly source: string;
  readonly width: number;
  readonly height: number;
}

/** What the flags and the ini file ask of HTML. */
export interface HtmlOptions {
  readonly enhanced: boolean;
  readonly burst: Burst;
  readonly navigation: boolean;
  readonly words: Words;
  /** 1 is the paper's size. */
  readonly scale: number;
  readonly icons: Partial<Record<Step, Icon>>;
  readonly wallpaper?: string;
  readonly barWallpaper?: string;
  /** Where the web server keeps the report's images, if they are not to be copied. */
  readonly imageFolder?: string;
}

const ICON_ENTRIES: Readonly<Record<Step, string>> = {
  first: 'first-page',
  previous: 'prev-page',
  next: 'next-page',
  last: 'last-page',
};

export function inFolder(folder: string | undefined, name: string): string {
  return folder ? `${folder.replace(/[\\/]$/, '')}/${name}` : name;
}

function readWords(job: PrintJob): Words {
  const { output, ini } = job.settings;
  const language = output.htmlFlags.get('eh_language') ?? ini.get('enhanced-html')?.get('language');
  const words = language === undefined ? ENGLISH : wordsFor(language);
  if (!words) job.warn(htmlMessages.unknownLanguage(language!));
  return words ?? ENGLISH;
}

export function readOptions(job: PrintJob): HtmlOptions {
  const flags = job.settings.output.htmlFlags;
  const images = job.settings.ini.get('html-images');
  const enhanced = job.type === 'EH';
  const icons: HtmlOptions['icons'] = {};
  for (const step of STEPS) {
    const [, height, width, file] = /^(\d+)\s*,\s*(\d+)\s*,\s*(.+)$/.exec(images?.get(ICON_ENTRIES[step]) ?? '') ?? [];
    if (file)
      icons[step] = { source: inFolder(flags.get('eh_icons'), file), width: Number(width), height: Number(height) };
  }
  return {
    enhanced,
    burst: readBurst(flags.get('burst'), enhanced),
    navigation: !flags.has('xnav'),
    words: readWords(job),
    scale: Number(flags.get('eh_scale') ?? 100) / 100,
    icons,
    wallpaper: images?.get('wallpaper') || undefined,
    barWallpaper: images?.get('navbar background') || undefined,
    imageFolder: flags.get('eh_images'),
  };
}
