import * as z from 'zod/mini';
import {
  connectionColors,
  databaseNames,
  type ConnectionSettings,
  type DatabaseKind,
  type SavedConnection,
} from '../../../engine/databases';
import { nothing, request } from './request';

/** Which database a report runs against. It never holds a password, so it can be remembered. */
export const connectionChoice = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('sample') }),
  z.strictObject({ kind: z.literal('none') }),
  z.strictObject({ kind: z.literal('saved'), name: z.string() }),
  z.strictObject({ kind: z.literal('logon'), user: z.string(), database: z.string() }),
  /** What the command line gave with the report; `shown` is that without its password. */
  z.strictObject({ kind: z.literal('given'), shown: z.string() }),
]);
export type ConnectionChoice = z.infer<typeof connectionChoice>;

/** As a form holds it. The engine checks the settings of each kind. */
const connectionEntry = z.strictObject({
  name: z.string(),
  settings: z.catchall(
    z.object({ kind: z.enum(Object.keys(databaseNames) as DatabaseKind[]) }),
    z.union([z.string(), z.number(), z.boolean()]),
  ),
  color: z.optional(z.enum(connectionColors)),
  includeFolders: z.readonly(z.array(z.string())),
  /** One line of flags. */
  flags: z.string(),
  isDefault: z.boolean(),
  passwordSaved: z.boolean(),
  /** The name under which it is saved now. */
  replaces: z.optional(z.string()),
});
export type ConnectionEntry = z.infer<typeof connectionEntry>;

export const connectionsRequests = {
  'connections.list': request(nothing).returns<readonly SavedConnection[]>(),
  'connections.sampleExists': request(nothing).returns<boolean>(),
  /** Answers with the file's new path, if it was damaged. */
  'connections.setDamagedSampleAside': request(nothing).returns<string | undefined>(),
  'connections.canSavePasswords': request(nothing).returns<boolean>(),
  /** The names in tnsnames.ora. */
  'connections.aliases': request(z.strictObject({ folder: z.optional(z.string()) })).returns<readonly string[]>(),
  /** Reads a pasted connectivity string or URL. */
  'connections.parse': request(z.strictObject({ text: z.string() })).returns<ConnectionSettings>(),
  /** Logs on and off. */
  'connections.test': request(connectionEntry).returns(),
  'connections.save': request(connectionEntry).returns(),
  'connections.remove': request(z.strictObject({ name: z.string() })).returns(),
};
