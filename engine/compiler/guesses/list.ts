// The one list of what Squire had to guess. The docs, the survey, the probe and the comparison all name these.
// Sites keep surveys and the probe's output, so an id never changes.

/** By topic and id. A statement is Markdown, and a test holds `docs/differences.md` equal with it. */
export const guessesByTopic = {
  Source: {
    'line-end-hyphen':
      'A hyphen that ends a line of an expression or a select column is a minus only between two operands. After `FROM` and in `BEGIN-SQL` it always is.',
    'sql-comments': '`--` comments in SQL are dropped.',
    'long-literal': 'A literal that runs over lines is joined with one blank, and a lone `!` in it is text.',
    'define-not-equal': '`!=` in a `#DEFINE` value is part of the value.',
    'printer-init-lines': '`PRINTER-INIT` goes on over lines that start with a `<n>` code.',
    'empty-brackets': '`BEGIN-PROCEDURE name()` is local.',
    'bare-word-in-if': 'In `#IF`, a bare word that names a substitution variable stands for its value.',
    'before-first-when': 'Commands between `EVALUATE` and its first `WHEN` always run.',
    'short-circuit': '`and` and `or` skip their right side when the left decides.',
  },
  Values: {
    'float-literals': 'Numeric literals are floats, so `7 / 2` is 3.5.',
    'integer-range': 'Integers have 32 bits, and overflow is an error.',
    'integer-cut': 'A fraction assigned to an integer is cut, judged on 15 digits, so `0.29 * 100` is 29.',
    'decimal-digits': 'Decimal intermediates have 38 digits.',
    halves:
      "Halves round away from zero, judged on a float's first 15 digits. An amount of 14 digits or more keeps its cents besides, as far as a float holds them.",
    'negative-places': '`round` and `trunc` treat negative places as 0.',
    'print-decimals': 'With no mask, `PRINT` gives a number 2 decimals. Integers and whole columns get none.',
    'move-decimals': 'With no mask, `MOVE` and `SHOW` give a number 6 decimals. Integers and whole columns get none.',
    'move-mask-rounds': "`MOVE` to a numeric variable under a mask only rounds to the mask's decimals.",
    'text-to-number':
      "Text becomes a number as by C's `atof`: `'12abc'` is 12 and `'x'` is 0. So `'1,234.50'` is 1 and `'15.00-'` is 15, with a warning.",
    'text-meets-number': 'Text that meets a number is compared as one.',
    'no-field-list':
      'With no field list, `PUT`, `GET` and the `ARRAY-` commands take one value a field, in occurrence 0.',
    'pad-never-cuts': '`lpad` and `rpad` never cut.',
    'translate-keeps': '`translate` keeps a character with no partner, unless its third argument is empty.',
    'month-end': "`dateadd` by months ends on the month's last day if the day is missing.",
    'month-fraction': 'In `dateadd`, a fraction of a month is that share of its days.',
    'encoding-names':
      '`ASCII` passes the upper 128 bytes through, `ANSI` is code page 1252, and `UCS-2` is little-endian unless marked.',
    'record-lengths': 'Record and field lengths count characters.',
  },
  Masks: {
    'mask-short-text': '`X` gives a blank once the text has run out.',
    'mask-minus': 'A minus sign may take the place of a leading zero, and a result of zero has no sign.',
    'mask-literals': "A numeric mask's suffixes combine, and its other characters stay where they stand.",
    'mask-century': '`CC` is 20 for the year 1996.',
    'mask-second-fraction': '`N` cuts the fraction of a second, and does not round it.',
    'mask-year-day':
      '`DDD` and `EY` have leading zeros where they touch another number, as in `YYYYDDD`, so that the mask can read what it wrote.',
    'date-reading':
      'In a date that is read, a number beside a separator needs no leading zero, `YYYY` needs four digits, and a missing day is the first.',
    'locale-values': 'What the built-in locales hold, and how their signs and separators act in masks.',
  },
  Pages: {
    'default-page': 'A program that declares no layout has 62 lines of 132 columns, with no margins.',
    'page-overflow': 'What overflows lands on the first body line of the next page. No empty page is written.',
    'outside-page': 'A position outside the page is an error.',
    'past-last-column': 'Text that passes the last column goes on in the next line.',
    'break-first-value': "ON-BREAK's `PROCEDURE` and `SKIPLINES` do not act on the first value.",
    'break-print-never': '`PRINT=NEVER` moves the cursor only by its position and width.',
    'break-levels': 'Each select paragraph has its own ON-BREAK levels.',
    'listing-skiplines': '`SKIPLINES` on the first line of a `NEXT-LISTING` listing moves the whole listing down.',
    'heading-columns': 'A heading or footing has its own listings and logical columns.',
    'last-page-room': '`LAST-PAGE` leaves room for five digits.',
    'document-overlap':
      'In a document, a long value covers the text after it, and a later variable covers that value: leave room.',
    'contents-in-front': 'The table of contents goes in front of the report, whose page numbers stay as they were.',
    'listing-form': "A `.lis` shows the top and left margins, and stops after a page's last line of text.",
    underline: 'A `.lis` underlines with backspaces.',
    'no-formfeed': 'Under `FORMFEED=NO` a page is padded to its depth, unless it is one record on line 1.',
    'bar-codes': 'The widths of bars, and their check characters.',
    'chart-defaults': "Most of a chart's defaults.",
    markup: "HTML's markup and file names, and the layout of XML files.",
    'borrowed-font':
      "PDF, `WP` and the viewer borrow the font of another type's `DECLARE-PRINTER` when they have none of their own.",
  },
  SQL: {
    'empty-is-null': 'Empty text is bound as NULL on every database.',
    'char-binds': 'On Oracle, text is bound as CHAR, so that it compares as a literal does.',
    'null-number': 'A NULL number is 0.',
    'integer-columns': 'Integer columns divide as decimals on Oracle, PostgreSQL and SQLite.',
    'block-binds': 'Variables in a PL/SQL block are in and out binds.',
    'duplicate-keys': 'Of duplicate lookup keys, the first is kept.',
  },
  'Command line': {
    'report-names':
      'Reports go to the current folder. Further reports are `name_01.lis` and so on, also after a single `-F`.',
    'flag-files':
      '`-RS` writes the `.sqt` beside the source and does not run it. `-O` defaults to `sqr.log`, and `-E` to `program.err`.',
    'flag-tz': '`-TZ` acts on every database, where PRINT shows a numeric column that has no mask.',
    'flag-t': '`-T` leaves an `ORDER BY` that comes from a `[$variable]`.',
    'flag-ep': '`-PRINTER:EP` is enhanced HTML with a PDF.',
    'argument-order': 'Arguments queue up from `SQRFLAGS`, a first line `#!words`, and the command line.',
    'ini-environment': "The ini file's environment beats the real one.",
    'exit-status': 'Every failure has the exit status 1.',
  },
} as const;

type Topics = typeof guessesByTopic;

export type GuessId = { [Topic in keyof Topics]: keyof Topics[Topic] }[keyof Topics];

export interface Guess {
  readonly id: GuessId;
  /** What Squire does. */
  readonly statement: string;
}

export const guesses: readonly Guess[] = Object.values(guessesByTopic)
  .flatMap((topic): [string, string][] => Object.entries(topic))
  .map(([id, statement]) => ({ id: id as GuessId, statement }));
