import { compareMessages, SqrError } from '../../engine/base';

/** `--compare`, with what shapes it. */
export interface ComparisonOrder {
  readonly exact: boolean;
  readonly ignore: readonly string[];
  readonly report?: string;
}

const WITH_VALUE = /^--(ignore|report)(=|$)/;

export const isComparisonOption = (word: string): boolean =>
  word === '--compare' || word === '--exact' || WITH_VALUE.test(word);

export function comparisonOrder(options: readonly string[]): ComparisonOrder | undefined {
  const valuesOf = (name: string): string[] =>
    options.filter((word) => word.startsWith(`${name}=`)).map((word) => word.slice(name.length + 1));
  const own = options.filter(isComparisonOption);
  const empty = own.find((word) => WITH_VALUE.test(word) && !/=./.test(word));
  if (empty) throw new SqrError(compareMessages.needsValue(empty.replace('=', '')));
  if (own.length === 0) return undefined;
  if (!own.includes('--compare')) throw new SqrError(compareMessages.needsComparison(own[0]!.split('=')[0]!));
  const other = options.find((word) => !isComparisonOption(word) && !['--json', '--help'].includes(word));
  if (other) throw new SqrError(compareMessages.notWith(other.split('=')[0]!, '--compare'));
  return { exact: own.includes('--exact'), ignore: valuesOf('--ignore'), report: valuesOf('--report').at(-1) };
}
