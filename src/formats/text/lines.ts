import type { Feedback } from '../../core/feedback.ts';
import { textChunks, type TextOptions } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';
import { QuotedLines } from './quoted-lines.ts';

/** The line is `text` from `start` up to `end`, and the first has number 1. Returning false stops the reading. */
export type LineVisitor = (text: string, start: number, end: number, number: number) => boolean | void;

interface LineOptions extends TextOptions {
  /** Lines that quotes would make one row were taken apart, because they hold points. */
  onDoubtfulQuotes?: (first: number, last: number) => void;
}

const CARRIAGE_RETURN = 13;

/** Visits every line, whatever ends it, without making a string of any. */
export async function visitLines(
  file: InputFile,
  visit: LineVisitor,
  feedback?: Feedback,
  options?: LineOptions,
): Promise<void> {
  let rest = '';
  let number = 0;
  const quoted = new QuotedLines(visit, options?.onDoubtfulQuotes);
  const checkLength = (length: number): void => {
    if (length <= LIMITS.lineLength) return;
    throw file.error(
      `line ${number + 1} is longer than the limit of ${LIMITS.lineLength.toLocaleString('en')} characters. ` +
        'A point file has one point on each line.',
    );
  };
  const visitWholeLines = (text: string): boolean => {
    const take = quoted.isInsideQuotes || text.includes('"') ? quoted.take : visit;
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
      checkLength(end - start);
      const trimmed = text.charCodeAt(end - 1) === CARRIAGE_RETURN ? end - 1 : end;
      if (take(text, start, trimmed, ++number) === false) return false;
    }
    rest = text.slice(start);
    checkLength(rest.length);
    return true;
  };
  for await (const chunk of textChunks(file, feedback, options)) {
    // A return that ends the chunk may be half of a pair, so it waits for the next.
    if (!visitWholeLines([rest, chunk].join('').replace(/\r(?=[^\n])/g, '\n'))) return;
  }
  if (!rest || visitWholeLines(`${rest}\n`)) quoted.finish();
}

const COMMENT = /^\s*(#+|\/\/|[!*%]+|--(?!\d))/;

/** The line without the mark that makes it a comment, or null if it is none. */
export function commentIn(line: string): string | null {
  const mark = COMMENT.exec(line);
  return mark && line.slice(mark[0].length);
}
