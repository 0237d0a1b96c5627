import { endsInLiteral, stripNotEqualComment, type LineMode } from '../source/comments';
import type { SourceLine } from '../source/line';
import type { CommandExtent } from './command-syntax';

export interface LineSource {
  next(mode: LineMode): SourceLine | undefined;
}

export const LABEL = ':label';

const FIRST_WORD = /^\s*([a-z][\w-]*)(?=$|[\s('<>=!$#&;])(\s*=)?/i;
const TESTING_WORDS = new Set(['when', 'if', 'while']);
const LABEL_LINE = /^\s*[^\s$#&'(:][^\s:']*:$/;
const ENDS_IN_OPERATOR = /(?:[-+*/%^=<>|,(]|\s(?:and|x?or|not))$/i;

export function endsInOperator(text: string): boolean {
  return ENDS_IN_OPERATOR.test(text.slice(-5));
}

/** Looks one line ahead, and knows which lines start a command. */
export class LineReader {
  private ahead: SourceLine | undefined;
  private aheadWord: string | undefined;

  constructor(
    private readonly source: LineSource,
    private readonly words: ReadonlySet<string>,
  ) {}

  /** The mode counts only the first time that a line is looked at. */
  peek(mode: LineMode = 'code'): SourceLine | undefined {
    if (!this.ahead) {
      this.ahead = this.source.next(mode);
      this.aheadWord = this.ahead && this.wordOf(this.ahead.text);
    }
    return this.ahead;
  }

  /** The command or other known word that starts the next line, or LABEL. */
  get word(): string | undefined {
    this.peek();
    return this.aheadWord;
  }

  take(): SourceLine {
    const line = this.peek()!;
    this.ahead = undefined;
    return line;
  }

  private wordOf(text: string): string | undefined {
    if (text.endsWith(':') && LABEL_LINE.test(text)) return LABEL;
    const match = FIRST_WORD.exec(text);
    const word = match?.[1]?.toLowerCase();
    // `print=never` is an option, on a line that continues a command.
    return word && this.words.has(word) && (!match?.[2] || TESTING_WORDS.has(word)) ? word : undefined;
  }

  /** Takes the next line and those that continue it. `breaksOff` may end the command sooner. */
  takeCommand(
    extent?: CommandExtent,
    breaksOff?: (line: SourceLine, command: readonly SourceLine[]) => boolean,
  ): SourceLine[] {
    const lines: SourceLine[] = [];
    let inLiteral = false;
    for (;;) {
      const line = this.take();
      const text: string = extent === 'expression' ? line.text : stripNotEqualComment(line.text, inLiteral);
      lines.push(text === line.text ? line : { ...line, text });
      if (extent === 'line' || extent === 'paragraph') return lines;
      inLiteral = endsInLiteral(text, inLiteral);
      const afterOperand = extent === 'expression' && !endsInOperator(text);
      const next = this.peek(inLiteral ? 'literal' : afterOperand ? 'operand' : 'code');
      if (!next || this.aheadWord !== undefined || (!inLiteral && breaksOff?.(next, lines))) return lines;
    }
  }
}
