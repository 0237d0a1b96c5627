import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SqrError } from '../../../../engine/base/messages/diagnostic';
import { configure, splitCommandLine, splitWords } from '../../../../engine/base/settings';
import { parseFlag } from '../../../../engine/base/settings/flags';
import { argumentsIn } from '../../../../engine/base/settings/words';
import { fuzz } from '../../../support/fuzz';
import { folderWith, writeFiles } from '../../../support/sqr';

function configured(args, { files = {}, environment = {}, port } = {}) {
  const warnings = [];
  const warn = (warning) => warnings.push(warning);
  return { ...configure({ args, folder: folderWith(files), environment, port, warn }), warnings };
}

describe('flags', () => {
  test.each([
    ['-b100', 'B', '100'],
    ['-burst:s2', 'BURST', ':s2'],
    ['-CB', 'CB', ''],
    ['-d20', 'D', '20'],
    ['-dbPayroll', 'DB', 'Payroll'],
    ['-debugXy', 'DEBUG', 'Xy'],
    ['-eHistory.err', 'E', 'History.err'],
    ['-eh_csvonly', 'EH_CSVONLY', ''],
    ['-EH_CSV:a.csv', 'EH_CSV', ':a.csv'],
    ['-ID', 'ID', ''],
    ['-ID:\\sqr\\', 'I', 'D:\\sqr\\'],
    ['-Idir/', 'I', 'dir/'],
    ['-pb', 'PB', ''],
    ['-T3', 'T', '3'],
    ['-tbz', 'TBZ', ''],
    ['-xcb', 'XCB', ''],
    ['-xlff', 'XLFF', ''],
  ])('%s is -%s', (word, name, value) => expect(parseFlag(word)).toEqual({ name, value }));

  test.each([
    ['-Q', 'Unknown flag: -Q'],
    ['-17', 'Unknown flag: -17'],
    ['-KEEPER', 'Unknown flag'],
    ['-EH_WHAT', 'Unknown flag'],
    ['-F', 'form -Ffile'],
    ['-T0', 'form -Tnn'],
    ['-PRINTER:PDF', 'form -PRINTER:LP, :PD'],
    ['-EH_SCALE:20', 'from 50 to 200'],
    ['-DNT:DECIMAL(39)', 'cannot be DECIMAL(39)'],
  ])('%s is refused', (word, text) => expect(() => configured([word])).toThrow(text));

  test.each([
    ['-printer:pd -PRINTER:ps', { output: { printerType: 'PS', printerName: undefined } }],
    ['-PRINTER:WP:Front:2', { output: { printerType: 'WP', printerName: 'Front:2' } }],
    ['-PRINTER:HP:', { output: { printerType: 'HP', printerName: '' } }],
    ['-P', { output: { printerType: 'WP' } }],
    [
      '-Fa -Fb -A -XLFF -XTB',
      { output: { files: ['a', 'b'], append: true, lastFormFeed: false, keepTrailingBlanks: true } },
    ],
    ['-NOLIS', { output: { writeSpf: true, writeListing: false } }],
    ['-ZIV -GPRINT=yes', { output: { writeSpf: true, writeListing: true, carriageControl: true } }],
    ['-BURST:P2 -XNAV', { output: { htmlFlags: new Map(Object.entries({ burst: 'P2', xnav: '' })) } }],
    ['-Ia/,b;c; -Ie', { includeFolders: ['a/', 'b', 'c', 'e'] }],
    [
      '-DEBUG -T02 -LLsi -S -XC',
      { debugSuffix: '', testPages: 2, lookupSort: 'SI', listCursors: true, commitAtEnd: false },
    ],
    ['-DNT:decimal', { defaultNumeric: { kind: 'decimal', precision: 16 } }],
    ['-dnt:v30', { defaultNumeric: { kind: 'float' } }],
    ['-TBZ -DBhr -Vmain', { database: { trimBlanks: true, trimZeros: true, database: 'hr', server: 'main' } }],
    ['-ZENcp1252', { encodings: { general: 'cp1252' } }],
  ])('%s', (line, wanted) => expect(configured(line.split(' ')).settings).toMatchObject(wanted));
});

