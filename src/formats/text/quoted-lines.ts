/** A spreadsheet writes a line break inside a cell as it is, between quotes. */
import { LIMITS } from '../limits.ts';
import type { LineVisitor } from './lines.ts';
import { isNumber } from './numbers.ts';

const QUOTE = 34;
const MOST_LINES = 50;
const OPENS = /(^|[,;\t|]) *"([^"]|"")*$/;
const QUOTED_PART = /^([^"]|"")*/;
const CLOSES = /^" *([,;\t|]|$)/;

/**
 * Passes lines on, with those of one row joined by spaces under the number of the first. A stray quote and a later
 * inch mark look the same, so lines that hold a point are never swallowed; `onDoubt` hears of those.
 */
export class QuotedLines {
  #held: { line: string; number: number }[] = [];
  #holdsPoint = false;
  readonly #visit: LineVisitor;
  readonly #onDoubt: ((first: number, last: number) => void) | undefined;

  constructor(visit: LineVisitor, onDoubt?: (first: number, last: number) => void) {
    this.#visit = visit;
    this.#onDoubt = onDoubt;
  }

  get isInsideQuotes(): boolean {
    return this.#held.length > 0;
  }

  readonly take: LineVisitor = (text, start, end, number) => {
    if (!this.isInsideQuotes && !leavesQuoteOpen(text, start, end))
      return this.#visit(text, start, end, number);
    const line = text.slice(start, end);
    if (this.#held.push({ line, number }) === 1) return true;
    const [quoted] = QUOTED_PART.exec(line)!;
    this.#holdsPoint ||= [/[,;\t|]/, /[;\t|]/].some(
      (marks) => quoted.split(marks).filter(isNumber).length >= 3,
    );
    if (quoted === line) return this.#held.length < MOST_LINES || this.#release();
    if (!CLOSES.test(line.slice(quoted.length))) return this.#release();
    const first = this.#held[0].number;
    if (this.#holdsPoint) {
      this.#onDoubt?.(first, number);
      return this.#release();
    }
    const row = this.#held
      .splice(0)
      .map((held) => held.line)
      .join(' ');
    return this.take(row, 0, row.length, first);
  };

  finish(): void {
    while (this.isInsideQuotes) if (!this.#release()) return;
  }

  /** The quote was a mere character, so each line is a row. */
  #release(): boolean {
    const [first, ...rest] = this.#held.splice(0);
    this.#holdsPoint = false;
    return (
      this.#visit(first.line, 0, first.line.length, first.number) !== false &&
      rest.every(({ line, number }) => this.take(line, 0, line.length, number) !== false)
    );
  }
}

function leavesQuoteOpen(text: string, start: number, end: number): boolean {
  let quotes = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === QUOTE) quotes++;
  return quotes % 2 === 1 && end - start <= LIMITS.lineLength && OPENS.test(text.slice(start, end));
}
