// All that passes between the window and the host. The renderer imports only its types.
import type { Message } from '../../engine/base';
import { appRequests, type AppEvents } from './contract/app';
import { connectionsRequests } from './contract/connections';
import { documentsRequests } from './contract/documents';
import { filesRequests } from './contract/files';
import { languageRequests } from './contract/language';
import { reportsRequests, type ReportsEvents } from './contract/reports';
import type { InputOf, OutputOf } from './contract/request';
import { runsRequests, type RunsEvents } from './contract/runs';

export const requests = {
  ...appRequests,
  ...connectionsRequests,
  ...reportsRequests,
  ...runsRequests,
  ...filesRequests,
  ...documentsRequests,
  ...languageRequests,
};

export type Events = AppEvents & ReportsEvents & RunsEvents;

export type Requests = typeof requests;
export type RequestName = keyof Requests;
export type Input<Name extends RequestName> = InputOf<Requests[Name]>;
export type Output<Name extends RequestName> = OutputOf<Requests[Name]>;
export type EventName = keyof Events;

export type Reply = { readonly output?: unknown; readonly failure?: Message };
