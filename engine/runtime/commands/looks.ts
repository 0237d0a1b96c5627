// The plain commands and PRINT options that choose printers, fonts and colours, or draw.
import { SqrError } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { OptionValues } from '../../compiler/check/declarations/options';
import { fontChoiceIn, givenOnly, printerTypeNamed } from '../../compiler/check/declarations/printers';
import { withOldDeclaration } from '../../compiler/check/declarations/reports';
import { channelsOf } from '../../pages/colors';
import { BLACK } from '../../pages/geometry';
import type { Color, TextStyle } from '../../pages/page';
import type { CommandArguments } from '../arguments';
import type { Runtime } from '../runtime';
import type { Commands, Invocation } from './invocation';

function graphicFont(invocation: Invocation): void {
  const proportional = invocation.number(2);
  invocation.runtime.reports.alterFont(
    givenOnly({
      font: invocation.number(0),
      pointSize: invocation.number(1) || undefined,
      fontType: proportional === undefined ? undefined : proportional ? 'proportional' : 'fixed',
      pitch: invocation.number(3) || undefined,
    }),
  );
}

/** The options of one PRINT that may hold variables. */
export function decorationOf(runtime: Runtime, list: CommandArguments['options']): TextStyle {
  const options = new OptionValues(list);
  const color = (name: string): number | null | undefined => {
    const values = options.values(name);
    return values && runtime.graphics.colors.find(values);
  };
  return {
    ...fontChoiceIn(options),
    ...givenOnly({
      foreground: color('foreground'),
      boxFill: color('box-fill-color') ?? undefined,
      boxLine: color('box-line-color') ?? undefined,
      url: options.text('url'),
      urlTarget: options.text('url-target'),
    }),
    ...(options.has('background') && { background: color('background') ?? undefined }),
  };
}

function currentColor({ graphics }: Runtime, option: string): Color | null {
  return graphics.textColors[option === 'print-text-background' ? 'background' : 'foreground'];
}

/** GET-COLOR into one variable. */
export function currentColorName(runtime: Runtime, option: string): string {
  return runtime.graphics.colors.names.nameOf(currentColor(runtime, option));
}

/** GET-COLOR into three: red, green and blue. */
export function currentColorChannels(runtime: Runtime, option: string): number[] {
  const color = currentColor(runtime, option);
  if (color === null) throw new SqrError(pageMessages.noChannels(option.toUpperCase()));
  return channelsOf(color);
}

export function draw(name: string, { runtime: { graphics, reports }, args }: Invocation): void {
  const before = graphics.textColors;
  graphics.run(name, args);
  if (graphics.textColors === before) return;
  const { foreground, background } = graphics.textColors;
  reports.setColors(
    givenOnly({ foreground: foreground === BLACK ? undefined : foreground, background: background ?? undefined }),
  );
}

export const lookCommands: Commands = {
  'alter-printer': ({ runtime, options }) => runtime.reports.alterFont(fontChoiceIn(options)),
  'declare printer': ({ runtime: { reports }, options }) => {
    reports.current.redeclare(withOldDeclaration(reports.current.info, options));
    reports.alterFont(fontChoiceIn(options));
  },
  'graphic font': graphicFont,
  'use-printer-type': (it) => {
    const report = it.runtime.reports.current;
    report.redeclare({ ...report.info, printerType: printerTypeNamed(it.text(0)) });
  },
};
