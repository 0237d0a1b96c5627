import type { Page, TextItem } from '../../pages/page';
import type { LetteredItem } from '../drawing/typesetter';

/** Some characters of a run. */
export interface TextSpan {
  readonly run: LetteredItem;
  readonly start: number;
  readonly end: number;
}

/** The page's text runs in reading order: a list for each line that has any. */
export function textLines(page: Pick<Page, 'items'>): TextItem[][] {
  const runs = page.items.filter((item) => item.kind === 'text');
  runs.sort((a, b) => a.line - b.line || a.column - b.column);
  const lines: TextItem[][] = [];
  for (const run of runs) {
    const last = lines.at(-1);
    if (last?.[0]?.line === run.line) last.push(run);
    else lines.push([run]);
  }
  return lines;
}

/** The runs as one text, with a blank wherever they do not touch, and where each starts in it. */
function joinRuns(runs: readonly LetteredItem[]): { text: string; starts: number[] } {
  let text = '';
  let nextColumn = 0;
  const starts = runs.map((run) => {
    if (run.kind === 'text') {
      if (run.column !== nextColumn) text += ' ';
      nextColumn = run.column + run.text.length;
    }
    text += run.text;
    return text.length - run.text.length;
  });
  return { text, starts };
}

function hitsIn(runs: readonly LetteredItem[], pattern: RegExp): TextSpan[][] {
  const { text, starts } = joinRuns(runs);
  return [...text.matchAll(pattern)].map(({ index, 0: found }) =>
    runs
      .map((run, i) => ({
        run,
        start: Math.max(index - starts[i]!, 0),
        end: Math.min(index + found.length - starts[i]!, run.text.length),
      }))
      .filter(({ start, end }) => start < end),
  );
}

/** Each place where the words stand on one line, whether one PRINT wrote them or several. */
export function findOnPage(page: Page, words: string, matchCase: boolean): TextSpan[][] {
  const source = words
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, '\\s+');
  if (source === '') return [];
  const pattern = new RegExp(source, matchCase ? 'gu' : 'giu');
  const labels = page.items.filter((item) => item.kind === 'label').map((label) => [label]);
  return [...textLines(page), ...labels].flatMap((runs) => hitsIn(runs, pattern));
}
