import type { Feedback } from '../../core/feedback.ts';
import { counted } from '../io/messages.ts';
import { Splitter } from './fields.ts';
import type { Layout } from './layout.ts';
import { commentIn } from './lines.ts';
import { Row } from './rows.ts';

const MAX_EXAMPLES = 10;
/** Every mark that opens a comment sorts before the digits. */
const DIGIT_ZERO = 48;

/** Keeps account of the lines that give no point, so that none is lost in silence. */
export class Rejects {
  count = 0;
  readonly #examples: string[] = [];
  readonly #commentedOut: number[] = [];
  readonly #layout: Layout;
  readonly #row: Row;
  readonly #splitter: Splitter;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#row = new Row(layout);
    this.#splitter = new Splitter(layout.delimiter);
  }

  /** Also notes a comment that would be a point, since "#12" may have been meant as a name. */
  isComment(text: string, start: number, end: number, number: number): boolean {
    if (text.charCodeAt(start) >= DIGIT_ZERO) return false;
    const comment = commentIn(text.slice(start, end));
    if (comment !== null && this.#row.parse(comment, 0, comment.length)) this.#commentedOut.push(number);
    return comment !== null;
  }

  /** Empty rows and the header again, as in files joined end to end, are no fault. */
  add(line: string, number: number, row: Row): void {
    if (!/[\p{L}\d]/u.test(line) || this.#splitter.fields(line).join() === this.#layout.header?.join())
      return;
    if (++this.count <= MAX_EXAMPLES) this.#examples.push(`line ${number}: ${row.fault()}`);
  }

  examples(): string {
    return this.#examples.join('; ') + (this.count > MAX_EXAMPLES ? '; …' : '');
  }

  report(feedback: Feedback): void {
    if (this.count > 0)
      feedback.warn(`Left out ${counted(this.count, 'row')} that could not be read (${this.examples()}).`);
    const { length, 0: first } = this.#commentedOut;
    if (length > 0)
      feedback.warn(`Left out ${counted(length, 'point')} marked as a comment, the first on line ${first}.`);
  }
}
