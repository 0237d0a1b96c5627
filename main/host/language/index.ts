import type * as language from '../../../engine/language';
import type { EditorRequest, languageRequests } from '../contract/language';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';
import { ServiceThread } from './service-thread';

export function languageService({ environment, programs, onClose }: Session): Handlers<typeof languageRequests> {
  const service = new ServiceThread(environment);
  onClose(() => service.stop());

  function withInvocations<Asked extends EditorRequest>(
    asked: Asked,
  ): Omit<Asked, keyof EditorRequest> & language.LanguageRequest {
    const complete = (file: EditorRequest['open'][number]): language.OpenFile => {
      return { ...file, invocation: programs.invocation(file.path) };
    };
    const open = asked.open.map(complete);
    return { ...asked, open, file: open.find(({ path }) => path === asked.file) ?? complete({ path: asked.file }) };
  }

  return {
    'language.check': async (question) => {
      // Sent together, so that no completion comes between them and finds nothing to go by.
      const [, report] = await Promise.all([service.call('forget'), service.call('report', withInvocations(question))]);
      return report;
    },
    'language.complete': (question) => service.call('complete', withInvocations(question)),
    'language.hover': (question) => service.call('hover', withInvocations(question)),
    'language.definition': (question) => service.call('definition', withInvocations(question)),
    'language.loadTables': async ({ program, password }) => {
      const tables = await programs.tables(program, password);
      await service.call('setTables', { program, tables });
      return tables.length;
    },
  };
}
