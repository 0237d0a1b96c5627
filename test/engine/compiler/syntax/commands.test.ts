import { describe, expect, it } from 'vitest';
import { inProgram, inSetup, sketchOf } from './support';

describe('values, files and the console', () => {
  it.each([
    ['move 5 to #a', '{move source=5 target=#a}'],
    ['MOVE &Pay TO $Pay $$9,999.99', '{move source=&pay target=$pay format=‹$$9,999.99›}'],
    ['move &phone to $p (xxx)bxxx-xxxx', '{move source=&phone target=$p format=‹(xxx)bxxx-xxxx›}'],
    ['move #n to $n :$mask', '{move source=#n target=$n format=$mask}'],
    ['move #n to $n money', '{move source=#n target=$n format=money}'],
    ['move #n to $n 999-', '{move source=#n target=$n format=‹999-›}'],
    ['move #n to $n edit 99', '{move source=#n target=$n format=‹99›}'],
    ['add -1.5e2 to #a round=2', '{add source=-1.5e2 target=#a round=2}'],
    ['subtract .5 from #a', '{subtract source=.5 target=#a}'],
    ['multiply &rate times #a', '{multiply source=&rate target=#a}'],
    ['divide #n into #a on-error = ZERO round=#places', '{divide source=#n target=#a round=#places onError=zero}'],
    ["concat &zip with $line '-xxxx'", "{concat source=&zip target=$line format='-xxxx'}"],
    ["string $a 'b' 3 by ', ' into $c", "{string sources=[$a, 'b', 3] delimiter=', ' target=$c}"],
    ['unstring $line by - into $a #b', '{unstring source=$line delimiter=‹-› targets=[$a, #b]}'],
    ['extract $a from &name 0 #n', '{extract target=$a source=&name start=0 length=#n}'],
    ["find ',' in $line 0 #at", "{find wanted=',' source=$line start=0 target=#at}"],
    ["encode '<27>E' into $reset", "{encode source='<27>E' target=$reset}"],
    ['uppercase $a', '{uppercase target=$a}'],
    [
      "put 1 'x' into rows (#i) n tag(2)",
      "{put sources=[1, 'x'] row={array=rows index=#i fields=[n, {name=tag occurrence=2}]}}",
    ],
    ['get $a from rows(0) $name', '{get targets=[$a] row={array=rows index=0 fields=[$name]}}'],
    ["display 'Name: ' $name noline", "{show parts=[{value value='Name: '}, {value value=$name}] noLine=true}"],
    ['display #n $b99.99', '{show parts=[{value value=#n format=‹$b99.99›}]}'],
    ['evaluate ($a)\nwhen = (1)\nend-evaluate', '{evaluate subject=$a whens=[{tests=[{operator== value=1}]}]}'],
    ['get $a #b from rows(&i)', '{get targets=[$a, #b] row={array=rows index=&i}}'],
    [
      'array-divide 2 3 into rows(0) a b',
      '{array-arithmetic operation=divide sources=[2, 3] row={array=rows index=0 fields=[a, b]}}',
    ],
    ['clear-array name=Rows', '{clear-array array=rows}'],
    [
      "open 'a.txt' as 1 for-writing record= 80:FIXED-NOLF status=#s encoding=UTF-8",
      "{open name='a.txt' file=1 mode=writing recordLength=80 recordType=fixed_nolf status=#s encoding=‹UTF-8›}",
    ],
    ['open $f as #n status=#s for-append', '{open name=$f file=#n mode=append recordType=vary status=#s}'],
    [
      'read 1 into $a:10 #b:4\n  $c:#n status=#s',
      '{read file=1 fields=[{target=$a length=10}, {target=#b length=4}, {target=$c length=#n}] status=#s}',
    ],
    [
      "write 1 from 'a':3 $b &c #d:2",
      "{write file=1 fields=[{source='a' length=3}, {source=$b}, {source=&c}, {source=#d length=2}]}",
    ],
    ['close #1', '{close file=#1}'],
    ['call system using $command #status nowait', '{call-system command=$command status=#status}'],
    ["call todash using $a $b 'x'", "{call routine=todash source=$a target=$b parameter='x'}"],
    ['show', '{show}'],
    [
      "show (1,+2) cs 'a'$b #n edit 99 bold &d date noline",
      "{show parts=[{position (1,+2)}, {effect effect=clear-screen}, {value value='a'}, {value value=$b}, {value value=#n format=‹99›}, {effect effect=bold}, {value value=&d format=date}] noLine=true}",
    ],
    ["show 'Total: ', #n", "{show parts=[{value value='Total: '}, {value value=#n}]}"],
    ['display #n 999 noline', '{show parts=[{value value=#n format=‹999›}] noLine=true}'],
    ['display #n noline', '{show parts=[{value value=#n}] noLine=true}'],
    ['input $Name', '{input target=$name prompt=Enter $Name}'],
    [
      "input #n maxlen=3 'How many' type=integer status=#s batch-mode",
      '{input target=#n prompt=How many type=integer maxLength=3 status=#s batchMode=true}',
    ],
    ["input $d noprompt type=char format='DD/MM'", "{input target=$d type=text mask='DD/MM'}"],
    ['do tidy-up', '{do call=tidy-up}'],
    ["do add/row ($a, -1, 'x, y', :#out)", "{do call=add/row($a, -1, 'x, y', #out)}"],
    ['do join($a,\n  $b,)', '{do call=join($a, $b)}'],
    ['goto done\ndone:', '{goto label=done} {label name=done}'],
    ['stop quiet', '{stop quiet=true}'],
    ['commit', '{command name=commit}'],
    ["connect $login on-error=refused('x')", "{connect connectivity=$login onError=refused('x')}"],
    ['lookup names &id $name', '{lookup table=names key=&id target=$name}'],
    [
      "load-lookup name=n table='a x, b y' key=id\n  return_value=name||' - '||city where=$w sort=SI quiet",
      "{command name=load-lookup options=[name(‹n›), table('a x, b y'), key(‹id›), return_value(‹name||' - '||city›), where($w), sort(‹SI›), quiet]}",
    ],
    [
      "execute on-error=failed do=each @#status=dbo.Pay_Run @id=#id, $out output, 'x'\n  into &a int, &b varchar(30) with recompile",
      '{execute returned=#status procedure=["dbo.Pay_Run"] parameters=[{name=id value=#id}, {value=$out output=true}, {value=\'x\'}] into=[{variable=&a type=int}, {variable=&b type=varchar(30)}] recompile=true eachRow=each onError=failed}',
    ],
  ])('%j', (source, tree) => {
    expect(sketchOf(inProgram(source))).toBe(tree);
  });
});

