import { ignoringFaults } from '../ignoring-faults';
import { MalformedData } from './bytes';

/** Says whether a value read from JSON has the expected form. */
export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';
export const isFilledText: Check = (value) => isText(value) && value !== '';
export const isFlag: Check = (value) => typeof value === 'boolean';

export function between(least: number, most: number): Check {
  return (value) => typeof value === 'number' && value >= least && value <= most;
}

export function wholeBetween(least: number, most: number): Check {
  const inRange = between(least, most);
  return (value) => Number.isInteger(value) && inRange(value);
}

export function oneOf(...allowed: readonly unknown[]): Check {
  return (value) => allowed.includes(value);
}

export function either(...checks: readonly Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function tuple(...checks: readonly Check[]): Check {
  return (value) =>
    Array.isArray(value) && value.length === checks.length && checks.every((check, index) => check(value[index]));
}

export type FieldChecks = Readonly<Record<string, Check>>;

/** An object with all the `required` fields and any of the `allowed` ones. Others are never looked at. */
export function record(required: FieldChecks, allowed: FieldChecks = {}): Check {
  const checks = Object.entries(required);
  for (const [name, check] of Object.entries(allowed)) checks.push([name, optional(check)]);
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    return checks.every(([name, check]) => check((value as Record<string, unknown>)[name]));
  };
}

/** Gives the fields that have a check, and drops the others. Throws an Error that names the first wrong one. */
export function pickChecked(value: unknown, checks: FieldChecks): Record<string, unknown> {
  const fields = (value ?? {}) as Record<string, unknown>;
  for (const [name, check] of Object.entries(checks)) {
    if (!check(fields[name])) throw new Error(`"${name}" is missing or wrong.`);
  }
  return Object.fromEntries(
    Object.entries(fields).filter(([name, field]) => Object.hasOwn(checks, name) && field !== undefined),
  );
}

export function parseChecked<Result>(json: string, check: Check): Result {
  const value = ignoringFaults((): unknown => JSON.parse(json));
  if (value === undefined || !check(value)) throw new MalformedData();
  return value as Result;
}
