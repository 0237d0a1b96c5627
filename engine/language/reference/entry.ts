/** The name is the first word of the syntax. */
export type Entry = readonly [syntax: string, summary: string];

export interface Topic {
  readonly title: string;
  readonly entries: readonly Entry[];
}

export interface Help {
  readonly syntax: string;
  readonly summary: string;
  /** In lower case. */
  readonly options?: readonly string[];
}

export function nameOf([syntax]: Entry): string {
  return syntax.split(/[\s(]/, 1)[0]!.toLowerCase();
}
