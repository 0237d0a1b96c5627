import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { folderWith, programOf, readText, sqr } from '../../../support/sqr';
import { quartersImage } from '../output/pages';

const SOURCES = ['main.sqr', 'logo.png', 'my.ini', '.home'];

function html(flags, source, ini = '') {
  const folder = folderWith({ 'main.sqr': source, 'logo.png': quartersImage('png').bytes, 'my.ini': ini });
  const { status, output, diagnostics } = sqr(folder, ['main.sqr', '-XL', '-XB', '-ZIFmy.ini', ...flags.split(' ')]);
  expect(status, output).toBe(0);
  const files = readdirSync(folder).filter((name) => !SOURCES.includes(name));
  return { folder, diagnostics, files: files.sort(), read: (name = 'main.htm') => readText(folder, name) };
}

const preOf = (...lines) => /<PRE>\n(.*)\n<\/PRE>/s.exec(html('-PRINTER:HT', programOf(...lines)).read())[1];
const LOGO = "print-image (1,1) source='logo.png' image-size=(10,3)";
const CHAPTERS = programOf(
  ...[1, 2, 2, 1, 2].map(
    (level, i) => `toc-entry text='Part <${i + 1}>' level=${level}\nprint 'sheet${i + 1}' (1,1)\nnew-page`,
  ),
);

describe('plain HTML', () => {
  test('starts as SQR does', () => {
    expect(html('-PRINTER:HT', CHAPTERS).read()).toMatch(/^<HTML><HEAD><TITLE>main.lis<\/TITLE><\/HEAD><BODY>/);
  });

  test.each([
    [["print 'b' (3,5)", "print 'a' (1,2)"], ' a\n\n    b'],
    [["print '<i>&\"' (1,1)"], '&lt;i&gt;&amp;&quot;'],
    [["print '----------' (1,1)", "print 'ab' (1,4) bold"], '---<B>ab</B>-----'],
    [["print 'a' (1,1) underline foreground=('lime')"], '<FONT COLOR="#008000"><U>a</U></FONT>'],
    [["print 'body' (1,1)", 'alter-printer point-size=24', "print 'H' (2,1)"], 'body\n<FONT SIZE="6">H</FONT>'],
    [['alter-printer point-size=7', "print 'a' (1,1)", "print 'b' (1,4)"], '<FONT SIZE="1">a  b</FONT>'],
    [["print 'ab' (1,3)", "print '<Q>' (1,3) code-printer=ht", "print '%' (1,3) code-printer=ps"], '  <Q>ab'],
    [["print 'a' (1,1) url='x.htm?a&b'", "print 'b' () url=' JavaScript:go()'"], '<A HREF="x.htm?a&amp;b">a</A>b'],
    [["print 'a' (1,1)", 'graphic (1,1,5) box 1'], 'a'],
  ])('%j', (lines, expected) => {
    expect(preOf(...lines)).toBe(expected);
  });

  test('a grid of points is spaced as characters, and no run hides another', () => {
    const setup = 'begin-setup\ndeclare-layout default char-width=1 line-height=1\nend-declare\nend-setup\n';
    const source = setup + programOf("print 'narrow text' (1,1)", "print 'next' (1,8)", "print 'low' (25,61)");
    expect(html('-PRINTER:HT', source).read()).toContain('narrow text next\n\n          low');
  });
});

test.each([
  ['-PRINTER:HT', '', 'main.htm main_frm.htm main_toc.htm'],
  ['-PRINTER:HT -XFRM', '', 'main.htm main_toc.htm'],
  ['-PRINTER:EH -XTOC -EH_CSV -EH_PDF', '', 'main.csv main.htm main.pdf'],
  ['-PRINTER:HT -BURST:T', '', 'main_toc.htm'],
  ['-PRINTER:EH -EH_ZIP', '', 'main.zip'],
  ['-PRINTER:EH -XTOC -EH_ZIP:all -EH_KEEP', '', 'all.zip main.htm'],
  ['-PRINTER:HT', '[Default-Settings]\nOUTPUT-FILE-MODE=SHORT', 'main.h00 main.htm main_toc.htm'],
])('the files of %s %j', (flags, ini, names) => {
  expect(html(flags, CHAPTERS, ini).files.join(' ')).toBe(names);
});

