// The commands that tag a PDF file, and those that write XML.
import type { CommandSyntax, CommandTable } from '../command-syntax';
import { plain } from './plain';

type Counts = readonly [least: number, most: number];

/** Each has a `begin_` and an `end_` command. */
export const pdfTags: readonly string[] = [
  ...['tag_heading', 'tag_paragraph', 'tag_table', 'table_tr', 'tag_table_head', 'table_td'],
  ...['tag_list', 'tag_list_index', 'tag_list_label', 'tag_list_body', 'tag_list_lbody', 'tag_alt_text_figure'],
];

const XML_OPERANDS: Readonly<Record<string, Counts>> = {
  edit_xml_root: [1, 2],
  define_xml_template: [1, 2],
  end_xml_template: [0, 0],
  add_element: [1, 1],
  add_element_force_empty: [1, 1],
  add_as_child: [1, 1],
  inherit_elements: [1, 1],
  add_data_to_xml_record: [3, 3],
  add_attribute_to_xml_record: [3, 4],
  add_child_to_xml_record: [2, 2],
  write_to_xml_file: [1, 2],
  clear_xml_record: [1, 1],
  write_cdata_to_xml_file: [1, 1],
  add_comment_to_xml_file: [1, 1],
};

const tagCommands = pdfTags.flatMap((tag): [string, CommandSyntax][] => [
  [`begin_${tag}`, plain({ operands: [0, tag === 'tag_alt_text_figure' ? 1 : 0] })],
  [`end_${tag}`, plain()],
]);

// The manual spells these with hyphens too.
const xmlCommands = Object.entries(XML_OPERANDS).flatMap(([name, operands]): [string, CommandSyntax][] =>
  [name, name.replaceAll('_', '-')].map((spelling) => [spelling, plain({ name, operands })]),
);

export const markupCommands: CommandTable = Object.fromEntries([...tagCommands, ...xmlCommands]);
