import { wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { endings, readTarget, takeName } from '../operands';
import { assigned, each, expectEquals, list, readList, value } from '../options';
import type { Scanner } from '../scanner';
import type { Statement } from '../statements';
import type { Operand, Option } from '../tree';
import { plain, readDeclaration } from './plain';

const TEXT_COLORS = ['print-text-foreground', 'print-text-background'];
const ALL_COLORS = [...TEXT_COLORS, 'print-page-background', 'line-color', 'fill-color'];
const PALETTE_SIZE = 64;
const COLOR_NAME = /[a-z][\w-]*/iy;

function readColorMap(scanner: Scanner, takeEnd: () => boolean): Statement {
  const options: Option[] = [];
  while (!scanner.done && !takeEnd()) {
    const color = takeName(scanner, COLOR_NAME) ?? scanner.expected(wanted.name);
    expectEquals(scanner, color.name);
    options.push({ ...color, values: readList(scanner) });
  }
  return { kind: 'command', name: 'declare-color-map', operands: [], options, place: scanner.place };
}

function readColorTargets(scanner: Scanner): Operand[] {
  const bracketed = scanner.accept('(');
  const targets: Operand[] = [];
  do targets.push(readTarget(scanner, '$#', endings.list.variable));
  while (bracketed && scanner.accept(','));
  if (bracketed) scanner.expect(')');
  return targets;
}

export const colorCommands: CommandTable = {
  'declare-color-map': {
    allowed: 'setup',
    parse: (scanner, parser) => readDeclaration(scanner, parser, (takeEnd) => readColorMap(scanner, takeEnd)),
  },
  'alter-color-map': plain({ options: { name: value, value: list }, required: ['name', 'value'] }),
  'set-color': plain({ options: each(ALL_COLORS, list) }),
  'get-color': plain({ options: each(TEXT_COLORS, assigned(readColorTargets)) }),
  'create-color-palette': plain({
    allowed: 'anywhere',
    options: {
      name: value,
      ...each(
        Array.from({ length: PALETTE_SIZE }, (_, index) => `color_${index + 1}`),
        list,
      ),
    },
    required: ['name', 'color_1'],
  }),
};