describe('blocks, comments and continued lines', () => {
  it.each([
    [
      'if(#a)\n  stop\nelse\n  commit\nend-if the rest is ignored',
      '{if condition=#a body=[{stop}] otherwise=[{command name=commit}]}',
    ],
    ['if #a = 1 then\nend-if', '{if condition=(#a = 1)}'],
    ['while #i < 3\n  continue\n  break\nend-while', '{while condition=(#i < 3) body=[continue, break]}'],
    [
      "evaluate $a\nwhen='x'\nwhen 'y'\n  break\nwhen != $b\nwhen-other\n  commit\nend-evaluate",
      "{evaluate subject=$a whens=[{tests=[{operator== value='x'}, {operator== value='y'}] body=[break]}, {tests=[{operator=<> value=$b}]}] otherwise=[{command name=commit}]}",
    ],
    [
      'evaluate #a\n  commit\nwhen > 1\nend-evaluate',
      '{command name=commit} {evaluate subject=#a whens=[{tests=[{operator=> value=1}]}]}',
    ],
    [
      "show 'a' -\n  'b'\n\n  ! between\n  'c'",
      "{show parts=[{value value='a'}, {value value='b'}, {value value='c'}]}",
    ],
    ["show 'a' != a comment", "{show parts=[{value value='a'}]}"],
    ['let #a = 1\n  !=====\n!= ruler', '{let target=#a value=1}'],
    ['if #a\n  != 2\nend-if', '{if condition=(#a <> 2)}'],
    ["show 'it''s!! a!b'", "{show parts=[{value value='it's! a!b'}]}"],
    ["show 'one\n   two' ! isn't text", "{show parts=[{value value='one two'}]}"],
    ['let rows.n (#i + 1, 2) = 0', '{let target=rows.n((#i + 1), 2) value=0}'],
  ])('%j', (source, tree) => {
    expect(sketchOf(inProgram(source))).toBe(tree);
  });
});

