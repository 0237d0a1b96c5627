import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderWith, programOf, readText, sqr } from '../../../support/sqr';

const TEMPLATES = [
  "define_xml_template 'line' 'default'",
  "add_element 'item'",
  "add_element_force_empty 'note'",
  'end_xml_template',
  "define_xml_template 'order' 'default'",
  "add_element 'number'",
  "add_as_child 'line'",
  "inherit_elements 'line'",
  'end_xml_template',
];

function run(...lines) {
  const folder = folderWith({ 'orders.sqr': programOf(...lines) });
  return { folder, ...sqr(folder, ['orders.sqr', '-XB']) };
}

const xmlOf = (...lines) => readText(run(...lines).folder, 'orders.xml');

describe('XML commands', () => {
  it('writes nested records in the order of their templates, and clears only the parent', () => {
    const xml = xmlOf(
      "edit_xml_root 'orders' 'default:urn:shop,t:urn:tax'",
      ...TEMPLATES,
      "add_data_to_xml_record 'line' 'item' 'Nuts & <bolts>'",
      "add_attribute_to_xml_record 'line' 'item' 't:rate' 'low'",
      `add_attribute_to_xml_record 'line' 'item' 't:rate' '"high"'`,
      "add_child_to_xml_record 'order' 'line'",
      "clear_xml_record 'line'",
      "add_data_to_xml_record 'line' 'item' 'Café'",
      "add_child_to_xml_record 'order' 'line'",
      "add_data_to_xml_record 'order' 'number' '12'",
      "add_attribute_to_xml_record 'order' 'order' 'state' 'open'",
      "write_to_xml_file 'order' 'default'",
      "write_to_xml_file 'order'",
      "write_to_xml_file 'line' 'default:urn:other'",
    );
    expect(xml).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<orders xmlns="urn:shop" xmlns:t="urn:tax">
  <order state="open">
    <number>12</number>
    <line>
      <item t:rate="&quot;high&quot;">Nuts &amp; &lt;bolts&gt;</item>
      <note/>
    </line>
    <line>
      <item>Café</item>
      <note/>
    </line>
    <note/>
  </order>
  <order>
    <note/>
  </order>
  <line xmlns="urn:other">
    <item>Café</item>
    <note/>
  </line>
</orders>
`);
  });

  it('keeps text from ending a comment or a CDATA section', () => {
    expect(xmlOf("add_comment_to_xml_file 'a --> b-'", "write_cdata_to_xml_file 'a]]>b'")).toContain(
      '<root>\n  <!--a - -> b- -->\n  <![CDATA[a]]]]><![CDATA[>b]]>\n</root>\n',
    );
  });

  it.each([
    [["add_data_to_xml_record 'none' 'a' 'b'"], "No XML template named 'none'"],
    [["add_data_to_xml_record 'order' 'line' 'b'"], "has no element 'line'"],
    [["add_child_to_xml_record 'line' 'order'"], "has no child 'order'"],
    [["add_attribute_to_xml_record 'line' 'item' 'a' 'b'"], 'needs data'],
    [["add_attribute_to_xml_record 'line' 'note' 'a b' 'c'"], 'not a valid XML name'],
    [["add_attribute_to_xml_record 'line' 'note' 'p:a' 'c'", "write_to_xml_file 'line'"], "prefix of 'p:a'"],
    [['let $bell = chr(7)', "add_data_to_xml_record 'line' 'item' $bell"], 'code 7'],
    [["edit_xml_root 'late' 'default'"], 'must come before'],
    [["write_to_xml_file 'line' 'nothing'"], 'not a name space'],
    [["add_element 'stray'"], 'belongs between'],
    [["define_xml_template 'open' 'default'"], 'has no END_XML_TEMPLATE'],
    [["define_xml_template 't' 'default'", "add_element 'a'", "add_element 'a'", 'end_xml_template'], 'already has'],
  ])('refuses %j, and leaves only a partial file', (lines, text) => {
    const { folder, status, output, warnings } = run(...TEMPLATES, "write_to_xml_file 'order'", ...lines);
    expect(output + warnings).toContain(text);
    expect(status).not.toBe(0);
    expect(readdirSync(folder).filter((name) => name.includes('xml'))).toEqual(['orders.partial.xml']);
  });
});
