/** A space stands for any run of spaces and tabs, two spaces for any run but a lone space, and `\t+` for a run of tabs. */
export type Delimiter = ',' | ';' | '\t' | '\t+' | '|' | ' ' | '  ';

const [TAB, SPACE, QUOTE, NO_BREAK_SPACE] = [9, 32, 34, 160];
const MAX_FIELDS = 1024;

/**
 * Finds where the fields of a line begin and end, trimmed and unquoted, without making a string of any.
 * A CSV library makes one per field, which takes twice as long, and trips on the inch mark in `12" PIPE`.
 */
export class Splitter {
  readonly starts = new Int32Array(MAX_FIELDS);
  readonly ends = new Int32Array(MAX_FIELDS);
  readonly #delimiter: number;
  readonly #isTabPadding: boolean;
  readonly #keepsLoneSpaces: boolean;

  constructor(delimiter: Delimiter) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#isTabPadding = delimiter !== '\t';
    this.#keepsLoneSpaces = delimiter === '  ';
  }

  /** Returns how many fields it found, up to `wanted`. */
  split(text: string, start: number, end: number, wanted = MAX_FIELDS): number {
    const delimiter = this.#delimiter;
    const other = delimiter === SPACE ? TAB : delimiter;
    let count = 0;
    for (let at = start; at <= end && count < wanted && count < MAX_FIELDS; at++, count++) {
      while (at < end && this.#isPadding(text.charCodeAt(at))) at++;
      if (at === end && this.#isPadding(delimiter)) break;
      let from = at;
      let to = text.charCodeAt(at) === QUOTE ? this.#closingQuote(text, at, end) : -1;
      if (to >= 0) [from, at] = [from + 1, to];
      for (; at < end; at++) {
        const code = text.charCodeAt(at);
        if (code !== delimiter && code !== other) continue;
        if (!(this.#keepsLoneSpaces && code === SPACE && text.charCodeAt(at + 1) > SPACE)) break;
      }
      if (to < 0) to = at;
      while (to > from && this.#isPadding(text.charCodeAt(to - 1))) to--;
      this.starts[count] = from;
      this.ends[count] = to;
    }
    return count;
  }

  fields(line: string): string[] {
    const length = this.split(line, 0, line.length);
    return Array.from({ length }, (_, i) =>
      line.slice(this.starts[i], this.ends[i]).replaceAll('""', '"').trim(),
    );
  }

  #isPadding(code: number): boolean {
    return code === SPACE || code === NO_BREAK_SPACE || (code === TAB && this.#isTabPadding);
  }

  /** A quote closes a field only if the field ends there. Otherwise -1: the opening one was a mere character. */
  #closingQuote(text: string, opening: number, end: number): number {
    for (let at = opening + 1; at < end; at++) {
      if (text.charCodeAt(at) !== QUOTE) continue;
      let next = at + 1;
      if (next < end && text.charCodeAt(next) === QUOTE) {
        // A doubled quote, unless it is an inch mark that the writer did not double: "PIPE 12"
        if (next + 1 === end) return next;
        at++;
        continue;
      }
      while (next < end && this.#isPadding(text.charCodeAt(next))) next++;
      const isBoundary = this.#isPadding(this.#delimiter)
        ? next > at + 1
        : text.charCodeAt(next) === this.#delimiter;
      if (next === end || isBoundary) return at;
    }
    return -1;
  }
}
