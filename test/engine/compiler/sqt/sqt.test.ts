import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples } from '../../../../engine';
import { decodeSqt, encodeSqt } from '../../../../engine/compiler/sqt';
import { parse } from '../../../../engine/compiler/syntax';
import { fuzz } from '../../../support/fuzz';
import { folderWith, programOf, readText, sqr, writeFiles } from '../../../support/sqr';

const fixtureNamed = (name) => readFileSync(join(__dirname, 'fixtures', `${name}.sqt`));
const fixture = fixtureNamed('version-1');
const runCompiled = (folder, ...args) => sqr(folder, ['main', '/', '-XB', '-XL', ...args], { tool: 'sqrt' });

test('a file of version 1 still runs', () => {
  const folder = folderWith({ 'main.sqt': fixture });
  expect(runCompiled(folder, '3').output).toBe('North: 14.00\n');
  expect(readText(folder, 'main.lis')).toBe('Squares\n  1\n  4\n  9\n\f');
});

test('a file of version 1 that holds #a-#b as one name runs as it did, and says so', () => {
  const { status, output, warnings } = runCompiled(folderWith({ 'main.sqt': fixtureNamed('version-1-minus') }));
  expect([status, output, warnings]).toEqual([0, ' 0\n', expect.stringContaining('reads #a-#b as one variable')]);
});

test('a file of version 2 still runs, and keeps its squire-ignore', () => {
  const { output, diagnostics } = runCompiled(folderWith({ 'main.sqt': fixtureNamed('version-2') }));
  expect([output, diagnostics.map(({ code, place }) => [code, place.line])]).toEqual(['6\n', [[10509, 5]]]);
});

test('squire-ignore in an include is compiled in', () => {
  const folder = folderWith({ 'main.sqr': programOf("#include 'a.sqc'"), 'a.sqc': 'close 7 ! squire-ignore\nclose 8' });
  sqr(folder, ['main', '/', '-XL', '-RS']);
  rmSync(join(folder, 'a.sqc'));
  expect(runCompiled(folder).warnings.match(/number \d/g)).toEqual(['number 8']);
});

test('ASK, -DEBUG and -DNT are fixed when compiling, and neither source nor password is kept', () => {
  const folder = folderWith({
    'main.sqr': `begin-setup
  ask region
begin-sql
  create table if not exists once (n int)
end-sql
end-setup
${programOf('input #n', 'divide 2 into #n', "#debug show '{region} ' #n")}`,
  });
  expect(sqr(folder, ['main', 'scott/tiger', '-RS', '-DEBUG', '-DNT:INTEGER', 'West']).output).toContain(
    'Wrote main.sqt',
  );
  expect(JSON.stringify(decodeSqt(readFileSync(join(folder, 'main.sqt')), ''))).not.toContain('tiger');
  rmSync(join(folder, 'main.sqr'));
  expect(sqr(folder, ['main', `sqlite:.home/sample.db`, '-XB', '-RT', '7'])).toMatchObject({
    status: 0,
    output: 'West 3\n',
  });
});

