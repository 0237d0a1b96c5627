import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJulianDay, julianDay, weekday } from '../../../../engine/base/values/calendar';
import { now } from '../../../../engine/base/values/clock';
import { compareDates, isoDate, parseIsoDate, SqrDate } from '../../../../engine/base/values/date';
import { dateAdd, dateDiff } from '../../../../engine/base/values/date-arithmetic';
import { slideCentury } from '../../../../engine/base/values/masks/date-fields';
import { fuzz } from '../../../support/fuzz';
import { dateOf, formatsWith, shown } from './support';

const formats = formatsWith();

describe('ISO text', () => {
  it.each([
    ['2024-02-29', '2024-02-29 00:00:00'],
    ['2024-02-29T13:05', '2024-02-29 13:05:00'],
    ['0001-01-01 23:59:59.5', '0001-01-01 23:59:59.500000'],
    ['-0044-03-15 00:00:00.1234569', '-0044-03-15 00:00:00.123456'],
  ])('reads %s', (text, wanted) => expect(isoDate(parseIsoDate(text))).toBe(wanted));

  it.each([
    '',
    '2023-02-29',
    '2023-13-01',
    '0000-01-01',
    '2023-1-1',
    '20x3-01-01',
    'x023-01-01',
    '2023-01-01 24:00',
    '2023-01-01 10',
    '2023-01-01 10:00:00Z',
    '-4713-01-01',
  ])('refuses "%s"', (text) => expect(parseIsoDate(text)).toBeUndefined());
});

describe('date masks', () => {
  it.each([
    ['DD-Mon-YYYY', '14-Mar-1996'],
    ['MONTH month DAY Dy RM rm', 'MARCH march THURSDAY Thu III iii'],
    ['YYY YY Y RR CC SCC', '996 96 6 96 20 20'],
    ['Q WW W DDD D J', '1 11 2 74 5 2450157'],
    ['HH:MI:SS HH12 SSSSS', '21:05:09 09 75909'],
    ['HH:MI AM hh24 am', '09:05 PM 21 pm'],
    ['N NNN NNNNNN', '0 098 098765'],
    ['ER EY AD', '平成 8 AD'],
    ['The current month', 'The cu96e0t march'],
    ['\\DD|D|DD', 'D5514'],
  ])('%s gives %s', (mask, wanted) =>
    expect(formats.mask(mask).edit(dateOf('1996-03-14 21:05:09.098765'))).toBe(wanted),
  );

  it('edits text as a date, and no date as nothing', () => {
    const edit = (value) => formats.mask('YYYY-MM-01').edit(value);
    expect(['20200415', '15-APR-2020', '', null].map(edit)).toEqual(['2020-04-01', '2020-04-01', '', '']);
    expect(() => edit('soon')).toThrow("'soon' is not a date");
  });

  it.each([
    ['March 1, 2004', 'Month dd, yyyy', '2004-03-01'],
    ['1/2/2004 ', 'MM/DD/YYYY', '2004-01-02'],
    ['27-aug-1998', 'DD-MON-YYYY HH24:MI:SS', '1998-08-27'],
    ['27-August-1998', 'DD-MON-YY', '1998-08-27'],
    ['Jan  5 2020  3:05PM', 'MON DD YYYY HH:MIPM', '2020-01-05 15:05:00'],
    ['2020-01-05 12:05 am', 'YYYY-MM-DD HH:MI PM', '2020-01-05 00:05:00'],
    ['2020-01-05-10.11.12.5', 'YYYY-MM-DD-HH.MI.SS.NNNNNN', '2020-01-05 10:11:12.500000'],
    ['2020366 86399', 'YYYYDDD SSSSS', '2020-12-31 23:59:59'],
    ['2451545', 'J', '2000-01-01'],
    ['2020-IV', 'YYYY-RM', '2020-04-01'],
    ['0044-03-15 BC', 'YYYY-MM-DD AD', '-0044-03-15'],
    ['-00440315', 'SYYYYMMDD', '-0044-03-15'],
    ['Saturday 2000-01-01', 'Day YYYY-MM-DD', '2000-01-01'],
    ['令和2.01.05', 'EREY.MM.DD', '2020-01-05'],
    ['  ', 'YYYY', null],
  ])('reads "%s" under %s', (text, mask, wanted) => expect(shown(formats.parseDate(text, mask))).toBe(wanted));

  it.each([
    ['2021-02-29', 'YYYY-MM-DD'],
    ['01/02/98', 'MM/DD/YYYY'],
    ['2020011', 'YYYYMMDD'],
    ['2020-01', 'YYYY-MM-DD'],
    ['2020/01/01', 'YYYY-MM-DD'],
    ['2020-01-01 10:00', 'YYYY-MM-DD'],
    ['2021366', 'YYYYDDD'],
    ['13:00 PM', 'HH:MI AM'],
    ['12', 'HH:MI'],
    ['Monday 2000-01-01', 'Day YYYY-MM-DD'],
  ])('refuses "%s" under %s', (text, mask) => expect(() => formats.parseDate(text, mask)).toThrow('not a valid date'));

  it('refuses codes that only write', () =>
    expect(() => formats.parseDate('1', 'Q')).toThrow('cannot be used to read'));

  it('slides the century for RR', () => {
    expect([slideCentury(49, 2026), slideCentury(50, 2026), slideCentury(49, 1999), slideCentury(50, 1999)]).toEqual([
      2049, 1950, 2049, 1950,
    ]);
  });

  it('warns once that YY means this century, unless the ini file makes it RR', () => {
    const warnings = [];
    const yearUnder = (settings) => {
      const own = formatsWith({ ini: { 'default-settings': settings }, warn: ({ code }) => warnings.push(code) });
      own.parseDate('86', 'YY');
      return own.parseDate('87', 'YY').year;
    };
    expect(yearUnder({})).toBe(now().year - (now().year % 100) + 87);
    expect(yearUnder({ usey2kcenturyalgorithm: 'TRUE' })).toBe(slideCentury(87, now().year));
    yearUnder({ outputtwodigityearwarningmsg: 'FALSE' });
    expect(warnings).toEqual([7501]);
  });
});