describe('words', () => {
  test.each([
    ['-Ia  -XB', ['-Ia', '-XB']],
    ['"-fC:\\My Reports\\" -i"a b"', ['-fC:\\My Reports\\', '-ia b']],
    [`'two words' O'Neil it's ""`, ['two words', "O'Neil", "it's", '']],
  ])('splits %s', (text, words) => expect(splitWords(text)).toEqual(words));

  test.each([
    ['pay u/p -XB 1', { program: 'pay', connectivity: 'u/p', args: ['-XB', '1'] }],
    ['pay -XB 1', { program: 'pay', connectivity: undefined, args: ['-XB', '1'] }],
    ['-XB pay ?', { program: 'pay', connectivity: '?', args: ['-XB'] }],
    ['@all.txt 2', { program: 'pay', connectivity: 'u/p', args: ['-XB', 'a b', '2'] }],
    ['pay @logon.txt @all.txt', { program: 'pay', connectivity: 'u/p', args: ['@all.txt'] }],
  ])('reads the command line %s', (line, wanted) => {
    const folder = folderWith({ 'all.txt': 'pay\nu/p\n-XB\na b\n', 'logon.txt': 'u/p\n' });
    expect(splitCommandLine(line.split(' '), folder)).toEqual(wanted);
  });

  test('blanks round the flags of a file are dropped, and those of its arguments kept', () => {
    const folder = folderWith({ 'all.txt': 'pay \n? \n-Fout.lis \n -XL\t\n a \n--5 \n@more.txt \n' });
    const args = ['-Fout.lis', '-XL', ' a ', '--5 ', '@more.txt'];
    expect(splitCommandLine(['@all.txt'], folder)).toEqual({ program: 'pay', connectivity: '?', args });
  });

  test('the lines of an argument file are data', () => {
    const folder = folderWith({ 'a.txt': '-XB\n\n@b\n  "x" \n' });
    const queue = argumentsIn(['--5', '-XB', '@a.txt', '@@c', '-'], folder, () => {});
    expect(queue).toEqual(['-5', '-XB', '', '@b', '  "x" ', '@c', '-']);
  });

  test('a missing argument file is named', () => {
    expect(() => argumentsIn(['@none.txt'], folderWith(), () => {})).toThrow(
      /argument file .*none.txt: there is no such/,
    );
  });
});

