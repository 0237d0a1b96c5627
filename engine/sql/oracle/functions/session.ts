import { SqrError } from '../../../base/messages/diagnostic';
import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { Settings } from '../../../base/settings/settings';
import { parseIsoDate, type SqrDate } from '../../../base/values/date';
import { tryParseDecimal } from '../../../base/values/digits';
import { Formats, isoDateFormats } from '../../../base/values/formats';
import type { Numeric } from '../../../base/values/value';
import { Refusal } from '../refusal';
import { compileDateModel } from './date-model';
import { compileDateParser } from './date-parser';
import { compileNumberModel, plainNumber } from './number-model';
import { sqlFunction, type SqlFunctions } from './sql-function';

const MAX_CACHED_MODELS = 500;
/** Oracle reads two-digit years as RR does. */
const SLIDING_YEARS = new Map([['default-settings', new Map([['usey2kcenturyalgorithm', 'true']])]]);

function cached<Compiled>(compile: (model: string) => Compiled): (model: string) => Compiled {
  const known = new Map<string, Compiled>();
  return (model) => {
    if (known.size > MAX_CACHED_MODELS) known.clear();
    if (!known.has(model)) known.set(model, compile(model));
    return known.get(model)!;
  };
}

/** The conversions between text, numbers and dates in one session's SQL. */
export class SessionFormats {
  private readonly dateWriter = cached(compileDateModel);
  private readonly dateParser = cached(compileDateParser);
  private readonly numberModel = cached(compileNumberModel);
  /** Until ALTER SESSION names a format, SQL reads and writes dates as the program does. */
  private dateModel: string | undefined;
  private readonly formats: Formats;

  constructor(private readonly environment: Settings['environment']) {
    this.formats = new Formats({ ini: SLIDING_YEARS, environment, dateFormats: { ...isoDateFormats, time: [] } });
  }

  toNumber(value: string | Numeric, model?: string): Numeric {
    if (typeof value !== 'string' && model === undefined) return value;
    const text = this.toText(value).trim();
    const number = model === undefined ? tryParseDecimal(text) : this.numberModel(model).read(text);
    if (number === undefined) throw new Refusal(oracleSqlMessages.invalidNumber(text));
    return number;
  }

  toText(value: string | Numeric): string {
    return typeof value === 'string' ? value : plainNumber(value);
  }

  /** A stored date, or text that stands for one. */
  toDate(text: string): SqrDate {
    return parseIsoDate(text) ?? this.readDate(text);
  }

  functions(): SqlFunctions {
    const toDate = sqlFunction(
      ['text', 'text'],
      'date',
      (text: string, model?: string) => this.readDate(text, model),
      1,
    );
    return {
      to_char: sqlFunction(
        ['any', 'text'],
        'text',
        (value: string | Numeric, model?: string) => this.write(value, model),
        1,
      ),
      to_number: sqlFunction(
        ['any', 'text'],
        'decimal',
        (value: string | Numeric, model?: string) => this.toNumber(value, model),
        1,
      ),
      to_date: toDate,
      to_timestamp: toDate,
      date_to_char: sqlFunction(['date'], 'text', (date: SqrDate) =>
        this.dateModel === undefined ? this.formats.toText(date) : this.dateWriter(this.dateModel)(date),
      ),
      set_date_format: sqlFunction(['text'], 'text', (model: string) => {
        this.dateWriter(model);
        return (this.dateModel = model);
      }),
      user: sqlFunction([], 'text', () => (this.environment.USER ?? this.environment.USERNAME ?? '').toUpperCase()),
      session_id: sqlFunction([], 'whole', () => process.pid),
    };
  }

  private write(value: string | Numeric, model?: string): string {
    if (model === undefined) return this.toText(value);
    const date = typeof value === 'string' ? parseIsoDate(value) : undefined;
    return date ? this.dateWriter(model)(date) : this.numberModel(model).write(this.toNumber(value));
  }

  private readDate(text: string, model?: string): SqrDate {
    const chosen = model ?? this.dateModel;
    const read = chosen === undefined ? undefined : this.dateParser(chosen)(text);
    const date = read ?? (model === undefined ? this.readDefault(text) : undefined);
    if (!date) throw new Refusal(oracleSqlMessages.invalidDate(text, model));
    return date;
  }

  private readDefault(text: string): SqrDate | null | undefined {
    try {
      return this.formats.toDate(text);
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      return parseIsoDate(text) ?? this.dateParser('DD-MON-RR HH24:MI:SS')(text);
    }
  }
}
