/** The environment variables of a run, which need not be those of the process. */
export type Environment = Readonly<Record<string, string | undefined>>;
