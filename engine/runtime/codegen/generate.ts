import { compileFunction } from 'node:vm';
import { SqrError, type Place } from '../../base/messages/diagnostic';
import { scopeOf } from '../../compiler/syntax';
import type { Statement } from '../../compiler/syntax/statements';
import type { Section } from '../../compiler/syntax/tree';
import type { RunningProgram } from '../runtime';
import type { Generator, Generators, Surroundings } from './block';
import { framed, sectionName } from './calls';
import { followingClock } from './clock-flow';
import type { Context } from './context';
import { closure, list, type Js } from './script';
import { arrayGenerators, createArrays } from './statements/arrays';
import { consoleGenerators } from './statements/console';
import { fileGenerators } from './statements/files';
import { flowGenerators, labelledBlock } from './statements/flow';
import { pageGenerators } from './statements/pages';
import { plainCommand } from './statements/plain';
import { databaseGenerators } from './statements/queries';
import { valueGenerators } from './statements/values';

const generators: Generators<Statement> = {
  ...flowGenerators,
  ...valueGenerators,
  ...arrayGenerators,
  ...fileGenerators,
  ...consoleGenerators,
  ...pageGenerators,
  ...databaseGenerators,
  command: plainCommand,
  'declare-variable': () => '',
};

/** Adds the place to a fault that lacks one. */
function placed<Result>(place: Place, generate: () => Result): Result {
  try {
    return generate();
  } catch (error) {
    throw error instanceof SqrError ? new SqrError({ place, ...error.diagnostic }) : error;
  }
}

function statement(context: Context, node: Statement, around: Surroundings): Js {
  const generator = generators[node.kind] as Generator<Statement['kind']>;
  const js = placed(node.place, () => generator(context, node, around));
  // A WHILE marks its own place, at each test.
  if (js === '' || node.kind === 'label' || node.kind === 'while') return js;
  const { witness } = context.runtime.world.outside;
  const followed = witness ? followingClock(context, witness, node, js) : js;
  return `${around.inSetup ? context.at(node.place) : context.step(node.place)}; ${followed}`;
}

function sectionFunction(context: Context, section: Section): Js {
  context.scope = scopeOf(section);
  const inSetup = section.kind === 'setup';
  const body = labelledBlock(context, section.body, { labels: new Map(), inSetup, statement });
  // The brackets make V8 compile the function at once, and so read its text only once.
  return `const ${sectionName(context, section)} = (function () {\n${framed(context, section, body)}\n});`;
}

interface Exports {
  readonly site: () => number;
  readonly createArrays: () => void;
  readonly sections: readonly (() => void)[];
  readonly evaluate: ((js: Js) => unknown) | undefined;
}

export interface GeneratedProgram extends RunningProgram {
  /** Makes the arrays and runs SETUP, then the program section. */
  start(): void;
}

/** Turns a checked program into JavaScript, and loads that. */
export function generate(context: Context): GeneratedProgram {
  const { sections } = context.program;
  const arrays = closure(createArrays(context));
  const functions = sections.map((section) => sectionFunction(context, section));
  const source = `'use strict';
var at = -1, passesLeft = 0;
${context.takeDeclarations()}
${functions.join('\n')}
return {
  site: () => at,
  createArrays: ${arrays},
  sections: ${list(sections.map((section) => sectionName(context, section)))},
  evaluate: ${context.debug ? '(js) => eval(js)' : 'undefined'},
};`;
  const loaded = (compileFunction(source, ['constants']) as (constants: unknown[]) => Exports)(context.constants);
  const run = (section: Section): void => loaded.sections[context.indexOf(section)]!();
  return {
    run,
    place: () => context.places[loaded.site()],
    evaluate: (js) => loaded.evaluate!(js),
    start() {
      loaded.createArrays();
      for (const kind of ['setup', 'program']) sections.filter((section) => section.kind === kind).forEach(run);
    },
  };
}
