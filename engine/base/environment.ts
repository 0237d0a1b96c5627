/**
 * The environment variables of a run, which need not be those of the process. On Windows, where the case of a name
 * means nothing, `environmentFrom` has put the names in capitals.
 */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The name under which an `Environment` keeps a variable. */
export function variableKey(name: string): string {
  return process.platform === 'win32' ? name.toUpperCase() : name;
}

/** Joins sets of variables, of which the later win. Every environment that comes from outside passes through here. */
export function environmentFrom(...layers: readonly Environment[]): Environment {
  const variables = layers.flatMap((layer) => Object.entries(layer));
  return Object.fromEntries(variables.map(([name, value]) => [variableKey(name), value]));
}
