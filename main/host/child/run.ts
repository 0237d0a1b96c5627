import { run, type Run, type RunOptions } from '../../../engine';
import type { ResolvedConnection } from '../../../engine/databases';
import { commandLineMessages } from '../../../engine/base/messages/command-line';
import type { Diagnostic } from '../../../engine/base/messages/diagnostic';
import { splitWords } from '../../../engine/base/settings';
import { resolveChoice, withSavedFlags } from '../connections/choice';
import { Newsfeed } from './update-batcher';
import type { FromChild, RunOrder, ToChild } from './protocol';

const TRIAL_PAGES = 3;

/** Runs a program for the host, and answers with the last message to send. */
export async function performRun(order: RunOrder, send: (message: FromChild) => void): Promise<FromChild> {
  const feed = new Newsfeed((news) => send({ kind: 'news', news }));
  const state: { running?: Run; takeReply?(reply: string | true): void } = {};
  const tell = (message: FromChild): void => {
    feed.flush();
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
    else if (message.kind === 'ready') feed.ready();
    else if (message.kind === 'reply') state.takeReply?.(message.reply);
    else if (message.kind === 'debug') state.running?.debug(message.command);
  });

  const connection = await connectionOf(order, async (user) => String(await ask({ kind: 'password', user })));
  const told = new Set<string>();
  const report = (diagnostic: Diagnostic): Promise<void> | undefined => {
    told.add(diagnostic.text);
    // The user asked for it, so it is no error; but it tells where the program was.
    const isStop = diagnostic.code === commandLineMessages.cancelled().code;
    return feed.log(isStop ? { ...diagnostic, severity: 'warning' } : diagnostic);
  };
  state.running = run({
    ...optionsOf(order, connection),
    onLog: (text) => feed.log(text),
    onDiagnostic: report,
    onDraftStored: (draft, report) => feed.addPage(draft, report),
    onProgress: (progress) => feed.advance(progress),
    onPrompt: async (question) => String(await ask({ kind: 'question', question })),
    approve: async (effects) => (await ask({ kind: 'effects', effects })) === true,
    debug: order.debug && {
      ...order.debug,
      onPause: (pause) => tell({ kind: 'paused', pause }),
      onAnswer: (answer) => send({ kind: 'answered', answer }),
    },
  });
  const { diagnostics, ...outcome } = await state.running.result;
  // What ended the engine from outside, such as a lack of memory, is in the result alone.
  for (const diagnostic of diagnostics) if (!outcome.cancelled && !told.has(diagnostic.text)) void report(diagnostic);
  return { kind: 'ended', news: feed.take(), outcome };
}

async function connectionOf(
  order: RunOrder,
  askPassword: (user: string) => Promise<string>,
): Promise<ResolvedConnection | undefined> {
  const resolved = resolveChoice({ choice: order.choices.connection, connectivity: order.connectivity }, order);
  if (!resolved?.needsPassword || resolved.settings.kind === 'sqlite') return resolved;
  const password = order.password ?? (await askPassword(resolved.settings.user ?? ''));
  return { ...resolved, settings: { ...resolved.settings, password: password || undefined } };
}

function optionsOf(order: RunOrder, connection: ResolvedConnection | undefined): RunOptions {
  const { file, folder, environment, writeReports, profile } = order;
  const { args, output } = order.choices;
  return {
    program: file,
    folder,
    environment,
    connectivity: connection?.settings,
    args: [
      // The window has its own words for the start and the end.
      '-XB',
      ...(connection ? [] : ['-XL']),
      ...withSavedFlags(splitWords(args), connection?.saved),
      ...(output === 'window' || output === 'program' ? [] : [`-PRINTER:${output}`]),
    ],
    overlays: new Map(order.overlays.map(({ path, text }) => [path, text])),
    writeReports,
    spfFolder: order.scratch,
    trialPages: order.trial ? TRIAL_PAGES : undefined,
    profile,
  };
}
