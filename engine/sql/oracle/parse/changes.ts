import { unsupported } from '../refusal';
import { parseExpression } from './expressions';
import { parseAlias, parseNames, parseQuery, parseWhere, seesQuery } from './queries';
import type { TokenStream } from './tokens';
import type { Change, ChangeTarget, Insert } from './tree';

/** With SQLite's `OR REPLACE` and the like. */
function parseVerb(tokens: TokenStream): string {
  const verb = tokens.take().key;
  return tokens.accept('or') ? `${verb} or ${tokens.name().key}` : verb;
}

function parseTarget(tokens: TokenStream, verb: string): ChangeTarget {
  return { verb, path: tokens.path(), alias: parseAlias(tokens) };
}

export function parseInsert(tokens: TokenStream): Insert {
  const verb = parseVerb(tokens);
  if (tokens.sees('all') || tokens.sees('first'))
    throw unsupported('an INSERT into several tables', 'Write one INSERT for each.');
  tokens.expect('into');
  const target = parseTarget(tokens, `${verb} into`);
  const columns = tokens.sees('(') && !seesQuery(tokens, 1) ? parseNames(tokens) : undefined;
  return { kind: 'insert', target, columns, source: parseQuery(tokens) };
}

export function parseUpdate(tokens: TokenStream): Change {
  const target = parseTarget(tokens, parseVerb(tokens));
  tokens.expect('set');
  const assignments = tokens.list(() => {
    const paths = tokens.sees('(') ? tokens.bracketed(() => tokens.list(() => tokens.path())) : [tokens.path()];
    tokens.expect('=');
    return { columns: paths.map((path) => path.at(-1)!), value: parseExpression(tokens) };
  });
  return { kind: 'change', target, assignments, where: parseWhere(tokens) };
}

export function parseDelete(tokens: TokenStream): Change {
  tokens.expect('delete');
  tokens.accept('from');
  return { kind: 'change', target: parseTarget(tokens, 'delete from'), assignments: [], where: parseWhere(tokens) };
}
