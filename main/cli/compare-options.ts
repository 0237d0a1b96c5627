import { compareMessages, SqrError } from '../../engine/base';

/** `--compare` or `--against`, with what shapes it. */
export interface ComparisonOrder {
  /** The folder of `--against`. */
  readonly against?: string;
  readonly exact: boolean;
  readonly ignore: readonly string[];
  readonly report?: string;
}

const WITH_VALUE = /^--(against|ignore|report)(=|$)/;
const WITH_COMPARE = /^--(compare|exact|ignore|report|json|help)\b/;
const NOT_WITH_AGAINST = /^--(trial|check|connect|survey|profile|record|lsp)\b/;

const nameOf = (option: string): string => option.split('=')[0]!;

export const isComparisonOption = (word: string): boolean =>
  word === '--compare' || word === '--exact' || WITH_VALUE.test(word);

export function comparisonOrder(options: readonly string[]): ComparisonOrder | undefined {
  const valuesOf = (name: string): string[] =>
    options.filter((word) => word.startsWith(`${name}=`)).map((word) => word.slice(name.length + 1));
  const own = options.filter(isComparisonOption);
  const empty = own.find((word) => WITH_VALUE.test(word) && !/=./.test(word));
  if (empty) throw new SqrError(compareMessages.needsValue(empty.replace('=', '')));
  if (own.length === 0) return undefined;
  const against = valuesOf('--against').at(-1);
  const isPlain = own.includes('--compare');
  if (!isPlain && against === undefined) throw new SqrError(compareMessages.needsComparison(nameOf(own[0]!)));
  const other = options.find((word) => (isPlain ? !WITH_COMPARE.test(word) : NOT_WITH_AGAINST.test(word)));
  if (other) throw new SqrError(compareMessages.notWith(nameOf(other), isPlain ? '--compare' : '--against'));
  return { against, exact: own.includes('--exact'), ignore: valuesOf('--ignore'), report: valuesOf('--report').at(-1) };
}
