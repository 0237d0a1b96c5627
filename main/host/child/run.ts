import { run, type Run, type RunOptions } from '../../../engine';
import { commandLineMessages, splitWords, type Diagnostic } from '../../../engine/base';
import type { ConnectionSettings, ResolvedConnection } from '../../../engine/databases';
import { replayChosen, resolveChoice, withSavedFlags } from '../connections/choice';
import { WindowLogon } from '../connections/logon';
import type { FromChild, RunOrder, ToChild } from './protocol';
import { UpdateBatcher } from './update-batcher';

const TRIAL_PAGES = 3;

/** Runs a program for the host, and answers with the last message to send. */
export async function performRun(order: RunOrder, send: (message: FromChild) => void): Promise<FromChild> {
  const updates = new UpdateBatcher((update) => send({ kind: 'update', update }));
  const state: { running?: Run; takeReply?(reply: string | true): void } = {};
  const tell = (message: FromChild): void => {
    updates.flush();
    send(message);
  };
  const ask = (message: FromChild): Promise<string | true> =>
    new Promise((resolve) => {
      state.takeReply = resolve;
      tell(message);
    });
  const stop = (): void => (state.running ? state.running.cancel() : process.exit());
  process.on('disconnect', stop);
  process.on('message', (message: ToChild) => {
    if (message.kind === 'stop') stop();
    else if (message.kind === 'ready') updates.ready();
    else if (message.kind === 'reply') state.takeReply?.(message.reply);
    else if (message.kind === 'debug') state.running?.debug(message.command);
  });

  const wanted = { choice: order.choices.connection, connectivity: order.connectivity };
  const replay = replayChosen(wanted, order);
  const resolved = replay === undefined ? resolveChoice(wanted, order) : undefined;
  const logon =
    resolved && new WindowLogon(resolved, order.remembered, (news) => send({ kind: 'password-news', news }));
  const askPassword = async (settings: ConnectionSettings): Promise<string> => {
    const password = String(await ask({ kind: 'password', user: ('user' in settings && settings.user) || '' }));
    logon?.take(password, settings);
    return password;
  };
  logon?.take(order.password);
  if (logon?.needsPassword && order.password === undefined) await askPassword(logon.settings);
  const connection = logon && { ...resolved, settings: logon.settings };
  const told = new Set<string>();
  const report = (diagnostic: Diagnostic): Promise<void> | undefined => {
    told.add(diagnostic.text);
    // The user asked for it, so it is no error; but it tells where the program was.
    const isStop = [commandLineMessages.cancelled().code, commandLineMessages.forced().code].includes(diagnostic.code);
    return updates.log(isStop ? { ...diagnostic, severity: 'warning' } : diagnostic);
  };
  state.running = run({
    ...optionsOf(order, connection, replay),
    onLog: (text) => updates.log(text),
    onDiagnostic: report,
    onSource: (files, hasErrors) => send({ kind: 'source', files, hasErrors }),
    onDraftStored: (draft, report) => updates.addPage(draft, report),
    onProgress: (progress) => updates.advance(progress),
    onStanding: (standing) => send({ kind: 'standing', standing }),
    onPrompt: async (question) => String(await ask({ kind: 'question', question })),
    onPassword: askPassword,
    approve: async (effects) => (await ask({ kind: 'effects', effects })) === true,
    debug: order.debug && {
      ...order.debug,
      onPause: (pause) => tell({ kind: 'paused', pause }),
      onAnswer: (answer) => send({ kind: 'answered', answer }),
    },
  });
  const { diagnostics, ...outcome } = await state.running.result;
  logon?.forgetIfRefused(diagnostics);
  // What ended the engine from outside, such as a lack of memory, is in the result alone.
  for (const diagnostic of diagnostics) if (!told.has(diagnostic.text)) void report(diagnostic);
  return { kind: 'ended', update: updates.take(), outcome };
}

function optionsOf(order: RunOrder, connection: ResolvedConnection | undefined, replay?: string): RunOptions {
  const { file, folder, environment, writeReports, profile } = order;
  const { args, output } = order.choices;
  return {
    program: file,
    folder,
    environment,
    connectivity: replay ?? connection?.settings,
    args: [
      // The window has its own words for the start and the end.
      '-XB',
      ...(connection || replay ? [] : ['-XL']),
      ...withSavedFlags(splitWords(args), connection?.saved),
      ...(output === 'window' || output === 'program' ? [] : [`-PRINTER:${output}`]),
    ],
    overlays: new Map(order.overlays.map(({ path, text }) => [path, text])),
    writeReports,
    alwaysCommits: true,
    warnOfOverprinting: true,
    spfFolder: order.scratch,
    trialPages: order.trial ? TRIAL_PAGES : undefined,
    writeTrialReports: false,
    profile,
  };
}
