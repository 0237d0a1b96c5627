import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { systemTool } from '../../../support/tools';
import { drawn, ofKind, refusal } from './drawn';

const [zbarimg, pdftoppm] = [systemTool('zbarimg', 'zbar-tools'), systemTool('pdftoppm', 'poppler-utils')];

const barCode = (type, text, more = '') => `print-bar-code (3,3) type=${type} height=0.5 text='${text}' ${more}`;

describe.skipIf(!zbarimg || !pdftoppm)('zbar reads a picture of the PDF', () => {
  test.each([
    [1, '03600029145', '', ['UPC-A:036000291452']],
    [1, '0360002914512', '', ['EAN-2:12', 'UPC-A:036000291452']],
    [2, '04210000526', '', ['UPC-E:04252614']],
    [3, '59012341234554321', '', ['EAN-13:5901234123457', 'EAN-5:54321']],
    [4, '9638507', '', ['EAN-8:96385074']],
    [5, 'AB-12', '', ['CODE-39:AB-12']],
    [5, 'AB12', 'checksum=yes', ['CODE-39:AB12O']],
    [6, 'Ab', '', ['CODE-39:A+B']],
    [7, '1234567', '', ['I2/5:01234567']],
    [7, '1234567', 'checksum=yes', ['I2/5:12345670']],
    [8, 'Order ^FNC1 #5', '', ['CODE-128:Order ^FNC1 #5']],
    [9, '40156', '', ['Codabar:A40156A']],
    [9, 'B40156D', '', ['Codabar:B40156D']],
    [12, 'PALLET 9', '', ['CODE-93:PALLET 9']],
    [13, 'Dock 4a', '', ['CODE-93:Dock 4a']],
    [14, '0000123456000000001', '', ['CODE-128:00001234560000000018']],
    [15, 'A123BJC5D6E71', 'checksum=yes', ['CODE-39:+A123BJC5D6E71G']],
  ])('type %i, %s %s', (type, text, more, read) => {
    const { folder: cwd } = drawn(barCode(type, text, more), { args: ['-PRINTER:PD'] });
    execFileSync(pdftoppm, ['-r', '300', '-W', '1400', '-H', '320', '-gray', '-singlefile', 'main.pdf', 'code'], {
      cwd,
    });
    const options = ['upca', 'upce', 'ean2', 'ean5'].map((kind) => `-S${kind}.enable`);
    const found = execFileSync(zbarimg, ['-q', '--nodbus', ...options, 'code.pgm'], { cwd, encoding: 'utf8' });
    expect(found.trim().split('\n').sort()).toEqual(read);
  });
});

test('Postnet has tall and short bars of a fixed size, a check digit and no caption', () => {
  const { items } = drawn(barCode(10, '12345', "caption='none'"));
  const pattern = items.map(({ height }) => (height > 8 ? '1' : '0')).join('');
  expect(pattern).toBe(['1', '00011', '00101', '00110', '01001', '01010', '01010', '1'].join(''));
  expect(new Set(items.map(({ y, height }) => (y + height).toFixed(1)))).toEqual(new Set(['34.4']));
});

test.each([
  ['', '0001 0010 0011'],
  ['checksum=yes', '0001 0010 0011 0000'],
])('MSI Plessey holds each digit as four wide or narrow bars %s', (more, digits) => {
  const bits = drawn(barCode(11, '123', more)).items.map(({ width }) => (width > 1.5 ? '1' : '0'));
  expect(bits.join('')).toBe(`1${digits.replaceAll(' ', '')}00`);
});

test('the caption is centred under the bars, and NEXT-LISTING goes on below it', () => {
  const { items } = drawn(`${barCode(5, 'A', "caption='Crate'")}\nnext-listing\nprint 'x' (1,1)`);
  const bars = ofKind(items, 'box');
  const [label] = ofKind(items, 'label');
  expect(bars[0]).toMatchObject({ x: 20, y: 20, height: 36 });
  expect(label).toMatchObject({
    text: 'Crate',
    anchor: 'middle',
    x: expect.closeTo((20 + bars.at(-1).x + bars.at(-1).width) / 2, 1),
  });
  expect(label.y).toBeGreaterThan(56);
  expect(items.at(-1).line).toBe(8);
});

test.each([
  [barCode(16, '1'), 'TYPE must be from 1 to 15'],
  [barCode(1, '123'), 'takes 11 or 13 or 16 characters'],
  [barCode(2, '12345678901'), 'type UPC-E cannot hold'],
  [barCode(5, 'lower'), 'capital letters'],
  [barCode(8, 'é'), 'ASCII characters only'],
  [barCode(8, ''), 'takes 1 to 30 characters'],
  [barCode(8, 'a').replace('0.5', '3'), 'HEIGHT must be from 0.1 to 2'],
])('%s is refused', (command, text) => {
  expect(refusal(command)).toContain(text);
});
