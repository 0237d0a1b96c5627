import { describe, expect, it } from 'vitest';
import { message, SqrError } from '../../../../engine/base/messages/diagnostic';
import { faults, inProgram, inSetup, parseText } from '../syntax/support';

/** The texts that the SHOWs of a program's body would show. */
function shown(source: string, options = {}): string {
  const { program, diagnostics } = parseText(source.includes('begin-') ? source : inProgram(source), options);
  expect(diagnostics).toEqual([]);
  return program.sections.flatMap(({ body }) => body.map(({ parts }) => parts[0].value.value)).join('|');
}

describe('substitution', () => {
  it.each([
    ["#define A one  ! note\nshow '{a} {A}'", 'one one'],
    ["#define a 1\n#define b {a}{a}\n#define a 2\nshow '{b}{a}'", '112'],
    ["#define k b\n#define ab inner\nshow '{a{k}}'", 'inner'],
    ["#define flag\nshow '[{flag}]'", '[]'],
    ["#define who the clerk''s\nshow '{who}'", "the clerk's"],
    ["#define say show 'hi'\n{say}", 'hi'],
    ["show 'p {color: red} {} { {fn now}' ! {unknown}", 'p {color: red} {} { {fn now}'],
    ["#define cry Overdue!! ! note\nshow '{cry}'", 'Overdue!'],
    ["#define size 5 !! note\nshow '{size}'", '5'],
    ["#define test id != 1 ! note\nshow '{test}'", 'id != 1'],
    ["#define __proto__ x\nshow '{__proto__}'", 'x'],
  ])('%j', (source, expected) => {
    expect(shown(source)).toBe(expected);
  });

  it('ends an unquoted value at its comment, also after an apostrophe', () => {
    expect(parseText("#define Owner it's mine ! really").defines).toMatchObject([
      { name: 'owner', value: "it's mine" },
    ]);
  });

  it('takes predefined names', () => {
    expect(shown("show '{SQR-DATABASE}'", { predefined: new Map([['sqr-database', 'ODBC']]) })).toBe('ODBC');
  });

  it('suggests the name that was meant', () => {
    const [{ hint }] = parseText(`#define total 1\n${inProgram('show {totl}')}`).diagnostics;
    expect(hint).toBe('Did you mean {total}?');
  });
});

describe('conditions', () => {
  it.each([
    ['9 < 10', true],
    ["'9' < '10'", false],
    ['1.0 = 1', true],
    ["{mode}='FAST'", true],
    ["mode = 'fast'", true],
    ["'{mode}' != 'fast'", false],
    ['{mode} <> slow ! note', true],
    ["{mode} lane = 'Fast Lane'", true],
    ['(2 >= 3)', false],
    ["{empty} = ''", true],
    ["{pointer} = 'mode'", true],
  ])('#if %s', (condition, holds) => {
    const names = '#define mode fast\n#define empty\n#define pointer mode';
    expect(shown(`${names}\n#if ${condition}\nshow 'yes'\n#else\nshow 'no'\n#end-if`)).toBe(holds ? 'yes' : 'no');
  });

  it('looks only for the nesting in a false branch', () => {
    const source =
      "#ifdef a\n#if {b}\n#include 'c'\n#else\nnonsense\n#endif\n#else\n#ifndef a\nshow 'x'\n#endif\n#endif";
    expect(shown(source)).toBe('x');
  });

  it.each([
    [undefined, ''],
    ['', 'any'],
    ['Bz', 'any|ab|defined'],
  ])('compiles the #DEBUG lines of the suffix %j', (debugSuffix, expected) => {
    const source = "#debug show 'any'\n#DEBUGab show 'ab'\n#debugc show 'c'\n#ifdef debugz\nshow 'defined'\n#endif";
    expect(shown(source, { debugSuffix })).toBe(expected);
  });

  it.each([
    ['#if 1\n#endif', ['1:5 10106']],
    ['#else\n  #endif', ['1:1 10107', '2:3 10107']],
    ['#ifdef a\n#else\n#else\n#endif', ['3:1 10108']],
    ['#ifndef a', ['1:1 10109']],
    ['#define\n#include\n#ifdef\n#endif', ['1:1 10105', '2:1 10105', '3:1 10105']],
  ])('reports %j', (source, expected) => {
    expect(faults(parseText(source).diagnostics)).toEqual(expected);
  });
});

describe('ASK', () => {
  const source = `#define known 1\n${inSetup("ask known\nask Town\nask year 'Which year'")}${inProgram("show '{town} {year}'")}`;

  it('asks only for names that have no value', () => {
    expect(shown(source, { ask: (_name, prompt) => `<${prompt}>` })).toBe('<Enter Town> <Which year>');
  });

  it('needs no answer to check a program', () => {
    expect(parseText(inSetup('ask rest\ndeclare-layout a orientation={rest}\nend-declare')).diagnostics).toEqual([]);
  });

  it('reports a refusal to answer at the command, and not again at each use', () => {
    const ask = () => {
      throw new SqrError(message(1, 'No answer.'));
    };
    expect(faults(parseText(source, { ask }).diagnostics)).toEqual(['4:1 1', '5:1 1']);
  });
});

it('passes over a first line that starts with #!', () => {
  expect(shown(`#!/usr/bin/sqr -XB\n${inProgram("show 'a'")}`)).toBe('a');
});
