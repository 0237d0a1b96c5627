import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packageRoot } from '../../../../engine/base/package';
import { builtinFunctions } from '../../../../engine/base/values/functions';
import { compile } from '../../../../engine/compiler';
import { reservedNames } from '../../../../engine/compiler/check/reserved';
import { commands } from '../../../../engine/compiler/syntax/commands';
import { withTables } from '../../../../scripts/docs/language-tables.mjs';
import { sourceOf } from '../../compiler/syntax/support';
import * as reference from '../../../../engine/language/reference';

const { commandHelp, functionHelp, reservedVariableHelp, unsupportedCommandNames } = reference;

describe('the reference', () => {
  it('covers every command', () => {
    const isCovered = (name) =>
      commandHelp.has(name) || commandHelp.has(name.replaceAll('-', '_')) || unsupportedCommandNames.includes(name);
    expect([...commands.keys()].filter((name) => !isCovered(name))).toEqual([]);
  });

  it('takes its options from the parser', () => {
    expect(commandHelp.get('next-listing').options).toEqual(['no-advance', 'skiplines', 'need']);
    expect(commandHelp.get('alter-report').options).toEqual(['heading', 'heading-size', 'footing', 'footing-size']);
  });

  it('gives each function as many arguments as it takes', () => {
    const counted = (name) => functionHelp.get(name)?.syntax.match(/\w+/g).length - 1;
    const wrong = [...builtinFunctions].filter(([name, { parameters }]) => counted(name) !== parameters.length);
    expect(wrong.map(([name]) => name)).toEqual([]);
  });

  it('covers every reserved variable, and no other', () => {
    expect([...reservedVariableHelp.keys()].sort()).toEqual([...reservedNames].sort());
  });
});

describe('docs/language.md', () => {
  const page = readFileSync(join(packageRoot, 'docs', 'language.md'), 'utf8');

  it('is current (node scripts/docs.mjs renews it)', () => {
    expect(page).toBe(withTables(page, reference));
  });

  it('opens with a program that compiles', () => {
    expect(compile(sourceOf(/```sqr\n([^]*?)```/.exec(page)[1])).diagnostics).toEqual([]);
  });
});
