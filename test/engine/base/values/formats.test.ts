import { describe, expect, it } from 'vitest';
import { parseDecimal } from '../../../../engine/base/values/numbers';
import { dateOf, formatsWith, shown } from './support';

const MAY = dateOf('2004-05-20 15:30');
const settings = (options) => Object.entries(options).map(([name, value]) => [name, [value].flat()]);

function altered(options) {
  const formats = formatsWith();
  formats.alterLocale(settings(options));
  return formats;
}

describe('conversions with no mask', () => {
  const formats = formatsWith();

  it.each([
    ['2004-05-20', '2004-05-20'],
    ['20-MAY-2004 15:30', '2004-05-20 15:30:00'],
    ['2004052015', '2004-05-20 15:00:00'],
    ['20040520153000123', '2004-05-20 15:30:00.123000'],
    ['', null],
  ])('reads "%s"', (text, wanted) => expect(shown(formats.toDate(text))).toBe(wanted));

  it.each(['12', '05/20/2004', '04-05-20', '20040231'])('refuses "%s"', (text) => {
    expect(() => formats.toDate(text)).toThrow('not a date in any');
  });

  it('never turns dates and numbers into each other', () => {
    expect(() => formats.toDate(20040520)).toThrow('number cannot be used as a date');
    expect(() => formats.toNumber(MAY)).toThrow('date cannot be used as a number');
    expect(() => formats.compare(MAY, 1)).toThrow('number cannot be used as a date');
  });

  it("uses the settings, then the database's formats, in any locale", () => {
    const own = formatsWith({ environment: { SQR_DB_TIME_ONLY_FORMAT: 'HH:MI' } });
    own.alterLocale(settings({ locale: 'French', 'time-separator': 'h' }));
    expect(own.toText(MAY, 'date')).toBe('2004-05-20 15:30:00');
    own.setDateFormats({ datetime: ['MON DD YYYY HH:MIPM'], date: ['DD-MON-YYYY'], time: ['HH24.MI.SS'], clock: '' });
    expect(['datetime', 'date', 'time'].map((kind) => own.toText(MAY, kind))).toEqual([
      'MAY 20 2004 03:30PM',
      '20-MAY-2004',
      '15:30',
    ]);
    expect(shown(own.toDate('20-may-2004'))).toBe('2004-05-20');
  });

  it.each([
    ['10', '9', -1],
    ['Y', 'Y ', -1],
    ['10', 9, 1],
    [null, '', 0],
    [null, 0, 0],
    [null, -1, 1],
    [null, MAY, -1],
    [MAY, '', 1],
    ['200405201530', MAY, 0],
    [parseDecimal('0.10000000000000000001'), 0.1, 1],
  ])('compares %s with %s', (a, b, wanted) => expect(formats.compare(a, b)).toBe(wanted));

  it.each([
    ['5/20/2004', '2004-05-20'],
    ['05-20-2004 3:30 pm', '2004-05-20 15:30:00'],
    ['05.20.2004 15:30:01.5', '2004-05-20 15:30:01.500000'],
    ['03/15/0044 BC 11:00', '-0044-03-15 11:00:00'],
    ['20040520', '2004-05-20'],
    ['20/05/2004', undefined],
    ['', null],
  ])('takes "%s" as an answer', (text, wanted) => expect(shown(formats.readInputDate(text))).toBe(wanted));
});

describe('locales', () => {
  it.each([
    ['US-English', '    123,456.00', '$    123,456.00', 'May 20, 2004'],
    ['uk-english', '    123,456.00', '£    123,456.00', '20 May 2004'],
    ['FRENCH', '    123.456,00', '    123.456,00 F', '20 Mai 2004'],
    ['German', '    123.456,00', '    123.456,00 DM', '20. Mai 2004'],
    ['Spanish', '    123.456,00', '    123.456,00 Pts', '20 Mayo 2004'],
  ])('has %s', (locale, ...wanted) => {
    const formats = altered({ locale });
    const edit = (keyword) => formats.localeMask(keyword).edit(keyword === 'date' ? MAY : 123456);
    expect(['number', 'money', 'date'].map(edit)).toEqual(wanted);
    expect(shown(formats.parseDate(wanted[2]))).toBe('2004-05-20');
  });

  it.each([
    [{ 'money-sign': 'AU$' }, '$999,999.99', 123456, 'AU$123,456.00'],
    [{ 'money-sign': 'AU$' }, '$$$,$$9.99', -5, '    AU$-5.00'],
    [{ 'money-sign': ' kr', money_sign_location: 'RIGHT' }, '$$9.99mi', -5, ' 5.00 kr-'],
    [{ 'money-sign': '' }, '$99', 5, ' 5'],
    [{ 'thousand-separator': ' ', 'decimal-separator': ',' }, '88,888.8', 1234, '1 234,0'],
    [{ 'thousand-separator': '' }, '9,999', 1234, '1234'],
    [{ 'decimal-separator': ',' }, '9.9', 12, '*,*'],
    [{ 'edit-option-na': 'none' }, '99999NA', null, ' NONE'],
    [{ 'date-separator': '-', 'time-separator': '.' }, 'MM/DD\\/HH:MI', MAY, '05-20/15.30'],
    [{ 'months-case': 'upper', 'day-of-week-case': 'NO-CHANGE' }, 'mon DY', MAY, 'MAY Thu'],
    [{ 'thousand-separator': 'SYSTEM', locale: 'French' }, '9,999.9', 1234, '1,234,0'],
  ])('with %j edits under %s', (options, mask, value, wanted) =>
    expect(altered(options).mask(mask).edit(value)).toBe(wanted),
  );

  it('changes what a compiled mask gives, and restores an altered locale by its name', () => {
    const formats = altered({ locale: 'UK-English', 'thousand-separator': '_' });
    const [mask, saved] = [formats.mask('9,999'), formats.localeName];
    const under = (locale) => (formats.alterLocale(settings({ locale })), mask.edit(1234));
    expect(saved).toBe('UK-English+');
    expect(['French', saved, 'UK-English', 'DEFAULT'].map(under)).toEqual(['1.234', '1_234', '1,234', '1,234']);
    expect([formats.localeName, formats.localeMask('money')]).toEqual(['System', undefined]);
  });

  it('reads a locale from the ini file', () => {
    const swiss = { 'thousand-separator': "'", 'day-of-week-short': "('So','Mo','Di','Mi', 'Do n','Fr','Sa')" };
    const formats = formatsWith({ ini: { 'default-settings': { locale: 'Swiss' }, 'locale:swiss': swiss } });
    expect([formats.localeName, formats.mask('9,999').edit(1234), formats.mask('Dy').edit(MAY)]).toEqual([
      'Swiss',
      "1'234",
      'Do n',
    ]);
  });

  it('follows the old DOLLAR-SYMBOL and MONEY-SYMBOL', () => {
    const formats = formatsWith();
    formats.setDollarSymbol('<163>');
    expect(formats.mask('£££9').edit('12')).toBe(' £12');
    formats.setMoneySymbol('F');
    expect(formats.mask('£££9').edit(12)).toBe(' F12');
  });

  it.each([
    [{ locale: 'Martian' }, "no locale named 'Martian'"],
    [{ colour: 'red' }, 'COLOUR is not a locale setting'],
    [{ 'money-sign-location': 'middle' }, "cannot be 'middle'"],
    [{ 'months-full': ['a', 'b'] }, 'takes 12 values, not 2'],
  ])('refuses %j', (options, text) => expect(() => altered(options)).toThrow(text));
});
