import { warningAt, type Diagnostic, type Message, type Place } from '../../../base/messages/diagnostic';
import type { Parsed } from '../../syntax';
import type { Statement } from '../../syntax/statements';
import type { Section } from '../../syntax/tree';
import { procedureCalls, walkStatements } from '../../syntax/walk';
import type { Symbols } from '../symbols';

export interface StatementSite {
  readonly statement: Statement;
  readonly section: Section;
}

const [FIRST_SOURCE_CODE, FIRST_CHECK_CODE] = [10100, 10300];
/** SQR's own numbers for an unknown word, a stray line, an undefined {name} and a missing include. */
const SQR_GAP_CODES = new Set([4008, 4702, 4707, 4713]);

function leavesGap({ code, severity }: Diagnostic): boolean {
  return SQR_GAP_CODES.has(code) || (severity === 'error' && code >= FIRST_SOURCE_CODE && code < FIRST_CHECK_CODE);
}

/** What the warnings share of one program. */
export class Survey {
  readonly warnings: Diagnostic[] = [];
  /** Every statement, in source order. */
  readonly sites: StatementSite[] = [];
  /** With a missing include or a command that did not parse, it proves nothing that a name is not there. */
  readonly isComplete: boolean;
  /** The procedures that each section names. */
  readonly callees = new Map<Section, Set<Section>>();
  private readonly used: ReadonlySet<Section>;
  private readonly inactiveWords: ReadonlySet<string>;

  constructor(
    readonly parsed: Parsed,
    readonly symbols: Symbols,
  ) {
    const { sections } = parsed.program;
    for (const section of sections) this.addSection(section);
    this.isComplete = sections.some(({ kind }) => kind === 'program') && !parsed.diagnostics.some(leavesGap);
    this.used = this.reachedFrom(
      sections.filter((section) => section.kind !== 'procedure' || this.isMain(section.place)),
    );
    const inactiveText = parsed.inactiveLines
      .join('\n')
      .toLowerCase()
      .replace(/([$#])_/g, '$1');
    this.inactiveWords = new Set(inactiveText.split(/[\s(),=<>|+*/:;'[\]]+/));
  }

  private addSection(section: Section): void {
    const callees = new Set<Section>();
    walkStatements(section.body, (statement) => {
      this.sites.push({ statement, section });
      for (const { name } of procedureCalls(statement)) {
        const procedure = this.symbols.procedures.get(name);
        if (procedure) callees.add(procedure);
      }
    });
    this.callees.set(section, callees);
  }

  reachedFrom(starts: readonly Section[]): Set<Section> {
    const reached = new Set(starts);
    for (const section of reached) for (const callee of this.callees.get(section) ?? []) reached.add(callee);
    return reached;
  }

  isMain(place: Place): boolean {
    return place.file === this.parsed.program.file;
  }

  /** Whether a line that #IF or #DEBUG left out mentions the name, so that another build may use it. */
  isInInactiveCode(name: string): boolean {
    return this.inactiveWords.has(name);
  }

  /** A library's procedure that this program does not use is none of its business. */
  isUsed(section: Section): boolean {
    return this.used.has(section);
  }

  warn(section: Section, place: Place, what: Message): void {
    if (this.isUsed(section)) this.warnings.push(warningAt(place, what));
  }
}
