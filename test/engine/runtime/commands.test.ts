import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SpfReader } from '../../../engine/pages/spf';
import { layout, runBody } from '../../support/programs';
import { readText } from '../../support/sqr';

const sql = "create table t (id integer, name text); insert into t values (1, 'R&D'), (2, null)";
const written = ({ folder }) =>
  readdirSync(folder)
    .filter((name) => /^(main|out)\.(?!sqr)/.test(name))
    .sort();

describe('GET-COLOR', () => {
  const byName = "get-color print-text-foreground=($f) print-text-background=($b)\nshow $f ' ' $b";

  test.each([
    ['', 'black none'],
    ['set-color print-text-foreground=(0,255,0) print-text-background=(127,133,33)', 'green RGB127133033'],
    ["alter-color-map name='mine' value=(1,2,3)\nset-color print-text-foreground=(1,2,3)", 'mine none'],
    ["print 'a' (1,1) foreground=('red')", 'black none'],
  ])('after %j gives %s', (before, names) => {
    const setup = 'declare-color-map\nmine = (9,9,9)\nend-declare';
    expect(runBody(`${before}\n${byName}`, { setup }).lines).toEqual([names]);
  });

  test('gives red, green and blue to three variables', () => {
    const { lines } = runBody(
      'set-color print-text-foreground=(1,20,255)\nget-color print-text-foreground=(#r,#g,#b)\nshow #r edit 999 #g edit 999 #b edit 999',
    );
    expect(lines).toEqual(['  1 20255']);
  });

  test.each([
    ['print-text-background=(#r,#g,#b)', 'PRINT-TEXT-BACKGROUND is NONE'],
    ['print-text-foreground=(#r,#g)', 'Error on line 2'],
  ])('%s is refused', (option, cause) => {
    expect(runBody(`get-color ${option}`)).toMatchObject({ status: 1, output: expect.stringContaining(cause) });
  });
});

test('SECURITY warns at each place that it hides nothing', () => {
  const { status, warnings, pages } = runBody("security set=('pay')\nprint 'a' (1,1)\nsecurity set=('hr')");
  expect([status, pages, warnings.match(/restricts nothing/g).length]).toEqual([0, [['a']], 2]);
});

test('tagging commands wrap the text of each row, and leave no trace on a line printer', () => {
  const { folder, pages } = runBody(
    'begin_tag_table\nbegin-select\n  begin_table_td\nid (+1,1)\n  end_table_td\nfrom t\nend-select\nend_tag_table',
    { sql, setup: layout(4, 12), args: ['-KEEP'] },
  );
  const reader = SpfReader.open(join(folder, 'main.spf'));
  const items = reader.page(0).items.map(({ text, tag, opens }) => text ?? `<${opens ? '' : '/'}${tag}>`);
  reader.close();
  expect([items.join(''), pages]).toEqual(['<Table><TD>1</TD><TD>2</TD></Table>', [['', '1', '2']]]);
});

describe('the XML commands', () => {
  const body = `define_xml_template 'unit' 'default'
  add_element 'name'
end_xml_template
begin-select
id (+1,1)
name
  add_data_to_xml_record 'unit' 'name' &name
  add_attribute_to_xml_record 'unit' 'name' 'id' &id
  write_to_xml_file 'unit'
from t
end-select`;

  test.each([
    [[], ['main.lis', 'main.xml']],
    [['-PRINTER:XML'], ['main.xml']],
    [['-printer:xm', '-Fout.xml'], ['out.xml']],
  ])('with %j write %j', (args, names) => {
    const result = runBody(body, { sql, args });
    expect(written(result)).toEqual(names);
    expect(readText(result.folder, names.at(-1)).replace(/>\s+/g, '>')).toContain(
      '<root><unit><name id="1">R&amp;D</name></unit><unit><name id="2"/></unit></root>',
    );
  });

  test('leave only partial files after an error', () => {
    const result = runBody(`${body}\nwrite_to_xml_file 'other'`, { sql });
    expect([result.status, written(result)]).toEqual([1, ['main.partial.lis', 'main.partial.xml']]);
  });
});

test('-PRINTER:EP writes enhanced HTML and a PDF', () => {
  expect(written(runBody("print 'a' (1,1)", { args: ['-PRINTER:EP'] }))).toEqual(['main.htm', 'main.pdf']);
});

test.each(["/* it's ( */", '/* order by */ where id > 0', '"order by"', "where 'order by /*' is not null"])(
  '-T finds the ORDER BY after %s',
  (words) => {
    const body = `begin-select\nid\n  show &id edit 9\nfrom t ${words} order by id desc\nend-select`;
    expect(runBody(body, { sql, args: ['-T1'] }).lines).toEqual(['1', '2']);
  },
);
