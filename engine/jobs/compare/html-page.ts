// One page that needs no other file and holds no script.
import { shownPath } from '../../base/files/shown-path';
import { messageText } from '../../base/messages/diagnostic';
import { counted } from '../../base/messages/wording';
import { version } from '../../base/package';
import { escapeMarkup } from '../../printers/svg/markup';
import type {
  ComparedFile,
  ComparisonResult,
  ComparisonRules,
  Difference,
  DifferenceSide,
  FileComparison,
} from './result';
import {
  absenceText,
  conclusionOf,
  guessTexts,
  notesOf,
  partsOf,
  placeText,
  summaryOf,
  titleOf,
  totalOf,
} from './wording';

/** What the page says of the comparison itself. */
export interface ComparisonHeading extends ComparisonRules {
  readonly a: string;
  readonly b: string;
  readonly time: Date;
  /** Programs are named by their paths from here. */
  readonly folder: string;
}

const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2430; margin: 2rem auto; padding: 0 1.5rem; max-width: 100rem }
h1 { font-size: 1.6rem; margin: 0 0 .75rem }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; overflow-wrap: anywhere; break-after: avoid }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .3rem .6rem; overflow-wrap: anywhere }
tbody, .signature { break-inside: avoid }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.25rem }
dt, small, .absent { color: #566070 }
dd { margin: 0; overflow-wrap: anywhere }
pre { font: 12px/1.5 ui-monospace, Consolas, monospace; margin: 0; white-space: break-spaces; word-break: break-all }
mark { color: inherit; font-weight: 700; text-decoration: underline; background: #ffd7d2 }
td + td mark { background: #c9ecd3 }
.verdict { font-size: 1.1rem; padding: .6rem .9rem; border-left: 5px solid; background: #f4f6f8 }
.same { color: #176333 } .different { color: #a4261b } .failed { color: #7a4b00 }
.verdict, .different, .failed { font-weight: 600 }
.files tr { border-bottom: 1px solid #d5dae1 }
.sides { table-layout: fixed } .sides td, .sides th { border: 1px solid #d5dae1 }
.sides tbody th { background: #f4f6f8 } .sides small { font-weight: 400 }
.signature { display: flex; gap: 2.5rem; margin-top: 4.5rem } .signature p { flex: 1; border-top: 1px solid; margin: 0 }
@page { size: landscape }
@media print { body { margin: 0; font-size: 11px } pre { font-size: 8px } * { print-color-adjust: exact } }`;

function sideCell(difference: Difference, side: DifferenceSide): string {
  const parts = partsOf(side).map((part, index) =>
    index % 2 ? `<mark>${escapeMarkup(part)}</mark>` : escapeMarkup(part),
  );
  const line =
    side.text === undefined ? `<pre class="absent">${absenceText(difference)}</pre>` : `<pre>${parts.join('')}</pre>`;
  return `<td>${difference.kind === 'form' ? '' : `<small>${placeText(side)}</small>`}${line}</td>`;
}

function differenceRows(difference: Difference, number: number, folder: string): string {
  const { source, a, b } = difference;
  const origin = source ? `Made at ${shownPath(source.file, folder)}:${source.line}` : '';
  const remarks = [origin, ...guessTexts(difference)].map(escapeMarkup).join('<br>');
  const title = `${number}. ${titleOf(difference)} &nbsp; <small>${remarks}</small>`;
  return `<tbody><tr><th colspan="2">${title}</th></tr><tr>${sideCell(difference, a)}${sideCell(difference, b)}</tr></tbody>`;
}

function fileCell(side: string, file: ComparedFile | undefined): string {
  if (!file) return `<th>${side}: no file was read</th>`;
  return `<th>${side}: ${escapeMarkup(file.path)}<br><small>${counted(file.bytes, 'byte')}, SHA-256 ${file.sha256}</small></th>`;
}

function fileSection(file: FileComparison, index: number, folder: string): string {
  const { differences, error } = file;
  const unlisted = differences.length > 0 ? totalOf(file) - differences.length : 0;
  const notes = [
    ...(error ? [messageText(error)] : []),
    ...(unlisted > 0 ? [`${unlisted} more are counted, but not listed.`] : []),
    ...notesOf(file),
  ];
  return [
    `<h2 id="file-${index}">${escapeMarkup(file.name)}: <span class="${file.verdict}">${summaryOf(file)}</span></h2>`,
    ...notes.map((note) => `<p>${escapeMarkup(note)}</p>`),
    `<table class="sides"><thead><tr>${fileCell('A', file.a)}${fileCell('B', file.b)}</tr></thead>`,
    ...differences.map((difference, at) => differenceRows(difference, at + 1, folder)),
    '</table>',
  ].join('\n');
}

function overview(files: readonly FileComparison[]): string {
  const rows = files.map(
    (file, index) =>
      `<tr><td><a href="#file-${index}">${escapeMarkup(file.name)}</a></td><td class="${file.verdict}">${summaryOf(file)}</td></tr>`,
  );
  return files.length > 1
    ? `<table class="files"><tr><th>File</th><th>Result</th></tr>\n${rows.join('\n')}</table>`
    : '';
}

export function htmlPage(
  result: ComparisonResult,
  { a, b, time, folder, exact, ignore = [] }: ComparisonHeading,
): string {
  const facts = {
    A: a,
    B: b,
    Compared: `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC, by Squire ${version}`,
    'Line ends and encodings': exact ? 'Counted' : 'Noted, not counted',
    'Patterns ignored': ignore.length > 0 ? ignore.map((pattern) => `/${pattern}/`).join('  ') : 'None',
  };
  return [
    '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>Comparison of output</title><style>${STYLE}</style></head><body><h1>Comparison of output</h1>`,
    `<p class="verdict ${result.verdict}">${conclusionOf(result)}</p>`,
    result.error ? `<p>${escapeMarkup(messageText(result.error))}</p>` : '',
    `<dl>${Object.entries(facts)
      .map(([name, value]) => `<dt>${name}</dt><dd>${escapeMarkup(value)}</dd>`)
      .join('')}</dl>`,
    ...(result.notes ?? []).map((note) => `<p>${escapeMarkup(note)}</p>`),
    overview(result.files),
    ...result.files.map((file, index) => fileSection(file, index, folder)),
    '<div class="signature"><p>Reviewed by</p><p>Signature</p><p>Date</p></div></body></html>\n',
  ].join('\n');
}
