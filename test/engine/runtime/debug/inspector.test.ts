import { expect, test } from 'vitest';
import { run } from '../../../../engine';
import { folderWith } from '../../../support/sqr';

/** Pauses at each of these lines of a.sqr, and works out the watches there. */
async function debug(files, lines, watches = []) {
  const folder = folderWith(files);
  const pauses = [];
  const answers = [];
  const breakpoints = {
    lines: lines.map((at) => ({ file: `${folder}/a.sqr`, ...at })),
    onNewPage: false,
    onBreak: false,
  };
  const running = run({
    program: 'a.sqr',
    folder,
    args: ['-XL'],
    debug: {
      breakpoints,
      stopOnEntry: false,
      onPause(pause) {
        pauses.push(pause);
        for (const expression of watches) running.debug({ kind: 'evaluate', expression });
        running.debug({ kind: 'resume', how: 'continue' });
      },
      onAnswer: (answer) => answers.push(answer.value?.text ?? answer.text),
    },
  });
  expect((await running.result).status).toBe(0);
  return { pauses, answers };
}

test('conditions and watches take {name}, with the value that it has at the paused line', async () => {
  const program = `#include 'limits.sqc'
begin-program
  while #i < 5
    add 1 to #i
  end-while
#define LIMIT 40
  show 'done'
end-program
`;
  const files = { 'a.sqr': program, 'limits.sqc': `${'\n'.repeat(20)}#define LIMIT 3\n` };
  const lines = [{ line: 4, condition: '#i = {LIMIT}' }, { line: 7 }];
  const { pauses, answers } = await debug(files, lines, ['#i + {limit}', '{NOTHING}']);
  expect(pauses.map(({ problem }) => problem)).toEqual([undefined, undefined]);
  const unknown = expect.stringContaining('NOTHING');
  expect(answers).toEqual(['6', unknown, '45', unknown]);
});

test('a float is shown with all the digits that a comparison sees', async () => {
  const program = `begin-program
  while #i < 10
    add 1 to #i
    let #t = #t + 0.1
  end-while
  let #plain = 0.3
  show 'done'
end-program
`;
  const { pauses, answers } = await debug({ 'a.sqr': program }, [{ line: 7 }], ['#t = 1']);
  expect(pauses[0].globals.map(({ name, text }) => `${name} ${text}`)).toEqual(
    expect.arrayContaining(['#i 10', '#plain 0.3', '#t 0.9999999999999999']),
  );
  expect(answers).toEqual(['0']);
});
