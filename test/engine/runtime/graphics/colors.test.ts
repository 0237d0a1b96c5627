import { expect, test } from 'vitest';
import { drawn, refusal } from './drawn';

const setup = 'declare-color-map\nsea = (0,105,148)\nred = (200,0,0)\nend-declare';
const files = { 'my.ini': '[Colors]\nsand=(194, 178, 128)\n' };

test.each([
  ['', "('Green')", 0x00ff00, 'green'],
  ['', "('lime')", 0x008000, 'lime'],
  ['', "('SEA')", 0x006994, 'sea'],
  ['', "('red')", 0xc80000, 'red'],
  ['', "('sand')", 0xc2b280, 'sand'],
  ['', '(127,133,33)', 0x7f8521, 'RGB127133033'],
  ['', "('rgb127133033')", 0x7f8521, 'RGB127133033'],
  ['', "('unheard-of')", 0, 'black'],
  ["alter-color-map name='default' value=('navy')", "('unheard-of')", 0x000080, 'navy'],
  ["alter-color-map name='sea' value=(1,2,3)", "('sea')", 0x010203, 'sea'],
])('%s %s', (before, color, value, name) => {
  const body = `${before}\nset-color print-text-foreground=${color}\nget-color print-text-foreground=($c)\nprint $c (1,1)`;
  const [{ text, style }] = drawn(body, { setup, files, args: ['-ZIFmy.ini'] }).items;
  expect([style.foreground ?? 0, text]).toEqual([value, name]);
});

test.each([
  ['set-color print-text-foreground=(0,0,256)', {}, 'from 0 to 255, not 256'],
  ['set-color print-text-foreground=(1,2)', {}, 'one name, or three numbers'],
  ["alter-color-map name='sea' value=(1,2,3)", {}, "'sea' is not defined"],
  ["create-color-palette name='p' color_1=('red') color_3=('blue')", {}, 'without gaps'],
  ["print 'x' ()", { setup: 'declare-color-map\nnone = (1,2,3)\nend-declare' }, "'none' is reserved"],
  [
    'graphic (1,1,1) box 1',
    { files: { 'my.ini': '[Colors]\nsand=beige\n' }, args: ['-ZIFmy.ini'] },
    "'sand' as 'beige'",
  ],
])('%s is refused', (command, options, text) => {
  expect(refusal(command, options)).toContain(text);
});
