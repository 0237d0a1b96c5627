import { expect, test } from 'vitest';
import { Typesetter } from '../../../../engine/printers/drawing/typesetter';
import { drawItems } from '../../../../engine/printers/svg/surface';
import { reportInfo, text } from '../output/pages';

const type = new Typesetter(reportInfo(), 'WP', undefined, (run) => run.text.length * 10);
const drawn = (...items) => drawItems(items, type).flatMap((node) => (node.tag === 'g' ? node.content : node));

test('each text is an element of its own, in reading order, above what decorates it', () => {
  const nodes = drawn(text(2, 1, 'c', { shade: true }), text(1, 3, 'b  '), text(1, 1, 'a'));
  expect(nodes.map((node) => node.content ?? node.tag)).toEqual(['path', 'a', 'b', 'c']);
});

test.each([false, true])('a label hangs on its anchor; vertical: %s', (vertical) => {
  const [{ attributes }] = drawn({ kind: 'label', x: 90, y: 70, text: 'ab', style: {}, anchor: 'end', vertical });
  const place = vertical ? { transform: 'translate(90 70) rotate(-90)' } : { x: 90, y: 70 };
  expect(attributes).toEqual({ ...place, 'text-anchor': 'end' });
});

test('a box that runs leftwards is drawn, as it is in a PDF', () => {
  const [box] = drawn({ kind: 'box', x: 50, y: 10, width: -20, height: 5, fill: 0 });
  expect(box.attributes.d).toBe('M50 10L30 10L30 15L50 15Z');
});