test.each([
  ['-PRINTER:HT -BURST:P', ['12345']],
  ['-PRINTER:EH -BURST:P', ['1', '2', '3', '4', '5']],
  ['-PRINTER:HT -BURST:P2', ['12', '34', '5']],
  ['-PRINTER:HT -BURST:P0,1,3-4', ['134']],
  ['-PRINTER:HT -BURST:P2,-1,4-', ['14', '5']],
  ['-PRINTER:EH -BURST:S', ['123', '45']],
  ['-PRINTER:HT -BURST:S2', ['1', '2', '3', '4', '5']],
])('%s divides the pages, and every link leads somewhere', (flags, parts) => {
  const { files, read } = html(flags, CHAPTERS);
  const sheetsIn = (name) => [...read(name).matchAll(/sheet(\d)/g)].map(([, number]) => number).join('');
  expect(files.map(sheetsIn).filter(Boolean)).toEqual(parts);
  for (const name of files) {
    for (const [, file, anchor] of read(name).matchAll(/(?:HREF|SRC)="([^"#]*)#?([^"]*)"/g)) {
      expect(read(file || name)).toContain(anchor && `NAME="${anchor}"`);
    }
  }
});

test('the contents list the entries, and keep their leaders only under -BURST:T', () => {
  const source = `begin-setup\ndeclare-toc t dot-leader=yes for-reports=(all)\nend-declare\nend-setup\n${CHAPTERS}`;
  const [usual, alone] = ['', ' -BURST:T'].map((flag) => html(`-PRINTER:HT${flag}`, source).read('main_toc.htm'));
  expect(usual).toContain('HREF="main.htm#page-4">Part &lt;4&gt;');
  expect([usual, alone].map((text) => text.includes('.....'))).toEqual([false, true]);
});

test.each([
  ['-PRINTER:EH -EH_LANGUAGE:German', '', '>Weiter</A>'],
  ['-PRINTER:EH', '[Enhanced-HTML]\nLanguage=Simplified Chinese', '>下一页</A>'],
  ['-PRINTER:EH -EH_SCALE:50', '', 'width="306pt"'],
  ['-PRINTER:EH -EH_CSV:data/all.csv', '', '<A HREF="data/all.csv">CSV</A>'],
  ['-PRINTER:EH', '[Fonts]\n3=Consolas,fixed', `font-family="'Consolas', 'Courier New'`],
  [
    '-PRINTER:HT -EH_ICONS:/icons/',
    '[HTML-Images]\nNEXT-PAGE=20,30,on.gif',
    '<IMG SRC="/icons/on.gif" WIDTH="30" HEIGHT="20" ALT="Next">',
  ],
])('%s %j', (flags, ini, markup) => {
  expect(html(flags, CHAPTERS, ini).read()).toContain(markup);
});

test.each(['HT', 'EH'])('-XNAV leaves %s without links', (type) => {
  expect(html(`-PRINTER:${type} -XNAV`, CHAPTERS).read()).not.toContain('HREF');
});

test('an image is stored once, however often it is printed', () => {
  const source = programOf(LOGO, 'new-page', LOGO);
  const plain = html('-PRINTER:HT -XTOC', source);
  expect(plain.files).toEqual(['main.htm', 'main_img1.png']);
  expect(plain.read().match(/<IMG SRC="main_img1.png" ALT="logo.png"/g)).toHaveLength(2);
  expect(
    html('-PRINTER:EH', source)
      .read()
      .match(/data:image|<use/g),
  ).toEqual(['data:image', '<use']);
  expect(html('-PRINTER:EH -EH_IMAGES:/art', source).read()).toContain('href="/art/logo.png"');
});

test('the archive holds the same files', () => {
  const { folder, files } = html(
    '-PRINTER:HT -BURST:P1 -EH_ZIP -EH_KEEP',
    programOf(LOGO, 'new-page', "print 'é' (1,1)"),
  );
  const entries = Object.entries(unzipSync(readFileSync(join(folder, 'main.zip'))));
  expect([...entries.map(([name]) => name), 'main.zip'].sort()).toEqual(files);
  for (const [name, bytes] of entries) expect(Buffer.compare(bytes, readFileSync(join(folder, name)))).toBe(0);
});

test('directives are obeyed, and other direct text is written as it is', () => {
  const direct = (text) => `print-direct printer=html '${text}'`;
  const { read, diagnostics } = html(
    '-PRINTER:EH',
    programOf(
      ...['%%Title A & B', '%%Body-BgColor #ffeecc', '%%Anchor top', '<P>raw', '%%Href next.htm', '%%Color red'].map(
        direct,
      ),
      "print 'link' (1,1)",
      ...['%%End-Href', '%%ResetColor', '%%Sparkle'].map(direct),
      "print 'plain' (2,1)",
      "print-direct printer=ps 'for PostScript'",
    ),
  );
  for (const markup of ['<TITLE>A &amp; B</TITLE>', 'BGCOLOR="#ffeecc"', '<A NAME="top"></A><P>raw\n'])
    expect(read()).toContain(markup);
  expect(read()).toMatch(/fill="#ff0000"><a href="next.htm"><text[^>]*>link<.*fill="#000000"><text[^>]*>plain</s);
  expect(read()).not.toMatch(/%%|PostScript/);
  expect(diagnostics[0].text).toContain('%%Sparkle is not known');
});

describe('html.inc', () => {
  const source = `#include 'html.inc'\n${programOf(
    "do html_set_head_tags('<TITLE>Tides</TITLE>')",
    'do html_on',
    "do html_a('HREF=x')",
    "print 'late' (9,9)",
    'do html_a_end',
    "do html_br(2, '')",
    "do html_sample('')",
    "print '<early>' (1,1)",
    'do html_sample_end',
  )}`;

  test.each(['HT', 'EH'])('writes tags and text in the order of execution, under %s', (type) => {
    const text = html(`-PRINTER:${type}`, source).read();
    expect(text).toContain('<HEAD><TITLE>Tides</TITLE></HEAD>');
    expect(text).toContain('<A HREF=x>late</A><BR><BR><SAMP>&lt;early&gt;</SAMP>');
    expect(text).not.toContain('<PRE>');
  });

  test('works from an .spf, and leaves no trace on the line printer', () => {
    const { folder, read } = html('-KEEP', source);
    sqr(folder, ['main.spf', '-PRINTER:HT'], { tool: 'sqrp' });
    expect(read()).toBe(html('-PRINTER:HT', source).read());
    expect(read('main.lis').trim().split(/\s+/)).toEqual(['<early>', 'late']);
  });
});
