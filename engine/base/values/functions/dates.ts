import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { now } from '../clock';
import type { SqrDate } from '../date';
import { dateAdd, dateDiff } from '../date-arithmetic';
import { inContext, pure, type Builtins, type FunctionContext } from './builtin';

type MaybeDate = SqrDate | null;

function given(name: string, date: MaybeDate): SqrDate {
  if (date === null) throw new SqrError(valueMessages.nullDate(name));
  return date;
}

function dateToString({ formats }: FunctionContext, date: MaybeDate, mask?: string): string {
  if (date === null) return '';
  return (mask ? formats.mask(mask) : formats.localeMask('date'))?.edit(date) ?? formats.toText(date);
}

export const dateFunctions: Builtins = {
  dateadd: pure(['date', 'text', 'float'], 'date', (date: MaybeDate, unit: string, count: number) =>
    dateAdd(given('dateadd', date), unit, count),
  ),
  datediff: pure(['date', 'date', 'text'], 'float', (a: MaybeDate, b: MaybeDate, unit: string) =>
    dateDiff(given('datediff', a), given('datediff', b), unit),
  ),
  datenow: pure([], 'date', now),
  datetostr: { ...inContext(['date', 'text'], 'text', dateToString), required: 1 },
  strtodate: {
    ...inContext(['text', 'text'], 'date', ({ formats }, text: string, mask?: string) => formats.parseDate(text, mask)),
    required: 1,
  },
};