describe('declarations', () => {
  it.each([
    [
      "create-array name=rows size=10\n  field=tag:char='-' field = n:number:3=1.5 field=pay:decimal(9)",
      "{create-array array=rows size=10 fields=[{name=tag type=text occurs=1 initial='-'}, {name=n occurs=3 initial=1.5}, {name=pay type={decimal precision=9} occurs=1}]}",
    ],
    [
      'declare-variable\n  default-numeric=decimal(20)\n  decimal(8) #a #b(12)\n  #c\n  date $d integer #i\nend-declare',
      '{declare-variable defaultNumeric={decimal precision=20} variables=[{variable=#a type={decimal precision=8}}, {variable=#b type={decimal precision=12}}, {variable=#c type={decimal precision=8}}, {variable=$d type=date}, {variable=#i type=integer}]}',
    ],
    [
      'declare-layout wide paper-size=(11in, 8.5) orientation=Landscape left-margin=.5\nend-declare',
      '{command name=declare-layout operands=[‹wide›] options=[paper-size(‹11in›, 8.5), orientation(‹Landscape›), left-margin(.5)]}',
    ],
    ['declare-layout default end-declare', '{command name=declare-layout operands=[‹default›]}'],
    [
      'declare-report totals layout = wide printer-type=lp\nend-declare',
      '{command name=declare-report operands=[‹totals›] options=[layout(‹wide›), printer-type(‹lp›)]}',
    ],
    [
      'declare-printer DEFAULT-LP init-string=<27>&l1O for-reports=(all)\nend-declare',
      '{command name=declare-printer operands=[‹DEFAULT-LP›] options=[init-string(‹<27>&l1O›), for-reports(‹all›)]}',
    ],
    ['declare-procedure before-report=start\nend-declare', '{use-procedure events=[{event=before-report call=start}]}'],
    [
      'declare-toc contents dot-leader=yes entry=line\nend-declare',
      '{declare-toc name=contents options=[dot-leader(‹yes›)] events=[{event=entry call=line}]}',
    ],
    [
      'declare-color-map\n  light_blue = (193, 222, 229)\nend-declare',
      '{command name=declare-color-map options=[light_blue(193, 222, 229)]}',
    ],
    [
      "create-color-palette name='p' color_1=('red') color_2=(1,2,3)",
      "{command name=create-color-palette options=[name('p'), color_1('red'), color_2(1, 2, 3)]}",
    ],
    ['page-size 60 177\nno-formfeed', '{command name=page-size operands=[60, 177]} {command name=no-formfeed}'],
    ['printer-init <27>E -\n  &l1O\n  <27>(0N', '{command name=printer-init operands=[‹<27>E&l1O<27>(0N›]}'],
    ['declare printer left_margin=1', '{command name=declare printer options=[left-margin(1)]}'],
    ['declare printer font-style=fixed', '{command name=declare printer options=[font-style(‹fixed›)]}'],
    ['printer-init<27>E<27>(s16.66H', '{command name=printer-init operands=[‹<27>E<27>(s16.66H›]}'],
    ['dollar-symbol #', '{command name=dollar-symbol operands=[‹#›]}'],
    ['use Payroll', '{command name=use operands=[‹Payroll›]}'],
    ['begin-sql on-error=skip\ndrop table t\nend-sql', '{sql statements=[{sql=["drop table t"]}] onError=skip}'],
  ])('%j', (source, tree) => {
    expect(sketchOf(inSetup(source))).toBe(tree);
  });
});
