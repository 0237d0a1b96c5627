import { applicationMessages, SqrError } from '../../../engine/base';
import type { Handlers } from '../contract/request';
import type { runsRequests } from '../contract/runs';
import type { ReportRegistry } from '../reports/report-registry';
import type { Session } from '../session';
import { ActiveRun } from './active-run';

export function runsService(session: Session, registry: ReportRegistry): Handlers<typeof runsRequests> {
  let active: ActiveRun | undefined;
  session.onClose(async () => {
    active?.stop();
    await active?.ending;
    registry.closeAll();
  });
  return {
    'runs.choices': ({ file }) => {
      session.settings.refresh();
      return session.programs.choicesFor(file);
    },
    'runs.remember': ({ file, choices }) => session.programs.remember(file, choices),
    'runs.start': (start) => {
      if (active) throw new SqrError(applicationMessages.alreadyRunning());
      active = new ActiveRun(session, registry, start);
      void active.ending.then((ending) => {
        active = undefined;
        session.emit('runs.ended', ending);
      });
    },
    'runs.stop': () => active?.stop(),
    'runs.ready': () => active?.send({ kind: 'ready' }),
    'runs.answer': ({ text, questionId }) => active?.answer(text, questionId),
    'runs.approve': ({ decision, questionId }) => active?.approve(decision === 'always', questionId),
    'runs.debug': (command) => active?.send({ kind: 'debug', command }),
  };
}
