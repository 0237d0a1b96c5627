import english from 'zod/v4/locales/en.js';
import { applicationMessages, homeFolder, SqrError } from '../../engine/base';
import { appService } from './app';
import { connectionsService } from './connections';
import { PasswordMemory } from './connections/password-memory';
import { requests, type Reply, type RequestName, type Requests } from './contract';
import type { Opening } from './contract/app';
import type { Handlers } from './contract/request';
import { documentsService } from './documents';
import { describeFailure, describeIssues } from './failure';
import { filesService } from './files';
import { languageService } from './language';
import { Programs } from './programs';
import { reportsService } from './reports';
import { ReportRegistry } from './reports/report-registry';
import { runsService } from './runs';
import type { Launch, Session } from './session';
import { SettingsStore } from './settings';
import { decode, encode } from './wire';

/** The services of one window, as a transport sees them: text in, text out. */
export interface Host {
  /** Never rejects: a failure is a reply too. */
  answer(request: string): Promise<string>;
  readonly emit: Session['emit'];
  /** Hands the window another file. */
  open(opening: Opening): void;
  /** Stops its runs and removes its temporary files. */
  close(): Promise<void>;
}

function createServices(session: Session): Handlers<Requests> {
  const registry = new ReportRegistry();
  return {
    ...appService(session),
    ...connectionsService(session),
    ...reportsService(session, registry),
    ...runsService(session, registry),
    ...filesService(session),
    ...documentsService(session),
    ...languageService(session),
  };
}

export function openHost(launch: Launch, send: (event: string) => void): Host {
  const releases = new Set<() => void | Promise<void>>();
  const home = homeFolder(launch.environment);
  let closing: Promise<unknown> | undefined;
  const emit: Session['emit'] = (name, data) => closing ?? send(encode({ name, data }));
  const onClose: Session['onClose'] = (release) => {
    releases.add(release);
    return () => releases.delete(release);
  };
  const shared = {
    ...launch,
    home,
    emit,
    onClose,
    passwords: new PasswordMemory(),
    settings: new SettingsStore(home, (why) => emit('app.warning', why)),
  };
  const session: Session = { ...shared, programs: new Programs(shared) };
  const services = createServices(session);
  return {
    async answer(request) {
      try {
        return encode({ output: await dispatch(services, request) } satisfies Reply);
      } catch (error) {
        return encode({ failure: describeFailure(error) } satisfies Reply);
      }
    },
    emit,
    open: (opening) => emit('app.open', session.programs.admit(opening)),
    async close() {
      closing ??= Promise.allSettled([...releases].map(async (release) => release()));
      await closing;
    },
  };
}

function dispatch(services: Handlers<Requests>, text: string): unknown {
  const { name, input } = (decode(text) ?? {}) as { name?: unknown; input?: unknown };
  if (!isRequestName(name)) throw new SqrError(applicationMessages.unknownRequest(String(name)));
  const checked = requests[name].input.safeParse(input, { error: english().localeError });
  if (!checked.success) throw new SqrError(applicationMessages.badRequest(name, describeIssues(checked.error)));
  return services[name](checked.data as never);
}

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(requests, name);
}
