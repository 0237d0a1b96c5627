import { remembered } from '../../base/remembered';
import { tracks } from './entries';

/** Finds the track of a statement, which depends on how many of its own cursors are open. */
export class StatementTracks<Handle> {
  private readonly statements = new Map<string, { depth: number; readonly handles: Handle[] }>();

  constructor(
    private readonly logon: string,
    private readonly open: (key: string) => Handle,
  ) {}

  of(text: string): Handle {
    const { depth, handles } = remembered(this.statements, text, () => ({ depth: 0, handles: [] }));
    return (handles[depth] ??= this.open(tracks.statement(this.logon, text, depth)));
  }

  /** After `of`: a cursor has been opened. The result is for its closing, and may be called twice. */
  enter(text: string): () => void {
    const statement = this.statements.get(text)!;
    const outer = statement.depth++;
    return () => void (statement.depth = Math.min(statement.depth, outer));
  }
}
