import { expect, test } from 'vitest';
import { quartersImage } from '../../printers/output/pages';
import { drawn, refusal } from './drawn';

const FORMATS = ['png', 'jpeg', 'gif', 'bmp', 'eps'];
const files = Object.fromEntries([...FORMATS, 'hpgl'].map((format) => [`logo.${format}`, quartersImage(format).bytes]));
const setup = "declare-image logo type=gif-file source='logo.gif' image-size=(4,3)\nend-declare";

test.each(FORMATS)('%s is known by its content, whatever its declared type', (format) => {
  const [item] = drawn(`print-image logo (2,3) source='logo.${format}'`, { setup, files }).items;
  expect(item).toMatchObject({ x: 20, y: 10, width: 40, height: 30, image: { format } });
  expect(Buffer.compare(item.image.bytes, files[`logo.${format}`])).toBe(0);
});

test.each([
  ['-PRINTER:HP', 'hpgl'],
  ['-PRINTER:PD', 'gif'],
])('FOR-PRINTER under %s', (flag, format) => {
  const body = "print-image logo (1,1) for-printer=(hplaserjet,hpgl-file,'logo.hpgl')";
  expect(drawn(body, { setup, files, args: [flag] }).items[0].image.format).toBe(format);
});

test('the position stays at the corner, and NEXT-LISTING goes on below', () => {
  const { items } = drawn("print-image logo (2,3)\nprint 'a' ()\nnext-listing\nprint 'b' (1,1)", { setup, files });
  expect(items.slice(1)).toMatchObject([{ line: 2, column: 3 }, { line: 5 }]);
});

test.each([
  ['gone.png', 'was not found'],
  ['main.sqr', 'is not a JPEG'],
])('%s gives a placeholder and one warning', (name, warning) => {
  const command = `print-image logo (1,1) source='${name}'\n`;
  const { items, output } = drawn(command.repeat(2), { setup });
  expect(items.map(({ image }) => image.format)).toEqual(['unreadable', 'unreadable']);
  expect(output.split(warning)).toHaveLength(2);
});

test.each([
  ["print-image (1,1) source='logo.png'", 'PRINT-IMAGE needs IMAGE-SIZE'],
  ['print-image (1,1) image-size=(1,1)', 'PRINT-IMAGE needs SOURCE'],
  ['print-image logo (1,1) image-size=(0,1)', 'IMAGE-SIZE must be above zero'],
  ['print-image logo (1,1) type=tiff-file', "TYPE cannot be 'tiff-file'"],
  ['print-image seal (1,1)', 'seal'],
])('%s is refused', (command, text) => {
  expect(refusal(command, { setup, files })).toContain(text);
});
