import { describe, expect, it } from 'vitest';
import { inProgram, sketchOf } from './support';

describe('commands that print', () => {
  it.each([
    ["print 'a' ()", "{print value='a' ()}"],
    ['print $a(+1,,20) bold underline center', '{print value=$a (+1,,20) options=[bold, underline, center]}'],
    ['print #n ( -#up , &col ) edit $$,$$9.99mi', '{print value=#n (-#up,&col) format=‹$$,$$9.99mi›}'],
    ['print #n (0,+-2) edit :$mask', '{print value=#n (0,-2) format=$mask}'],
    [
      'print &a (1,1) on-break print=change/top-page skiplines=1 level=2 set=1 save=$old procedure=note($a)',
      '{print value=&a (1,1) onBreak={print=change/top-page skipLines=1 procedure=note($a) save=$old level=2 set=1}}',
    ],
    ['print &a (1,1) on-break\n  print = never', '{print value=&a (1,1) onBreak={print=never}}'],
    [
      'print $a (1,1) wrap 30 :#lines keep-top strip=<9> on=<13><10> line-height=2 r',
      '{print value=$a (1,1) wrap={lineLength=30 maxLines=#lines keepTop=true reverse=true strip=‹<9>› on=‹<13><10>› lineHeight=2}}',
    ],
    [
      "print &size (0,4) match\n  S 0 10 Small\n  'X L' 0 20 'Extra large' bold",
      "{print value=&size (0,4) match=[{key=‹S› line=0 column=10 text=‹Small›}, {key='X L' line=0 column=20 text='Extra large'}] options=[bold]}",
    ],
    [
      "print 'x' (1,1) foreground=('red') background=(1,2,#b) code-printer=hp",
      "{print value='x' (1,1) options=[foreground('red'), background(1, 2, #b), code-printer(‹hp›)]}",
    ],
    ['set-delay-print $total with #sum', '{set-delay-print variable=$total value=#sum}'],
    [
      "print-direct nolf printer=html '<b>' $a",
      "{command name=print-direct operands=['<b>', $a] options=[nolf, printer(‹html›)]}",
    ],
    ['position () @address columns 1 20', '{position () marker=address columns=[1, 20]}'],
    ["page-number (1,1) 'Page '", "{page-number (1,1) before='Page '}"],
    ["last-page () ' of ' '.'", "{last-page () before=' of ' after='.'}"],
    ['date-time (1,60) hh:mi &now', '{date-time (1,60) mask=‹hh:mi› column=&now}'],
    ['new-page 5', '{command name=new-page operands=[5]}'],
    [
      'next-listing no-advance skiplines=2 need=#n',
      '{command name=next-listing options=[no-advance, skiplines(2), need(#n)]}',
    ],
    ['columns 1 #second', '{command name=columns operands=[1, #second]}'],
    ['next-column at-end=NewLine', '{command name=next-column options=[at-end(‹NewLine›)]}'],
    ['use-report totals', '{command name=use-report operands=[‹totals›]}'],
    ['new-report $file', '{command name=new-report operands=[$file]}'],
    [
      "alter-report heading='none' heading-size=2",
      "{command name=alter-report options=[heading('none'), heading-size(2)]}",
    ],
    [
      'alter-printer font=5 point-size=7.2 symbol-set=12U',
      '{command name=alter-printer options=[font(5), point-size(7.2), symbol-set(‹12U›)]}',
    ],
    ['use-printer-type ps', '{command name=use-printer-type operands=[‹ps›]}'],
    [
      'use-procedure for-reports=(a, b) before-page=top(1) after-page=none',
      '{use-procedure forReports=[a, b] events=[{event=before-page call=top(1)}, {event=after-page}]}',
    ],
    ['declare procedure after-report=finish', '{use-procedure events=[{event=after-report call=finish}]}'],
    [
      'declare printer type=postscript\n  left-margin=.25',
      '{command name=declare printer options=[type(‹postscript›), left-margin(.25)]}',
    ],
    [
      "alter-locale locale='German' months-short=('a' 'b', 'c') thousand-separator=.",
      "{command name=alter-locale options=[locale('German'), months-short('a', 'b', 'c'), thousand-separator(‹.›)]}",
    ],
    ['money-symbol <163>', '{command name=money-symbol operands=[‹<163>›]}'],
    ['toc-entry text=&name level=2', '{command name=toc-entry options=[text(&name), level(2)]}'],
    ['graphic (1,1,60) box 3 10 :#shade', '{command name=graphic box (1,1,60) operands=[3, 10, #shade]}'],
    ['graphic () font 5 8.5', '{command name=graphic font () operands=[5, 8.5]}'],
    [
      "draw (1,1) type=oval fill-color=('red') end-point=(5,9)",
      "{command name=draw (1,1) options=[type(‹oval›), fill-color('red'), end-point(5, 9)]}",
    ],
    [
      'print-image logo (1,1) image-size=(10,4)',
      '{command name=print-image (1,1) operands=[‹logo›] options=[image-size(10, 4)]}',
    ],
    [
      'print-image (1,1) type=bmp-file source=$file',
      '{command name=print-image (1,1) options=[type(‹bmp-file›), source($file)]}',
    ],
    [
      'print-bar-code (1,1) type=5 height=0.4 text=&code',
      '{command name=print-bar-code (1,1) options=[type(5), height(0.4), text(&code)]}',
    ],
    [
      'print-chart sales (2,1) type=100%-bar 3d-effects=yes item-color=(ChartBackground,(1,2,3))',
      '{command name=print-chart (2,1) operands=[‹sales›] options=[type(‹100%-bar›), 3d-effects(‹yes›), item-color(‹ChartBackground›, 1, 2, 3)]}',
    ],
    ["set-color print-text-foreground=('navy')", "{command name=set-color options=[print-text-foreground('navy')]}"],
    ['get-color print-text-background=($was)', '{command name=get-color options=[print-text-background($was)]}'],
    ['begin_table_td\nend_table_td', '{command name=begin_table_td} {command name=end_table_td}'],
    ["CLEAR-XML-RECORD 'row'", "{command name=clear_xml_record operands=['row']}"],
    ["add_data_to_xml_record 'row' 'n' #n", "{command name=add_data_to_xml_record operands=['row', 'n', #n]}"],
    [
      "begin-document (2,1)\nDear &name, R&D owes\t#sum.\n.b\n  @sign It's free!! ! a comment\nend-document",
      "{document (2,1) pieces=[{value line=0 column=0 value='Dear'}, {value line=0 column=5 value=&name}, {value line=0 column=10 value=', R&D owes'}, {value line=0 column=24 value=#sum}, {value line=0 column=28 value='.'}, {value line=1 column=0 value=''}, {marker line=2 column=2 name=sign}, {value line=2 column=8 value='It's free!'}]}",
    ],
  ])('%j', (source, tree) => {
    expect(sketchOf(inProgram(source))).toBe(tree);
  });
});
