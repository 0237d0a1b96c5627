import { expect, test } from 'vitest';
import { drawn, pointsOf, refusal } from './drawn';

test.each([
  ['graphic (3,5,20) box 2', { x: 40, y: 20, width: 200, height: 20, stroke: 0, strokeWidth: expect.closeTo(0.2) }],
  ['graphic (3,5,20) box 1 15 100', { fill: 0, strokeWidth: 1.5 }],
  ['graphic (3,5,20) box 1 10 20', { fill: 0xcccccc }],
  [
    "draw (2,2) type=box width=3 height=4 fill-color=('red') line-color=(0,0,255)",
    { height: 40, fill: 0xff0000, stroke: 0xff },
  ],
  ["set-color line-color=('navy') fill-color=('aqua')\ngraphic (1,1,1) box 1", { fill: 0x00ffff, stroke: 0x000080 }],
])('%s', (command, box) => {
  expect(drawn(command).items).toMatchObject([{ kind: 'box', ...box }]);
});

test('a rule of 0 draws no border, and no shading leaves the box open', () => {
  const [shaded, open] = drawn('graphic (1,1,5) box 1 0 10\ngraphic (1,1,5) box 1').items;
  expect([shaded.stroke, open.fill]).toEqual([undefined, undefined]);
});

test.each([
  ['graphic (3,5,20) horz-line', [40, 30, 240, 30]],
  ['graphic (3,5,4) vert-line 10', [40, 30, 40, 70]],
  ['position (3,5)\ngraphic (+1,+2,1) horz-line', [60, 40, 70, 40]],
  ['draw (3,5) type=vert-line height=2', [40, 30, 40, 50]],
  ['draw (3,5) type=line end-point=(1,9)', [40, 30, 80, 10]],
])('%s', (command, ends) => {
  expect(pointsOf(drawn(command).items[0]).flat()).toEqual(ends);
});

test('an oval touches the middle of each side of its cells', () => {
  const points = pointsOf(drawn('draw (1,1) type=oval width=4 height=2').items[0]);
  expect(points.flat().map((value) => Math.round(value))).toEqual([20, 0, 40, 10, 20, 20, 0, 10, 20, 0]);
});

test('the position stays at the start of a graphic', () => {
  expect(drawn("graphic (3,5,20) box 4\nprint 'x' ()").items[1]).toMatchObject({ line: 3, column: 5 });
});

test('an option that is not built is named', () => {
  expect(drawn('draw (1,1) type=horz-line width=5 cap=round').output).toContain('CAP is not supported');
});

test.each([
  ['graphic (1,1,5) box 1 2 101', 'SHADING must be from 0 to 100, not 101'],
  ['draw (1,1) type=star', "TYPE cannot be 'star'"],
  ['draw (1,1) type=line', 'DRAW needs END-POINT'],
])('%s is refused', (command, text) => {
  expect(refusal(command)).toContain(text);
});
