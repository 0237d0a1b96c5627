import type { TextPoint } from '../../engine/language/portable';

/** A program that declares no layout has no margins, and prints at the paper's edge. */
const OPENING = [
  'begin-setup',
  '  declare-layout default',
  '    paper-size=(8.5, 11)  ! For A4: (a4)',
  '    left-margin=0.5  top-margin=0.5',
  '  end-declare',
  'end-setup',
  '',
  'begin-program',
];

export const NEW_PROGRAM: string = [...OPENING, '  ', 'end-program', ''].join('\n');
export const NEW_PROGRAM_CURSOR: TextPoint = { line: OPENING.length + 1, column: 3 };