describe('date arithmetic', () => {
  it.each([
    ['2021-01-31', 'month', 1, '2021-02-28'],
    ['2021-02-28', 'MONTH', 1, '2021-03-28'],
    ['2020-02-29 06:00', 'year', -1, '2019-02-28 06:00:00'],
    ['2021-11-30', 'quarter', 1, '2022-02-28'],
    ['2021-03-01', 'month', 1.5, '2021-04-16'],
    ['2021-03-01', 'day', -0.1, '2021-02-28 21:36:00'],
    ['2021-03-01', 'second', 0.000001, '2021-03-01 00:00:00.000001'],
    ['0001-01-01', 'day', -1, '-0001-12-31'],
    ['0001-06-01', 'year', -1, '-0001-06-01'],
  ])('%s plus %s times %d', (start, unit, count, wanted) =>
    expect(shown(dateAdd(dateOf(start), unit, count))).toBe(wanted),
  );

  it.each([
    ['2020-03-01 12:00', '2020-02-27', 'day', 3.5],
    ['2020-01-01', '2020-01-15', 'week', -2],
    ['2021-02-28', '2021-01-31', 'month', 1],
    ['2021-04-16', '2021-03-01', 'month', 1.5],
    ['2000-06-15', '2021-06-15', 'year', -21],
    ['2021-07-01', '2021-01-01', 'quarter', 2],
  ])('%s minus %s in %ss', (a, b, unit, wanted) => expect(dateDiff(dateOf(a), dateOf(b), unit)).toBe(wanted));

  it.each([
    ['day', 1, 'outside the range'],
    ['second', 1e300, 'outside the range'],
    ['month', -1e18, 'outside the range'],
    ['fortnight', 1, 'not a unit'],
  ])('refuses %s times %d', (unit, count, text) =>
    expect(() => dateAdd(dateOf('9999-12-31'), unit, count)).toThrow(text),
  );
});

describe("against JavaScript's calendar", () => {
  const JULIAN_DAY_OF_1970 = 2440588;
  const moments = fc.integer({ min: Date.UTC(-4711, 0, 1) / 1000, max: Date.UTC(9999, 11, 31) / 1000 });

  function fromSeconds(seconds) {
    const clock = new Date(seconds * 1000);
    const year = clock.getUTCFullYear();
    const time = (seconds - Math.floor(seconds / 86400) * 86400) * 1e6;
    return new SqrDate(year > 0 ? year : year - 1, clock.getUTCMonth() + 1, clock.getUTCDate(), time);
  }

  it('counts days and seconds', () => {
    const check = ([a, b]) => {
      const [first, second] = [fromSeconds(a), fromSeconds(b)];
      expect(julianDay(first)).toBe(Math.floor(a / 86400) + JULIAN_DAY_OF_1970);
      expect(first).toMatchObject(fromJulianDay(julianDay(first)));
      expect(weekday(first)).toBe(new Date(a * 1000).getUTCDay());
      expect(dateDiff(first, second, 'second')).toBe(a - b);
      expect(dateAdd(second, 'second', a - b)).toEqual(first);
      expect(compareDates(first, second)).toBe(Math.sign(a - b));
    };
    fuzz(fc.tuple(moments, moments), check, 1000);
  });

  it('reads back what it writes', () => {
    const masks = ['SYYYYMMDDHH24MISS', 'Day, Month DD, YYYY BC HH:MI:SS PM', 'J SSSSS', 'SYYYY DDD HH:MI:SS'];
    const check = (seconds) => {
      const date = fromSeconds(seconds);
      for (const mask of masks) expect(formats.parseDate(formats.mask(mask).edit(date), mask)).toEqual(date);
      expect([formats.toDate(formats.toText(date)), parseIsoDate(isoDate(date))]).toEqual([date, date]);
    };
    fuzz(moments, check, 500);
  });
});
