import { unsupportedFamilies } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readValue } from '../operands';
import { choice, each, list, unsupported, value, yesOrNo } from '../options';
import { declaration, plain } from './plain';
import { printerType } from './printers';

const WIDTHS = ['right-margin', 'line-width', 'max-columns'];
const DEPTHS = ['bottom-margin', 'page-depth', 'max-lines'];
const PDF_SETTINGS = ['appearance', 'information', 'open-action', 'page-transition', 'security', 'viewer-preference'];

export const reportCommands: CommandTable = {
  'declare-layout': declaration({
    options: {
      'paper-size': list,
      formfeed: yesOrNo,
      orientation: choice('portrait', 'landscape'),
      ...each(['left-margin', 'top-margin', ...WIDTHS, ...DEPTHS, 'char-width', 'line-height'], value),
    },
    exclusive: [WIDTHS, DEPTHS],
  }),
  'page-size': plain({ allowed: 'setup', operands: [2, 2] }),
  'no-formfeed': plain({ allowed: 'setup' }),
  'declare-report': declaration({ options: { toc: value, layout: value, 'printer-type': printerType } }),
  'use-report': plain({ lead: readValue }),
  'new-report': plain({ lead: readValue }),
  'alter-report': plain({
    options: {
      ...each(['heading', 'heading-size', 'footing', 'footing-size'], value),
      ...each(
        PDF_SETTINGS.map((setting) => `pdf-${setting}`),
        unsupported(unsupportedFamilies.hyperion),
      ),
    },
  }),
  security: plain({ options: { ...each(['set', 'append', 'remove'], list), mode: value } }),
};