describe('the ini file', () => {
  const ini = `; comment
[ Environment: Common ]
sqr_db_date_format = "YYYY.MM.DD"
Path_Like=a=b;c
SQRFLAGS=-XB -PRINTER:PS first
[Environment:Oracle]
SQR_DB_DATE_FORMAT=DD-MON-YYYY
[Default-Settings]
DEFAULT-NUMERIC=integer
Output-File-Mode=short
[PDF Fonts]
3=Courier
3=Cousine
[Locale:Odd]
THOUSAND-SEPARATOR=' '
MONTHS-SHORT=('a','b')
`;

  test('gives sections, the environment and default flags', () => {
    const { settings, words } = configured(['-PRINTER:PD'], {
      files: { 'pssqr.ini': ini },
      environment: { Path_Like: 'x' },
    });
    expect(settings.environment).toMatchObject({ SQR_DB_DATE_FORMAT: 'YYYY.MM.DD', Path_Like: 'a=b;c' });
    expect(words).toEqual(['-XB', '-PRINTER:PS', 'first', '-PRINTER:PD']);
    expect(settings).toMatchObject({
      defaultNumeric: { kind: 'integer' },
      output: { printerType: 'PD', shortNames: true },
    });
    expect(settings.ini.get('pdf fonts').get('3')).toBe('Courier,Cousine');
    expect([...settings.ini.get('locale:odd').values()]).toEqual([' ', "('a','b')"]);
  });

  test("the database's section beats the common one", () => {
    const { settings } = configured([], { files: { 'pssqr.ini': ini }, port: 'ORACLE' });
    expect(settings.environment.SQR_DB_DATE_FORMAT).toBe('DD-MON-YYYY');
  });

  test.each([
    [[], { SQRDIR: 'bin' }, 'here'],
    [['-ZIFbin/SQR.INI'], {}, 'bin'],
    [[], { SQRFLAGS: '-zifbin/SQR.INI' }, 'bin'],
  ])('is found with %j and %j', (args, environment, wanted) => {
    const files = { 'pssqr.ini': '[Environment:Common]\nA=here', 'bin/SQR.INI': '[Environment:Common]\nA=bin' };
    expect(configured(args, { files, environment }).settings.environment.A).toBe(wanted);
  });

  test('is looked for in SQRDIR, and one that is named must exist', () => {
    const files = { 'bin/pssqr.ini': '[Environment:Common]\nA=bin' };
    expect(configured([], { files, environment: { SQRDIR: 'bin' } }).settings.environment.A).toBe('bin');
    expect(() => configured(['-ZIFgone.ini'])).toThrow(/ini file .*gone.ini/);
  });

  test('a line that is no entry is a warning with its place', () => {
    const { warnings } = configured([], { files: { 'pssqr.ini': '[Fonts]\n\noops' } });
    expect(warnings).toMatchObject([{ severity: 'warning', place: { line: 3 } }]);
  });

  test.each([
    ['[Default Settings]\nLOCALE=German', 11061, 'Did you mean [Default-Settings]?'],
    ['[Enviroment:Common]', 11061, 'Did you mean [Environment:Common]?'],
    ['[Locale German]', 11061, 'Did you mean [Locale:German]?'],
    ['[Environment:SQLServer]', 11061, '[Environment:SQLServer] is not known'],
    ['[Default-Settings]\nDEFAULT_NUMERIC=DECIMAL', 11062, 'Did you mean DEFAULT-NUMERIC?'],
    ['[Locale:Odd]\nTHOUSANDS-SEPERATOR=.', 11062, 'Did you mean THOUSAND-SEPARATOR?'],
    ['[Default-Settings]\nENCODING=UTF-8', 11063, 'belongs in [Environment:Common]'],
    ['[Environment:Common]\nDefault-Numeric=DECIMAL', 11063, 'belongs in [Default-Settings]'],
    ['[Environment:Oracle]\nSQR-DB-DATE-FORMAT=YYYY', 11064, 'Did you mean SQR_DB_DATE_FORMAT?'],
    ['[Default-Settings]\nUseY2kCenturyAlgorithm=Yes', 11065, 'It takes TRUE or FALSE.'],
    ['[Environment:Common]\nSQR_DB_DATE_FORMAT=YYYY ; house format', 11066, '"; house format" is part of'],
    ['[Environment:Common]\nSQRFLAGS=-XB -ZIFother.ini', 11067, '-ZIF has no effect'],
    ['[Default-Settings]\nShowDBWarnings=TRUE', 11067, 'ShowDBWarnings has no effect'],
  ])('%j gets warning %i', (text, code, words) => {
    const { warnings } = configured([], { files: { 'pssqr.ini': text } });
    expect(warnings).toMatchObject([{ code, place: { line: expect.any(Number) } }]);
    expect(`${warnings[0].text} ${warnings[0].hint}`).toContain(words);
  });

  test('sound and harmless entries get none', () => {
    const more = `TIME-SEPARATOR=' ;'\nNUMBER-EDIT-MASK=9 999\n[Processing-Limits]\nBREAKS=100 ; more
      [Environment:DB2]\nSQRBIN=/bin\nENCODING_FILE_INPUT=UTF-8\n[HTML-Images]\nFIRST-PAGE=`;
    expect(configured([], { files: { 'pssqr.ini': ini + more } }).warnings).toEqual([]);
  });

  test('a SQRDIR that is not there gets a warning', () => {
    expect(configured([], { environment: { SQRDIR: 'gone' } }).warnings).toMatchObject([{ code: 11069 }]);
  });

  test('any content gives settings or a clear error', () => {
    const folder = folderWith();
    const pieces = fc.constantFrom(...ini.split(/(?=\W)/), '__proto__', '\r', '\0', 'ENCODING=', '[', '\ufeff');
    const content = fc.oneof(
      fc.uint8Array(),
      fc.array(pieces, { maxLength: 60, size: 'max' }).map((parts) => ini + parts.join('')),
    );
    fuzz(content, (bytes) => {
      writeFiles(folder, { 'pssqr.ini': bytes });
      try {
        expect(configure({ args: [], folder, environment: {}, port: 'ORACLE' }).settings.folder).toBe(folder);
      } catch (error) {
        expect(error).toBeInstanceOf(SqrError);
      }
    });
  });
});

describe.each([
  ['CR LF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['no last line end', (text) => text.trimEnd()],
  ['a final Ctrl-Z', (text) => `${text}\x1a`],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('a file saved with %s', (_, save) => {
  test('is the same argument file', () => {
    const folder = folderWith({ 'mes données/à lire.txt': save('Zoë\n5 €\n') });
    expect(argumentsIn(['@mes données/à lire.txt'], folder, () => {})).toEqual(['Zoë', '5 €']);
  });

  test('is the same ini file', () => {
    const files = { 'réglages du site.ini': save('[Environment:Common]\n\tWHO\t=\tZoë\nSIGN=€\n') };
    const { settings, warnings } = configured(['-ZIFréglages du site.ini'], { files });
    expect([settings.environment, warnings]).toEqual([{ WHO: 'Zoë', SIGN: '€' }, []]);
  });
});
