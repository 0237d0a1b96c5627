import { checkMessages } from '../../base/messages/check';
import { warningAt } from '../../base/messages/diagnostic';
import { settingsMessages } from '../../base/messages/settings';
import { builtinFunctions } from '../../base/values/functions';
import { nearestName } from '../../base/nearest';
import type { FunctionCall, ProcedureCall } from '../syntax/tree';
import type { Arity, Checker } from './checker';
import { isNumeric } from './symbols';

/** The functions whose types depend on their arguments, which the compiler writes out itself. */
const genericFunctions = { cond: 3, nvl: 2, isnull: 1, range: 3, mod: 2 } as const;
export type GenericFunction = keyof typeof genericFunctions;

export function isGenericFunction(name: string): name is GenericFunction {
  return Object.hasOwn(genericFunctions, name);
}

const unsupportedFunctions = new Set(['array', 'getcapability', 'getproperty', 'setproperty']);
const sampleFunctions = new Set(['max', 'split', 'printarray']);

function arityOf(name: string, checker: Checker): Arity | undefined {
  if (isGenericFunction(name)) return { least: genericFunctions[name], most: genericFunctions[name] };
  const builtin = builtinFunctions.get(name);
  if (!builtin) return checker.userFunctions.get(name);
  return { least: builtin.required ?? builtin.parameters.length, most: builtin.parameters.length };
}

function describe({ least, most }: Arity): string {
  if (least === most) return String(least);
  return most === Infinity ? `${least} or more` : `${least} to ${most}`;
}

export function checkFunctionCall({ name, place, arguments: given }: FunctionCall, checker: Checker): void {
  const arity = arityOf(name, checker);
  if (arity) {
    if (given.length >= arity.least && given.length <= arity.most) return;
    checker.error(place, checkMessages.argumentCount(name, describe(arity), given.length));
  } else if (unsupportedFunctions.has(name)) {
    checker.error(place, checkMessages.unsupportedFunction(name));
  } else if (checker.unloadedModules.length > 0) {
    checker.diagnostics.push(warningAt(place, settingsMessages.unloadedFunction(name, checker.unloadedModules)));
  } else if (sampleFunctions.has(name)) {
    checker.error(place, checkMessages.sampleFunction(name));
  } else {
    const known = [...Object.keys(genericFunctions), ...builtinFunctions.keys(), ...checker.userFunctions.keys()];
    checker.error(place, checkMessages.unknownFunction(name, nearestName(name, known)));
  }
}

export function checkProcedureCall({ name, place, arguments: given }: ProcedureCall, checker: Checker): void {
  const { procedures } = checker.symbols;
  const parameters = procedures.get(name)?.parameters;
  if (!parameters) {
    return checker.error(place, checkMessages.unknownProcedure(name, nearestName(name, procedures.keys())));
  }
  if (parameters.length !== given.length) {
    return checker.error(place, checkMessages.argumentCount(name, String(parameters.length), given.length));
  }
  parameters.forEach(({ variable, returned }, index) => {
    const actual = given[index]!;
    const type = checker.typeOf(actual);
    const parameter = variable.sigil + variable.name;
    if (returned && (actual.kind !== 'variable' || actual.sigil === '&')) {
      checker.error(actual.place, checkMessages.returnedArgument(name, parameter));
    } else if (type && isNumeric(type) !== (variable.sigil === '#')) {
      checker.error(actual.place, checkMessages.argumentType(name, parameter, variable.sigil === '#'));
    }
  });
}
