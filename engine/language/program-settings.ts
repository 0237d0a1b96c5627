import type { Environment } from '../base/environment';
import { SqrError, type Diagnostic } from '../base/messages/diagnostic';
import { configure, defaultSettings } from '../base/settings';
import { moduleEntries } from '../base/settings/ini';
import type { Settings } from '../base/settings/settings';

/** How a program would be run, as far as that decides what its source means. */
export interface RunConditions {
  /** Flags, such as -I, -DEBUG and -ZIF. */
  readonly args: readonly string[];
  readonly folder: string;
  /** Searched after those of -I. */
  readonly includeFolders?: readonly string[];
  /** `{sqr-database}` */
  readonly port?: string;
}

/** Editing must go on whatever is wrong with the flags or the ini file, so that becomes a diagnostic. */
export function settingsOf(
  invocation: RunConditions,
  environment: Environment,
): { settings: Settings; fault?: Diagnostic; unloadedModules?: readonly string[] } {
  try {
    const { settings, iniEntries } = configure({ ...invocation, environment });
    // Opening a program runs nothing, not even the extensions of an ini file that was named.
    return { settings, unloadedModules: moduleEntries(iniEntries).map(({ key }) => key) };
  } catch (error) {
    if (!(error instanceof SqrError)) throw error;
    return { settings: defaultSettings(invocation.folder), fault: error.diagnostic };
  }
}

export function sourceEncoding({ encodings }: Settings): string | undefined {
  return encodings.source ?? encodings.general;
}
