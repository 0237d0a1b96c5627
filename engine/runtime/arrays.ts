import { checkMessages } from '../base/messages/check';
import { SqrError } from '../base/messages/diagnostic';
import { runtimeMessages } from '../base/messages/runtime';
import type { Value } from '../base/values/value';
import { MAX_ARRAY_VALUES, valuesPerElement } from '../compiler/check/arrays';
import type { ArrayDeclaration } from '../compiler/check/symbols';
import type { DataType } from '../compiler/syntax/tree';

/** One field of every element, with its occurrences side by side. */
export class ArrayColumn {
  values: Float64Array | Value[];
  private size = 0;
  private initial: Value = null;

  constructor(
    private readonly array: SqrArray,
    readonly name: string,
    readonly type: DataType,
    readonly occurs: number,
  ) {
    this.values = type.kind === 'float' || type.kind === 'integer' ? new Float64Array(0) : [];
  }

  /** The index into `values`. Subscripts lose their fractions. */
  slot(index: number, occurrence: number): number {
    if (index > -1 && index < this.size && occurrence > -1 && occurrence < this.occurs) {
      return (index | 0) * this.occurs + (occurrence | 0);
    }
    throw this.outOfRange(index, occurrence);
  }

  private outOfRange(index: number, occurrence: number): SqrError {
    const { name } = this.array;
    return new SqrError(
      index > -1 && index < this.size
        ? runtimeMessages.outOfRange('occurrence', occurrence, `${name}.${this.name}`, this.occurs)
        : runtimeMessages.outOfRange('element', index, name, this.size),
    );
  }

  /** This may replace `values`. */
  slotToWrite(index: number, occurrence: number): number {
    if (index >= this.size) this.array.growTo(Math.trunc(index) + 1);
    return this.slot(index, occurrence);
  }

  start(initial: Value): void {
    this.initial = initial;
    this.resize(this.array.size);
  }

  clear(): void {
    (this.values as Value[]).fill(this.initial);
  }

  /** Storage doubles, so that a small EXTENT does not make growth quadratic. */
  resize(size: number): void {
    this.size = size;
    const old = this.values;
    if (size * this.occurs <= old.length) return;
    const capacity = Math.max(size * this.occurs, old.length * 2);
    if (old instanceof Float64Array) {
      this.values = new Float64Array(capacity);
      this.values.set(old);
      if (this.initial !== 0) this.values.fill(this.initial as number, old.length);
    } else {
      while (old.length < capacity) old.push(this.initial);
    }
  }
}

export class SqrArray {
  readonly name: string;
  readonly columns: readonly ArrayColumn[];
  size: number;

  constructor(
    readonly declaration: ArrayDeclaration,
    types: readonly DataType[],
  ) {
    this.name = declaration.array.name;
    this.size = declaration.size;
    this.columns = declaration.fields.map(
      ({ name, occurs }, index) => new ArrayColumn(this, name, types[index]!, occurs),
    );
  }

  column(name: string): ArrayColumn {
    return this.columns.find((column) => column.name === name)!;
  }

  clear(): void {
    for (const column of this.columns) column.clear();
  }

  /** Does nothing to an array that has no EXTENT. */
  growTo(least: number): void {
    const { extent } = this.declaration;
    if (!extent) return;
    const size = this.size + Math.ceil((least - this.size) / extent) * extent;
    if (size * valuesPerElement(this.declaration) > MAX_ARRAY_VALUES) {
      throw new SqrError(checkMessages.arrayTooLarge(this.name, MAX_ARRAY_VALUES));
    }
    this.size = size;
    for (const column of this.columns) column.resize(size);
  }

  /** Every occurrence of every field, in order. */
  row(index: number): Value[] {
    return this.columns.flatMap((column) =>
      Array.from({ length: column.occurs }, (_, occurrence) => column.values[column.slot(index, occurrence)] ?? null),
    );
  }
}
