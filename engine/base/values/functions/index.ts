import type { Builtin } from './builtin';
import { dateFunctions } from './dates';
import { measuredFunctions } from './measured';
import { numericFunctions } from './numeric';
import { stringFunctions } from './strings';
import { systemFunctions } from './system';
import { unicodeFunctions } from './unicode';

export type { Builtin, FunctionContext, ParameterType } from './builtin';

/** By name in lower case. The compiler itself generates `cond`, `nvl`, `isnull`, `range`, `mod` and `array`. */
export const builtinFunctions: ReadonlyMap<string, Builtin> = new Map(
  [numericFunctions, stringFunctions, measuredFunctions, unicodeFunctions, dateFunctions, systemFunctions].flatMap(
    (group) => Object.entries(group),
  ),
);
