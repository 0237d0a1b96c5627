import { compile, type Compilation, type CompileOptions } from '../compiler';
import type { ParseOptions } from '../compiler/syntax';
import { predefinedSubstitutions } from '../compiler/system-values';
import { portOf } from '../databases';
import type { SetUp } from './set-up';

export function parseOptions(file: string, { settings, connection }: SetUp): ParseOptions {
  const { folder, includeFolders, debugSuffix, encodings } = settings;
  const predefined = predefinedSubstitutions(settings, connection && portOf(connection.settings));
  return { file, folder, includeFolders, debugSuffix, encoding: encodings.source ?? encodings.general, predefined };
}

export function compileSource(
  file: string,
  setUp: SetUp,
  options: Pick<CompileOptions, 'ask' | 'overlays' | 'extensions' | 'unloadedModules'>,
): Compilation {
  return compile({ ...parseOptions(file, setUp), defaultNumeric: setUp.settings.defaultNumeric, ...options });
}
