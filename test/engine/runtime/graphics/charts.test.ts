import { describe, expect, test } from 'vitest';
import { CHART_TYPES } from '../../../../engine/runtime/graphics/charts/attributes';
import { drawn, ofKind, pointsOf, refusal } from './drawn';

const [BLUE, ORANGE] = [0x2f6fde, 0xf59e2b];
const ROWS = [
  ['North', 10, 30],
  ['South', 20, 20],
];

/** The commands and SETUP that chart these rows in a frame from (20,20) to (420,270). */
function chart(attributes, rows = ROWS, setup = '') {
  const fields = rows[0].map((value, i) => `field=f${i}:${typeof value === 'string' ? 'char' : 'number'}`);
  const literal = (value) => (typeof value === 'string' ? `'${value}'` : value);
  const puts = rows.map((row, i) => `put ${row.map(literal).join(' ')} into figures(${i})`);
  const data = `data-array=figures data-array-row-count=${rows.length} data-array-column-count=${fields.length}`;
  const declarations = `create-array name=figures size=${rows.length} ${fields.join(' ')}
    declare-chart c chart-size=(40,25) ${data}\nend-declare\n${setup}`;
  return [`${puts.join('\n')}\nprint-chart c (3,3) ${attributes}`, { setup: declarations }];
}

const draw = (...given) => drawn(...chart(...given)).items;
const labels = (items) => ofKind(items, 'label').map(({ text }) => text);
const filled = (items, color) => ofKind(items, 'path').filter(({ fill }) => fill === color);
const figures = (items) => ofKind(items, 'label').filter(({ anchor, text }) => anchor === 'end' && /^-?\d/.test(text));

/** Reads a height off the chart's own y axis, as a reader would. */
function valueAt(items, y) {
  const [low, high] = [figures(items)[0], figures(items).at(-1)].map((label) => ({
    value: parseFloat(label.text.replaceAll(',', '')),
    y: label.y - 0.36 * label.style.pointSize,
  }));
  return Math.round((low.value + ((y - low.y) * (high.value - low.value)) / (high.y - low.y)) * 10) / 10 + 0;
}

function extents(items, color) {
  return filled(items, color).map((path) => {
    const heights = pointsOf(path).map(([, y]) => y);
    return [Math.max(...heights), Math.min(...heights)].map((y) => valueAt(items, y));
  });
}

// prettier-ignore
test.each([
  ['type=bar', ROWS, ORANGE, [[0, 30], [0, 20]]],
  ['type=histogram', ROWS, BLUE, [[0, 10], [0, 20]]],
  ['type=overlapped-bar', ROWS, ORANGE, [[0, 30], [0, 20]]],
  ['type=stacked-bar', ROWS, ORANGE, [[10, 40], [20, 40]]],
  ['type=stacked-bar', [['a', 5, -3]], ORANGE, [[-3, 0]]],
  ['type=100%-bar', ROWS, ORANGE, [[25, 100], [50, 100]]],
  ['type=floating-bar', ROWS, BLUE, [[10, 40], [20, 40]]],
  ['type=stacked-area', ROWS, ORANGE, [[10, 40]]],
  ['type=100%-area', ROWS, BLUE, [[0, 50]]],
  ['type=bar y-axis-min-value=15 y-axis-max-value=25', ROWS, ORANGE, [[15, 25], [15, 20]]],
])('%s shows the figures where its axis says', (attributes, rows, color, expected) => {
  expect(extents(draw(attributes, rows), color)).toEqual(expected);
});

test.each([
  ['type=line', ROWS, [10, 20]],
  ['type=area', ROWS, [10, 20]],
  ['type=line y-axis-max-value=15', ROWS, [10, 15]],
  ['type=high-low-close', [['Mon', 30, 10, 25, 15]], [30, 10, 25, 25, 15, 15]],
])('%s draws its line through the figures', (attributes, rows, values) => {
  const items = draw(attributes, rows);
  const points = ofKind(items, 'path')
    .filter(({ stroke }) => stroke === BLUE)
    .flatMap(pointsOf);
  expect(points.map(([, y]) => valueAt(items, y))).toEqual(values);
});

