import type { CommandSyntax } from '../command-syntax';
import { arrayCommands } from './arrays';
import { assignmentCommands } from './assignment';
import { colorCommands } from './colors';
import { consoleCommands } from './console';
import { databaseCommands } from './database';
import { declareVariable } from './declare-variable';
import { beginDocument } from './document';
import { evaluate } from './evaluate';
import { eventCommands } from './events';
import { execute } from './execute';
import { fileCommands } from './files';
import { flowCommands } from './flow';
import { graphicCommands } from './graphics';
import { alterLocale } from './locale';
import { markupCommands } from './markup';
import { pageCommands } from './pages';
import { printCommands } from './print';
import { printerCommands } from './printers';
import { reportCommands } from './reports';
import { beginSelect } from './select';
import { beginSql } from './sql';
import { stringCommands } from './strings';
import { unsupportedCommands } from './unsupported';

/** Every command, by its first word. */
export const commands: ReadonlyMap<string, CommandSyntax> = new Map(
  Object.entries({
    ...arrayCommands,
    ...assignmentCommands,
    ...colorCommands,
    ...consoleCommands,
    ...databaseCommands,
    ...eventCommands,
    ...fileCommands,
    ...flowCommands,
    ...graphicCommands,
    ...markupCommands,
    ...pageCommands,
    ...printCommands,
    ...printerCommands,
    ...reportCommands,
    ...stringCommands,
    ...unsupportedCommands,
    'alter-locale': alterLocale,
    'begin-document': beginDocument,
    'begin-select': beginSelect,
    'begin-sql': beginSql,
    'declare-variable': declareVariable,
    evaluate,
    execute,
  }),
);
