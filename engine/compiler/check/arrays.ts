import { checkMessages } from '../../base/messages/check';
import type { Place } from '../../base/messages/diagnostic';
import type { ArrayField, ArrayRow } from '../syntax/statements';
import type { ArrayElement, Operand } from '../syntax/tree';
import type { Checker } from './checker';
import { isNumeric, type ArrayDeclaration } from './symbols';

/** Elements times occurrences, over all the fields of one array. */
export const MAX_ARRAY_VALUES = 100_000_000;

export function valuesPerElement(declaration: ArrayDeclaration): number {
  return declaration.fields.reduce((sum, field) => sum + field.occurs, 0);
}

/** A field that a value of PUT, GET or ARRAY-ADD pairs with. */
export interface PairedField {
  readonly field: ArrayField;
  /** When it is missing, occurrence 0 is meant. */
  readonly occurrence?: Operand;
}

/** Up to `count` cells of a row: the listed ones, or with no list one of each field, in order. */
export function cellsOf(row: ArrayRow, { fields }: ArrayDeclaration, count: number): PairedField[] {
  if (row.fields.length === 0) return fields.slice(0, count).map((field) => ({ field }));
  return row.fields.slice(0, count).map(({ name, occurrence }) => ({
    field: fields.find((field) => field.name === name)!,
    occurrence,
  }));
}

export function findArray(name: string, place: Place, checker: Checker): ArrayDeclaration | undefined {
  const { arrays } = checker.symbols;
  if (!arrays.has(name)) checker.undeclared('array', { name, place }, arrays.keys());
  return arrays.get(name);
}

function hasField(declaration: ArrayDeclaration, name: string, place: Place, checker: Checker): boolean {
  const names = declaration.fields.map((field) => field.name);
  if (names.includes(name)) return true;
  checker.undeclared(`field of ${declaration.array.name}`, { name, place }, names);
  return false;
}

export function checkArrayDeclaration(declaration: ArrayDeclaration, checker: Checker): void {
  const { array, size, fields } = declaration;
  if (size * valuesPerElement(declaration) > MAX_ARRAY_VALUES) {
    checker.error(array.place, checkMessages.arrayTooLarge(array.name, MAX_ARRAY_VALUES));
  }
  const seen = new Set<string>();
  for (const { name, place } of fields) {
    if (seen.has(name)) checker.error(place, checkMessages.declaredTwice('The field', name));
    seen.add(name);
  }
}

export function checkElement({ array, field, place }: ArrayElement, checker: Checker): void {
  const declaration = findArray(array, place, checker);
  if (declaration) hasField(declaration, field, place, checker);
}

export function checkRow(row: ArrayRow, values: readonly Operand[], arithmetic: boolean, checker: Checker): void {
  const declaration = findArray(row.array.name, row.array.place, checker);
  if (!declaration || !row.fields.every(({ name, place }) => hasField(declaration, name, place, checker))) return;
  const cells = cellsOf(row, declaration, values.length);
  if (cells.length < values.length) {
    return checker.error(row.array.place, checkMessages.tooManyValues(row.array.name, cells.length, values.length));
  }
  cells.forEach(({ field }, index) => {
    const numericField = isNumeric(checker.symbols.typeOfField(field));
    const type = checker.typeOf(values[index]!);
    if ((arithmetic && !numericField) || (type && isNumeric(type) !== numericField)) {
      checker.error(values[index]!.place, checkMessages.fieldType(field.name, numericField));
    }
  });
}