test('a scatter plot puts a marker at each x and y', () => {
  const items = draw('type=xy-scatter-plot', [
    [0, 5],
    [10, 25],
  ]);
  const [x, y] = pointsOf(filled(items, BLUE)[1])
    .slice(0, 2)
    .map((point, i) => point[i]);
  const ten = ofKind(items, 'label').find(({ text, anchor }) => text === '10' && anchor === 'middle');
  expect([x, valueAt(items, y)]).toEqual([expect.closeTo(ten.x, 1), 25]);
});

describe('a pie', () => {
  const rows = [
    ['Tea', 30, 'N'],
    ['Coffee', 10, 'Y'],
    ['Milk', 0, 'N'],
  ];
  const centres = (items) => [BLUE, ORANGE].map((color) => pointsOf(filled(items, color)[0])[0].join());

  test('gives each row its share of the circle, clockwise from the top', () => {
    const [centre, start, ...rim] = pointsOf(filled(draw('type=pie', rows), BLUE)[0]);
    expect(start[0]).toBeCloseTo(centre[0], 1);
    expect(rim.at(-1)).toEqual([expect.closeTo(centre[0] - (centre[1] - start[1]), 1), expect.closeTo(centre[1], 1)]);
  });

  test.each([
    ['', ['30 (75%)', '10 (25%)', 'Tea', 'Coffee', 'Milk']],
    ['legend=no pie-segment-percent-display=no', ['30', '10']],
    ['legend=no pie-segment-quantity-display=no', ['75%', '25%']],
  ])('is labelled %s', (attributes, texts) => {
    expect(labels(draw(`type=pie ${attributes}`, rows))).toEqual(texts);
  });

  test('pulls out the slice that is asked for', () => {
    const [none, min, max, flagged] = ['none', 'min', 'max', 'use-3rd-data-column'].map((how) =>
      centres(draw(`type=pie pie-segment-explode=${how}`, rows)),
    );
    expect([none[1], min[0], max[1]]).toEqual([none[0], none[0], none[0]]);
    expect([min[1], max[0]]).not.toContain(none[0]);
    expect(flagged).toEqual(min);
  });
});

test.each([
  ['y-axis-major-increment=15', ROWS, ['0', '15', '30']],
  ['y-axis-min-value=5 y-axis-max-value=35 y-axis-major-increment=10', ROWS, ['5', '15', '25', '35']],
  ['y-axis-major-increment=0.25', [['a', 0.7]], ['0.00', '0.25', '0.50', '0.75']],
  ['y-axis-scale=log', [['a', 3, 20000]], ['1', '10', '100', '1,000', '10,000', '100,000']],
])('the axis under %s', (attributes, rows, texts) => {
  expect(labels(figures(draw(`type=bar ${attributes}`, rows)))).toEqual(texts);
});

test('titles, axis labels and data labels are written', () => {
  const attributes = "title='T' sub-title='S' footer-text='F' x-axis-label='X' y-axis-label='Y' data-labels=yes";
  expect(labels(draw(attributes, [[13.5], [17]]))).toEqual(expect.arrayContaining([...'TSFXY12', '13.5', '17.0']));
});

test.each([
  ["('Last','This')", ['Year', 'Last', 'This']],
  ['names', ['Year', 'Old', 'New']],
  ["('Figures')", ['Year', 'Figures']],
  ['none', []],
])('the legend for the column labels %s', (given, texts) => {
  const [body, options] = chart(
    `legend-title='Year' data-array-column-labels=${given}`,
    ROWS,
    'create-array name=names size=2 field=name:char',
  );
  const { items } = drawn(`put 'Old' into names(0)\nput 'New' into names(1)\n${body}`, options);
  expect(labels(items.filter(({ anchor }) => anchor === 'start'))).toEqual(texts);
});

