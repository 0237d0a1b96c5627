import type { CommitOwner } from '../../databases/transactions';

/** The program's flat files, which must be ahead of the database: a row marked as sent must not outlive its record. */
export interface WrittenFiles {
  flush(): void;
}

/** The one owner of a run's commits: the command's, BEGIN-SQL's, DDL's, CONNECT's and the closing one. */
export class Committer implements CommitOwner {
  /** Missing until the program starts. */
  files: WrittenFiles | undefined;

  commit<Result>(_hasChanges: boolean, send: () => Result): Result {
    this.files?.flush();
    return send();
  }

  beforeServerCode(): void {
    this.files?.flush();
  }
}
