// The PL/SQL that a trial runs: calls that only name the session, set a context or start a trace.
import type { SqlToken } from '../../sql/lexer';

const ROUTINE =
  String.raw`(sys\.)?(dbms_application_info\.set_(module|action|client_info)|dbms_output\.(enable|disable|put_line)|` +
  String.raw`dbms_session\.((set|clear)_(identifier|context)|set_sql_trace|session_trace_(enable|disable))|` +
  String.raw`dbms_support\.(start|stop)_trace)`;
/** A bare name could be a function's, so there are only literals, binds and the names of parameters. */
const CALL = String.raw`${ROUTINE}( \(( (\w+ = >|[?,]|\|\||null|true|false))* \))?`;
const STATEMENT = `(${CALL}|null|execute immediate <alter-session>)`;
const BLOCK = new RegExp(`^(begin( ${STATEMENT} ;)+ end|call ${CALL})$`);

function outline({ kind, source, key }: SqlToken): string {
  if (kind === 'text' && /^'\s*alter\s+session\s/i.test(source)) return '<alter-session>';
  if (kind === 'text' || kind === 'number') return '?';
  return kind === 'word' || kind === 'symbol' ? key : '<other>';
}

/** `tokens` are a whole statement's, without its last semicolon. */
export function onlySetsContext(tokens: readonly SqlToken[]): boolean {
  return BLOCK.test(tokens.map(outline).join(' ').replaceAll(' . ', '.'));
}

export function isContextRoutine(name: string): boolean {
  return new RegExp(`^${ROUTINE}$`, 'i').test(name);
}
