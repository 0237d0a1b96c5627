/** What was done with one text of a statement. */
export class SqlTally {
  executions = 0;
  /** Executions that began while another query was open. */
  nestedExecutions = 0;
  rows = 0;
  /** Milliseconds; only when the run is profiled. */
  time = 0;
}

/** A statement that pastes its values may have a new text for each row. */
const MOST_TEXTS = 20;

/** A statement's tallies, by its text. */
export class SqlTallies {
  readonly byText = new Map<string, SqlTally>();
  /** For all the texts that came after those. */
  readonly rest = new SqlTally();

  of(text: string): SqlTally {
    if (this.byText.size < MOST_TEXTS && !this.byText.has(text)) this.byText.set(text, new SqlTally());
    return this.byText.get(text) ?? this.rest;
  }

  total(count: keyof SqlTally): number {
    return [...this.byText.values()].reduce((sum, tally) => sum + tally[count], this.rest[count]);
  }
}
