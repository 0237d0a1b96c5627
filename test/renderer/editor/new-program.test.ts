import { expect, test } from 'vitest';
import { NEW_PROGRAM, NEW_PROGRAM_CURSOR } from '../../../renderer/editor/new-program';
import { folderWith, readText, sqr } from '../../support/sqr';

test.each(['(8.5, 11)', '(a4)'])('what is printed at the cursor of a new program on %s has margins', (paper) => {
  const lines = NEW_PROGRAM.replace('(8.5, 11)', paper).split('\n');
  lines[NEW_PROGRAM_CURSOR.line - 1] += "print 'Hello' (1,1)";
  const folder = folderWith({ 'a.sqr': lines.join('\n') });
  expect(sqr(folder, ['a', '-XL'])).toMatchObject({ status: 0, diagnostics: [] });
  expect(readText(folder, 'a.lis')).toMatch(/^(\r?\n){3} {5}Hello/);
});
