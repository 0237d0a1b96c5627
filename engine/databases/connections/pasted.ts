import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import type { ConnectionSettings } from '../connection-settings';
import { readConnectivity, settingsIn } from './connectivity';
import { inOurForm } from './foreign-forms';
import { fieldWithPassword } from './misplaced-password';
import { BadConnectivity } from './url';

/** What stands round a connection in a script or a settings file. */
const WRAPPINGS = [
  /^(?:export|set|psql|sqlplus)\s+(?<inside>.*)$/i,
  /^(["'`])(?<inside>.*)\1[;,]?$/,
  /^<(?<inside>.*)>$/,
  // A variable is told from the first keyword of a list by its name, or by the URL that follows it.
  /^[\w.$:-]*(?:url|uri|_dsn|conn|connect(?:ion)?(?:_?string)?)\s*(?:=|:\s)\s*(?<inside>.*)$/i,
  /^[\w.$:-]+\s*=\s*(?<inside>["']?(?:jdbc:|sqlite:|[a-z][\w+]+:\/\/).*)$/i,
];
const UNKNOWN_FORM = 'it has none of the forms that Squire knows.';
const UNCLEAR = 'its password cannot be told from the rest.';

function unwrapped(text: string): string {
  for (const wrapping of WRAPPINGS) {
    const inside = wrapping.exec(text)?.groups?.inside;
    if (inside !== undefined) return unwrapped(inside.trim());
  }
  return text;
}

/** The command line takes nearly any text with a slash for a logon. A paste must look like one. */
function checkPlausible(text: string, settings: ConnectionSettings): void {
  if (settings.kind === 'sqlite') return;
  if (fieldWithPassword(settings)) throw new BadConnectivity(UNCLEAR);
  if (settings.kind === 'oracle' && /\s/.test(settings.user ?? '')) throw new BadConnectivity(UNKNOWN_FORM);
  if ('host' in settings && /^[^/]*\s/.test(settings.host ?? '')) throw new BadConnectivity('its host holds a blank.');
  if (settings.kind !== 'odbc' || /^(?:odbc:|[\w ]+=)/i.test(text)) return;
  if (!/^[\w .-]+$/.test(settings.source ?? '')) throw new BadConnectivity(UNKNOWN_FORM);
  // It may be `user/pass/word@service` as well.
  if (text.includes('@')) throw new BadConnectivity(UNCLEAR);
}

/** Fills a connection form from what was pasted. Its error never quotes the text, which may hold a password. */
export function readPasted(pasted: string, folder: string): ConnectionSettings {
  try {
    const text = inOurForm(unwrapped(pasted.trim().replace(/\s*[\r\n]\s*/g, ' ')));
    const connectivity = readConnectivity(text, folder);
    // A word alone may be a data source, an alias or a password.
    if (connectivity.form === 'name') throw new BadConnectivity(UNKNOWN_FORM);
    const settings = settingsIn(connectivity);
    checkPlausible(text, settings);
    return settings;
  } catch (error) {
    if (!(error instanceof BadConnectivity || error instanceof SqrError)) throw error;
    throw new SqrError(connectionMessages.notAConnection(error.message));
  }
}
