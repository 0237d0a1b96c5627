import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { samples } from '../../engine';
import { assetPath } from '../../engine/base/package';
import { initdb, startPostgres } from '../engine/databases/support/postgres-server';
import { command } from '../support/commands';
import { folderWith, readText, sqr, withSqlite } from '../support/sqr';

/** Runs of blanks count as one. */
const listings = ({ files }) => files.map((file) => readFileSync(file, 'utf8').replace(/ +/g, ' ')).join('');

/** Pieces of each listing. The samples with graphics have tests of their own. */
const expected = {
  customers: ["Harry's Landmark Diner Miningville 40622 (317) 555-0948 9", '14 customers 315', 'Page 1 of 1'],
  sales: ['Total for MI 1,969.20', 'All states $256,348.94'],
  statements: ['14 Feb 2003 Payment, thank you 3,500.00-\n Balance 3,464.00'],
  crosstab: ['Thingamajigs 17 . 120 . . . 137', 'All products 60 82 150 . 13 . 305'],
  labels: ["Clair Butterfield Jerry's Junkyard Specialties John Conway\n 371 Youngstown Blvd"],
  letters: ['Your order 514 of May 02, 2003', 'morning:\n\n 2 Hop scotch kits\n 1 Wire rings\n'],
  layout: ['Bell Harbor MI 40674-3900', 'This page has 27 lines of 137 columns.'],
  fonts: ['Times Italic 32 11 pt Sphinx'],
  contents: ['Quentin Fields ....', '. 7\n', '\f\n\n\n Customers in OH'],
  multiple: ['Payments received', 'Payments by state', 'NH 2 19,491.60'],
  export: ['100001 Gregory Stonehaven Everretsville OH 402331000 2165553109\n', '14 customers were written'],
  receipts: ['Nineteen thousand eight hundred seventy-six and 15/100 dollars', 'Twelve thousand and 00/100'],
  dates: ['09 Jan 2003 Mon 10 Mar 2003 51 days late', 'Mon 05 May 2003 not due yet'],
  locales: ['Mittwoch 12 Februar 2003 1.234.567,89', "CHF 1'234'567.89"],
  dynamic: ['Customers by total', '-\n\n John Conway New York NY 42'],
  updates: ['Curtain rods 17.50 18.90 1.40', '9 prices were raised'],
  lookup: ['508 Joe Smith and Company New car 9', '-\n 305\n'],
  system: ['212 555-0021 Corks and Bottles, Inc. New York\n 555-2311 John Conway'],
  printing: ['1020 Curtain rods $17.50 $166.25 $1,487.50'],
  arguments: ['Eliot Richards 100003'],
  debugging: ['Harriet Bailey 66.55 134,076.52'],
  compiling: ['1 701.50 65.00 636.50 11,363.50', '18 701.45 3.78 697.67 0.00'],
};

function expectListing(name, result) {
  expect(result).toMatchObject({ status: 0, diagnostics: [] });
  for (const line of expected[name]) expect(listings(result)).toContain(line);
}

test('the index lists every sample', () => {
  const programs = readdirSync(assetPath('samples')).filter((name) => /(?<!^loadall)\.sqr$/.test(name));
  expect(samples().map(({ name }) => `${name}.sqr`).sort()).toEqual(programs.sort());
});

test.each(samples().map(({ name }) => name))('%s runs as it is, and leaves only its reports', (name) => {
  const folder = folderWith();
  const result = sqr(folder, [name, '-XB', '-XI']);
  // The cheques need a MICR font, which a site has to name.
  const diagnostics = name === 'cheques' ? [{ code: 10850 }] : [];
  if (name in expected) expectListing(name, result);
  else expect(result).toMatchObject({ status: 0, diagnostics });
  const besides = name === 'export' ? ['.home', 'export.txt'] : ['.home'];
  expect(readdirSync(folder).flatMap((file) => (besides.includes(file) ? [] : [join(folder, file)])).sort()).toEqual(result.files.toSorted());
});

test('export writes a tab-separated file', () => {
  const folder = folderWith();
  sqr(folder, ['export']);
  expect(readText(folder, 'export.txt')).toMatch(/Phone\r?\n100001\tGregory Stonehaven\tEverretsville\tOH\t402331000\t2165553109\r?\n/);
});

test('the checker has nothing to say about them', async () => {
  expect(await command(folderWith(), ['--check', assetPath('samples')])).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['dynamic city ny', /Customers by city[^]*-\n\n Harriet Bailey Mamaroneck NY 21\n[^]*Queens NY 30\n\n/],
  ['printing ps', /^%!PS/],
  ['compiling 1200 0 12', /Loan of 1,200 at 0%[^]*12 100.00 0.00 100.00 0.00/],
  ['arguments x 7 100011', /Sam Johnson 100011/],
  ['debugging -DEBUGr', /Best payers \(test run\)/],
])('%s', (line, wanted) => {
  const [name, ...args] = line.split(' ');
  expect(listings(sqr(folderWith(), [name, '-XB', ...args]))).toMatch(wanted);
});

describe('loadall on tables that exist', () => {
  const tables = ['customers', 'products', 'orders', 'ordlines', 'cash_receipts'];

  test.each([
    [['a'], [], 1, [0, 0, 0, 0, 0]],
    [['S'], [], 0, [0, 0, 0, 0, 0]],
    [['r'], [], 0, [14, 13, 14, 27, 16]],
    [[], ['what?', 's', ' R ', 'a'], 1, [0, 13, 0, 0, 0]],
    [[], ['S', 'c'], 0, [0, 13, 14, 27, 16]],
  ])('with the arguments %j and the answers %j', (args, answers, status, counts) => {
    const folder = folderWith();
    const inDatabase = (use) => withSqlite(join(folder, 'a.db'), use);
    inDatabase((database) => tables.forEach((table) => database.exec(`create table ${table} (n int)`)));
    expect(sqr(folder, ['loadall', 'sqlite:a.db', ...args], { answers }).status).toBe(status);
    expect(inDatabase((database) => tables.map((table) => database.prepare(`select count(*) n from ${table}`).get().n))).toEqual(counts);
  });
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres()));
  afterAll(() => server?.stop());

  test('loadall and the samples give the same reports', () => {
    const folder = folderWith();
    const run = (name, ...args) => sqr(folder, [name, server.url, '-XB', ...args]);
    for (const args of [[], ['C']]) expect(run('loadall', ...args)).toMatchObject({ status: 0, diagnostics: [] });
    for (const name of Object.keys(expected)) expectListing(name, run(name));
  });
});
