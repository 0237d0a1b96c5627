import { MalformedData } from './bytes';

/** Says whether a value read from JSON has the expected form. */
export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';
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

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function tuple(...checks: readonly Check[]): Check {
  return (value) =>
    Array.isArray(value) && value.length === checks.length && checks.every((check, index) => check(value[index]));
}

type Fields = Readonly<Record<string, Check>>;

/** An object with all the `required` fields and any of the `optional` ones. Others are never looked at. */
export function record(required: Fields, optional: Fields = {}): Check {
  const needed = Object.entries(required);
  const allowed = Object.entries(optional);
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    const fields = value as Record<string, unknown>;
    return (
      needed.every(([name, check]) => check(fields[name])) &&
      allowed.every(([name, check]) => fields[name] === undefined || check(fields[name]))
    );
  };
}

export function parseChecked<Result>(json: string, check: Check): Result {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new MalformedData();
  }
  if (!check(value)) throw new MalformedData();
  return value as Result;
}