test.each([
  ["Oracle's", Buffer.from('\0\x05SQR V8 compiled'), "Oracle's .sqt files cannot be read"],
  ['a newer', Buffer.from(fixture).fill(3, 15, 16), 'has format version 3'],
  ['a cut', fixture.subarray(0, -3), 'is damaged'],
  ['a text-mode copy of a', Buffer.from(fixture.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'), 'is damaged'],
])('%s file is refused', (_, bytes, text) => {
  const { status, output } = runCompiled(folderWith({ 'main.sqt': bytes }));
  expect([status, output]).toEqual([1, expect.stringContaining(text)]);
});

test.each([
  ['"operator":"*"', '"operator":"*process.exit()*"'],
  ['"digits":"1"', '"digits":"1;process.exit()"'],
  ['"kind":"while"', '"kind":"constructor"'],
])('a file with %s changed is refused', (old, forged) => {
  const json = JSON.stringify(decodeSqt(fixture, ''));
  expect(json).toContain(old);
  expect(() => decodeSqt(encodeSqt(JSON.parse(json.replace(old, forged))), 'a.sqt')).toThrow('damaged');
});

test('the tree of every sample and conformance case comes back whole', () => {
  const cases = join(__dirname, '..', '..', '..', 'conformance', 'cases');
  const sources = readdirSync(cases, { recursive: true })
    .filter((name) => name.endsWith('.case'))
    .map((name) => [
      join(cases, name),
      /^-- main.sqr --\n([^]*?)(^-- \S.* --$|(?![^]))/m.exec(readText(cases, name))[1],
    ]);
  const overlays = new Map(sources);
  for (const file of [...overlays.keys(), ...samples().map((sample) => sample.file)]) {
    const { program, silencers } = parse({ file, folder: cases, includeFolders: [], overlays });
    const compiled = { program, silencers, defaultNumeric: { kind: 'float' } };
    expect(decodeSqt(encodeSqt(compiled), file)).toEqual(compiled);
  }
});

test('a changed byte is noticed, or changes nothing', () => {
  const original = decodeSqt(fixture, '');
  fuzz(fc.tuple(fc.nat(fixture.length - 1), fc.nat(255)), ([at, byte]) => {
    let decoded = original;
    try {
      decoded = decodeSqt(Buffer.from(fixture).fill(byte, at, at + 1), 'a.sqt');
    } catch (error) {
      expect([11040, 11041, 11042]).toContain(error.diagnostic.code);
    }
    expect(decoded).toEqual(original);
  });
});

test('a forged tree with a right checksum never becomes script, nor a fault of our own', () => {
  const folder = folderWith();
  const json = JSON.stringify(decodeSqt(fixture, '')).replace('"kind":"while"', '"kind":"if","otherwise":[]');
  const leaves = [...json.matchAll(/(?<=:)("[^"]*"|\d+|true|false|\[\])/g)].filter(
    ({ index }) => !/"(file|line|column|length)":$/.test(json.slice(0, index)),
  );
  const script = ['"', "'", '`', '*/', '\n'].map((close) => `${close};globalThis.escaped=1;//`);
  const values = fc.constantFrom(
    ...script,
    '${globalThis.escaped=1}',
    '__proto__',
    '',
    null,
    -1,
    0,
    0.5,
    2 ** 40,
    [],
    {},
    true,
    'print',
  );
  fuzz(fc.tuple(fc.constantFrom(...leaves), values), ([leaf, value]) => {
    const forged = json.slice(0, leaf.index) + JSON.stringify(value) + json.slice(leaf.index + leaf[0].length);
    writeFiles(folder, { 'main.sqt': encodeSqt(JSON.parse(forged)) });
    expect(runCompiled(folder, '2').output).not.toMatch(/ended unexpectedly|fault of its own/);
    expect(globalThis.escaped).toBeUndefined();
  });
});

const variable = fc.constantFrom('#a', '#b', '#c');
const number = fc.oneof(
  variable,
  fc.integer({ min: 0, max: 999 }).map(String),
  fc.constantFrom('0.1', '2.675', '12345678901234567.89'),
);
const text = fc.oneof(
  fc.constantFrom('$s', '$t'),
  fc.stringOf(fc.constantFrom(...'aZ é€"`\\\u2028', "''", '!!', '$ {'), { maxLength: 6 }).map((inner) => `'${inner}'`),
);
const words = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(' '));
const { block } = fc.letrec((tie) => ({
  sum: fc.oneof(
    { depthSize: 'small' },
    number,
    words('(', tie('sum'), fc.constantFrom(...'+-*/<='), tie('sum'), ')'),
    words('length(', text, ')'),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    words('let', variable, '=', tie('sum')),
    words('let $s =', text, '||', text),
    words('move', number, 'to $t 9,999.99'),
    words('add', number, 'to', variable, 'round=2'),
    words('show', text, number),
    words('print', text, '(+1,2,12) bold'),
    words('print', variable, '(+1,1) edit $$$9.99mi'),
    words('do twice(', number, ',', variable, ')'),
    words('if', tie('sum'), '\n', tie('block'), '\nelse\n', tie('block'), '\nend-if'),
    words(
      'evaluate',
      variable,
      '\nwhen >',
      number,
      '\n',
      tie('block'),
      '\nwhen-other\n',
      tie('block'),
      '\nend-evaluate',
    ),
  ),
  block: fc.array(tie('statement'), { minLength: 1, maxLength: 5 }).map((lines) => lines.join('\n')),
}));

test('generated programs give the same result through source and through .sqt', () => {
  const folder = folderWith();
  const twice = 'begin-procedure twice(#n, :#result)\nlet #result = #n * 2\nend-procedure\n';
  const outcome = ({ status, output, diagnostics, files }) => ({
    status,
    shown: output.split(/^Error on/m)[0],
    errors: diagnostics.map(({ text, place }) => [text, place]),
    report: files.map((file) => readFileSync(file, 'utf8')),
  });
  fuzz(fc.tuple(block, fc.constantFrom('-DNT:FLOAT', '-DNT:INTEGER', '-DNT:DECIMAL(20)')), ([body, numeric]) => {
    writeFiles(folder, { 'main.sqr': programOf(body) + twice });
    const runSource = (...args) => sqr(folder, ['main', '/', '-XB', '-XL', numeric, ...args]);
    expect(runSource('-RS')).toMatchObject({ status: 0, output: '' });
    const [direct, compiled] = [runSource, () => runCompiled(folder)].map((start) => {
      rmSync(join(folder, 'main.lis'), { force: true });
      return outcome(start());
    });
    expect(compiled).toEqual(direct);
  });
});
