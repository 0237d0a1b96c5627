// Variables that are only read or only set, and the slips that make them so.
import type { Message } from '../../../base/messages/diagnostic';
import { warningMessages } from '../../../base/messages/warnings';
import { nearestName } from '../../../base/nearest';
import { reservedNames } from '../reserved';
import type { Survey } from './survey';
import { isRead, isSet, Usages, type Mention, type Usage } from './usage';

/** Left unset on purpose: a file number such as `#1`, or a name for nothing. */
const UNSET_BY_DESIGN = /^[$#](\d+|null|nothing|blank|empty|zero|dummy)$/;
const UNREAD_BY_DESIGN = /^[$#](dummy|junk|filler|unused|ignore)/;
/** Comparing each with each is quadratic. */
const NAMES_COMPARED = 300_000;

const withoutDigits = (name: string): string => name.replace(/\d/g, '');

/** The command needs a variable there, whether or not its value is wanted. */
function isPlaceholder({ statement, variable }: Mention): boolean {
  switch (statement.kind) {
    case 'get':
    case 'unstring':
      return statement.targets.length > 1;
    case 'input':
      return statement.batchMode && statement.status === variable;
    case 'read':
      return statement.fields.length > 1 && statement.status !== variable;
    default:
      return statement.kind === 'call-system' || statement.kind === 'call' || statement.kind === 'print';
  }
}

/** `[$nothing]` is the usual way to keep SQL from being checked at compile time. */
function isPasted({ statement, variable }: Mention): boolean {
  if (statement.kind !== 'select' && statement.kind !== 'sql') return false;
  const parts = statement.kind === 'select' ? statement.from : statement.statements.flatMap(({ sql }) => sql);
  return parts.some((part) => part.kind === 'paste' && part.variable === variable);
}

class VariableCheck {
  private readonly usages: Usages;
  private compared = 0;

  constructor(private readonly survey: Survey) {
    this.usages = new Usages(survey);
  }

  run(): void {
    const { survey } = this;
    for (const usage of this.usages.all()) {
      if (isSet(usage) && isRead(usage)) continue;
      const mention = (isSet(usage) ? usage.sets : usage.reads).find(({ section }) => survey.isUsed(section));
      if (!mention) continue;
      const what = this.glued(usage, mention) ?? this.lopsided(usage, mention);
      if (what) survey.warn(mention.section, mention.variable.place, what);
    }
  }

  private lopsided(usage: Usage, mention: Mention): Message | undefined {
    if (this.survey.isInInactiveCode(usage.name)) return undefined;
    return (
      this.wrongScope(usage, mention) ?? (isSet(usage) ? this.neverRead(usage, mention) : this.neverSet(usage, mention))
    );
  }

  /** What was meant as several words. */
  private glued({ name, scope, sets }: Usage, { statement, variable }: Mention): Message | undefined {
    if (name.includes('=') && variable.place.line !== statement.place.line) {
      return warningMessages.swallowedAssignment(name, statement.place.line);
    }
    const [, left, right] = /^(.+?)-([$#&].+)$/.exec(name) ?? /^(#.+)-([\d.]+)$/.exec(name) ?? [];
    if (left && right && sets.length === 0 && (/^\D/.test(right) || this.exists(scope, left))) {
      return warningMessages.gluedMinus(name, left, right);
    }
    const [, stem, mark] = /^(.+?)(\|\||[,;=+*'])/.exec(name) ?? [];
    return stem && mark ? warningMessages.gluedPunctuation(name, mark) : undefined;
  }

  private exists(scope: string, name: string): boolean {
    return this.usages.find(scope, name) !== undefined || reservedNames.has(name);
  }

  /** The variable of the same name in the other scope has the half that this one lacks. */
  private wrongScope(usage: Usage, { section }: Mention): Message | undefined {
    if (section.kind !== 'procedure' || !section.local) return undefined;
    const { name } = usage;
    if (usage.scope === '') {
      const local = this.usages.find(section.name, name);
      const fits = local && this.survey.isComplete && (isSet(usage) ? isRead(local) && !isSet(local) : isSet(local));
      return fits ? warningMessages.needlessUnderscore(name, section.title.value) : undefined;
    }
    if (usage.setElsewhere) return undefined;
    const global = this.usages.find('', name);
    const fits = reservedNames.has(name) || (global && (isSet(usage) ? isRead(global) : isSet(global)));
    return fits ? warningMessages.missingUnderscore(name, section.title.value) : undefined;
  }

  /** Names that differ only in their numbers are a series, not a slip. */
  private nearest({ name, scope }: Usage, fits: (other: Usage) => boolean): string | undefined {
    this.compared += this.usages.inScope(scope).length;
    if (this.compared > NAMES_COMPARED) return undefined;
    const names = this.usages.inScope(scope).flatMap((other) => (fits(other) ? other.name : []));
    const otherSigil = (name.startsWith('#') ? '$' : '#') + name.slice(1);
    const stem = withoutDigits(name);
    const candidates = [...names, ...(scope === '' ? reservedNames : [])].filter(
      (other) => other[0] === name[0] && withoutDigits(other) !== stem,
    );
    return (
      (name.length > 3 ? nearestName(name, candidates, this.survey.isComplete ? 2 : 1) : undefined) ??
      names.find((other) => other === otherSigil)
    );
  }

  private neverSet(usage: Usage, mention: Mention): Message | undefined {
    if (UNSET_BY_DESIGN.test(usage.name)) return undefined;
    const { survey } = this;
    const isLibraryOption = usage.scope === '' && !survey.isMain(mention.variable.place);
    const isDoubtful = !survey.isComplete || usage.reads.every(isPasted);
    // Where a lack is no proof, only a twin that is set and never read is.
    const needsTwin = isLibraryOption || !survey.isComplete;
    const nearest = this.nearest(usage, (other) => isSet(other) && !(needsTwin && isRead(other)));
    return nearest || !(isLibraryOption || isDoubtful) ? warningMessages.neverSet(usage.name, nearest) : undefined;
  }

  private neverRead(usage: Usage, mention: Mention): Message | undefined {
    const { survey } = this;
    if (!survey.isComplete || !usage.sets.every(({ variable }) => survey.isMain(variable.place))) return undefined;
    if (UNREAD_BY_DESIGN.test(usage.name) || isPlaceholder(mention)) return undefined;
    return warningMessages.neverRead(usage.name, this.nearest(usage, isRead));
  }
}

export function warnOfVariables(survey: Survey): void {
  new VariableCheck(survey).run();
}

/** MOVE, CONCAT and DISPLAY take the first word of the next line as their mask, if it is no command. */
export function warnOfSwallowedMasks(survey: Survey): void {
  for (const { statement, section } of survey.sites) {
    const part = statement.kind === 'show' ? statement.parts[0] : statement;
    const mask = part && 'format' in part && part.format?.kind === 'mask' ? part.format.mask : undefined;
    if (mask?.kind === 'text' && mask.bare && mask.place.line !== statement.place.line && /^[$#].+=/.test(mask.value)) {
      survey.warn(section, mask.place, warningMessages.swallowedAssignment(mask.value, statement.place.line));
    }
  }
}
