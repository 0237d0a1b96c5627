// The commands that mark the structure of a tagged PDF.
import { givenOnly } from '../../compiler/check/declarations/printers';
import type { PlainCommandHandler } from './invocation';

const tags: Readonly<Record<string, string>> = {
  tag_heading: 'H',
  tag_paragraph: 'P',
  tag_table: 'Table',
  table_tr: 'TR',
  tag_table_head: 'TH',
  table_td: 'TD',
  tag_list: 'L',
  tag_list_index: 'LI',
  tag_list_label: 'Lbl',
  tag_list_body: 'LBody',
  tag_list_lbody: 'LBody',
  tag_alt_text_figure: 'Figure',
};

export function tagCommand(name: string): PlainCommandHandler | undefined {
  const [, side, rest = ''] = /^(begin|end)_(.*)$/.exec(name) ?? [];
  if (!Object.hasOwn(tags, rest)) return undefined;
  return (invocation) =>
    invocation.runtime.reports.current.sheet.add(
      givenOnly({
        kind: 'tag',
        tag: tags[rest]!,
        opens: side === 'begin',
        alternateText: invocation.text(0) || undefined,
      }),
    );
}
