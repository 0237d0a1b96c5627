import { wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readName } from '../operands';
import { each, list, procedure, readOptions, value, yesOrNo, type GivenOptions, type OptionTable } from '../options';
import type { Scanner } from '../scanner';
import type { EventBinding, PageEvent, Statement } from '../statements';
import { readDeclaration } from './plain';

const REPORT_EVENTS: readonly PageEvent[] = ['before-report', 'after-report', 'before-page', 'after-page'];
const TOC_EVENTS: readonly PageEvent[] = ['before-toc', 'after-toc', 'before-page', 'after-page', 'entry'];

export const pageEventOptions: OptionTable = { 'for-reports': list, ...each(REPORT_EVENTS, procedure) };
const tocSettings: OptionTable = { 'for-reports': list, 'dot-leader': yesOrNo, indentation: value };
const tocOptions = { ...tocSettings, ...each(TOC_EVENTS, procedure) };

function bindingsOf(options: GivenOptions, events: readonly PageEvent[]): EventBinding[] {
  return events.flatMap((event) => {
    const call = options.call(event);
    if (!call) return [];
    return call.name === 'none' ? { event } : { event, call };
  });
}

export function readUseProcedure(scanner: Scanner, takeEnd?: () => boolean): Statement {
  const options = readOptions(scanner, pageEventOptions, takeEnd);
  const events = bindingsOf(options, REPORT_EVENTS);
  return { kind: 'use-procedure', forReports: options.words('for-reports'), events, place: scanner.place };
}

function readToc(scanner: Scanner, takeEnd: () => boolean): Statement {
  const name = readName(scanner, wanted.name);
  const given = readOptions(scanner, tocOptions, takeEnd);
  const options = given.all.filter((option) => Object.hasOwn(tocSettings, option.name));
  return { kind: 'declare-toc', name, options, events: bindingsOf(given, TOC_EVENTS), place: scanner.place };
}

export const eventCommands: CommandTable = {
  'use-procedure': { options: pageEventOptions, parse: (scanner) => readUseProcedure(scanner) },
  'declare-procedure': {
    allowed: 'setup',
    options: pageEventOptions,
    parse: (scanner, parser) => readDeclaration(scanner, parser, (takeEnd) => readUseProcedure(scanner, takeEnd)),
  },
  'declare-toc': {
    allowed: 'setup',
    options: tocOptions,
    parse: (scanner, parser) => readDeclaration(scanner, parser, (takeEnd) => readToc(scanner, takeEnd)),
  },
};