test.each([
  ['center-right', 2, 1],
  ['upper-left', 0, 0],
  ['lower-center', 1, 2],
  ['upper-right legend-presentation=inside', 2, 0],
])('a legend at %s', (placement, across, down) => {
  const { x, y } = draw(`legend-placement=${placement} data-array-column-labels=('Key')`).at(-1);
  expect([Math.floor((3 * (x - 20)) / 400), Math.floor((3 * (y - 20)) / 250)]).toEqual([across, down]);
});

describe('colour', () => {
  const colorsOf = (items) =>
    items.flatMap(({ fill, stroke, style }) => [fill, stroke, style?.foreground]).filter(Boolean);
  const isGrey = (color) => color % 0x010101 === 0;

  test.each([
    ['fill=grayscale', ''],
    ['fill=cross-hatch', ''],
    ['fill=none', ''],
    ['fill=color', 'declare-printer p type=lp color=no\nend-declare'],
  ])('%s %s has none', (fill, setup) => {
    expect(colorsOf(draw(`type=bar ${fill}`, ROWS, setup)).filter((color) => !isGrey(color))).toEqual([]);
  });

  test('a palette and ITEM-COLOR give theirs', () => {
    const attributes =
      "type=bar color-palette=P item-color=(ChartBackground,'yellow') item-color=(PlotAreaBackground,(1,2,3))";
    const [body, options] = chart(attributes);
    const { items } = drawn(`create-color-palette name='p' color_1=('red') color_2=(0,0,9)\n${body}`, options);
    expect(colorsOf(items)).toEqual(expect.arrayContaining([0xff0000, 9, 0xffff00, 0x010203]));
  });
});

describe.each(CHART_TYPES)('%s stays in its frame', (type) => {
  const row = (label, value) => [...(type === 'xy-scatter-plot' ? [] : [label]), value, value, value, value];
  test.each([
    ['with no rows', 'data-array-row-count=0', [row('a', 1)]],
    ['with one row of zeros', 'data-labels=yes', [row('', 0)]],
    ['on a log scale', 'y-axis-scale=log x-axis-scale=log fill=cross-hatch', [row('a', 0), row('b', 0.001)]],
    [
      'with long labels',
      '3d-effects=yes',
      Array.from({ length: 40 }, (_, i) => row(`${'long '.repeat(9)}${i}`, 1e9 + i)),
    ],
  ])('%s', (_, attributes, rows) => {
    const items = draw(`type=${type} ${attributes}`, rows);
    const points = items.flatMap((item) => (item.kind === 'path' ? pointsOf(item) : [[item.x, item.y]]));
    expect(items[0]).toMatchObject({ kind: 'box', x: 20, y: 20, width: 400, height: 250 });
    expect(points.filter(([x, y]) => !(x >= 20 && x <= 420 && y >= 20 && y <= 270))).toEqual([]);
  });
});

test('of a repeated attribute the first counts, with a warning', () => {
  const { items, output } = drawn(...chart("title='One' title='Two'"));
  expect(labels(items)[0]).toBe('One');
  expect(output).toContain('TITLE is given more than once');
});

test.each([
  ['type=donut', ROWS, "TYPE cannot be 'donut'"],
  ['type=pie', [[1, 2]], 'must be a text field'],
  ['type=pie', [['a', -1]], 'cannot show -1'],
  ['type=floating-bar', [['a', 1]], 'a base and a height'],
  ['type=xy-scatter-plot', ROWS, 'an x and a y'],
  ['data-array-row-count=3', ROWS, "the array 'figures' has 2 rows"],
  ['data-array-column-count=4', ROWS, "the array 'figures' has 3 columns"],
  ['y-axis-min-value=5 y-axis-max-value=5', ROWS, 'must be below'],
  ['y-axis-major-increment=0.0001', ROWS, 'more than 1000 tick marks'],
  ['color-palette=pastel', ROWS, "no colour palette named 'pastel'"],
  ["attributes=('title','point-size',16)", ROWS, 'ATTRIBUTES list'],
])('%s is refused', (attributes, rows, text) => {
  expect(refusal(...chart(attributes, rows))).toContain(text);
});
