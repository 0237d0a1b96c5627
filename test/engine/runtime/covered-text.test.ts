import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../../engine';
import { layout, runBody } from '../../support/programs';
import { folderWith, programOf } from '../../support/sqr';

const band = (kind, body) => `begin-${kind} 1\n${body}\nend-${kind}`;
const rows = "print 'row 1' (1,1)\nnew-page\nprint 'row 2' (1,1)";
const withBand = (kind, body, program = rows) => runBody(program, { setup: layout(4, 10), sections: band(kind, body) });

describe('a heading or footing', () => {
  test('that covers body text warns once, and keeps its result', () => {
    const { status, pages, warnings } = withBand(
      'heading',
      "print 'Title' (1,6)\nprint '-----' (+1,1)",
      "print 'row 1' (2,1)\nnew-page\nprint 'row 2' (2,1)",
    );
    expect([status, pages[0]]).toEqual([0, ['     Title', '', '-----']]);
    expect(warnings.match(/on line \d+:|heading prints over.*page \d|\d+ times/g)).toEqual([
      'on line 8:',
      "heading prints over the body's text 'row 1' on line 3 of page 1",
      '2 times',
    ]);
  });

  test.each([
    ['blanks', 'heading', "print '' (2,1,3)", rows],
    ['LAST-PAGE', 'heading', 'last-page (2,1)', rows],
    ['the right half of a wide character', 'heading', "print 'x' (2,2)", "print '日' (1,1)"],
    ['a line above its own', 'footing', "print 'end' (-3,1)", rows],
  ])('warns when it covers with %s', (_, kind, body, program) => {
    expect(withBand(kind, body, program).warnings).toContain(`The ${kind} prints over`);
  });

  test.each([
    ['beside the text', "print '|' (2,8)"],
    ['in a gap of the text', "print '|' (2,4)"],
    ['the same text', "print 'row' (2,1)"],
    ['over itself', "print '12' (1,1)\nprint 'ab' (1,1)"],
    ['under squire-ignore', "print '-' (2,1) ! squire-ignore 10685"],
  ])('may print %s', (_, body) => expect(withBand('heading', body).warnings).toBe(''));
});

describe('a PRINT over digits', () => {
  const source = programOf("print 'Total 1234' (1,1)", "print 'Sum' (1,1)", "print 'x' (1,5,3)", "print 'y' (1,11)");
  const warningsOf = async (options) => {
    const folder = folderWith({ 'main.sqr': source });
    const environment = { SQUIRE_HOME: join(folder, '.home') };
    const { status, diagnostics } = await run({ program: 'main', folder, environment, args: ['-XL'], ...options })
      .result;
    expect(status).toBe(0);
    return diagnostics.map(({ code, place }) => `${code} line ${place.line}`);
  };

  test.each([
    [{}, []],
    [{ warnOfOverprinting: true }, ['10686 line 4']],
    [{ trialPages: 3 }, ['10686 line 4']],
  ])('under %j warns of %j', async (options, wanted) => expect(await warningsOf(options)).toEqual(wanted));
});
