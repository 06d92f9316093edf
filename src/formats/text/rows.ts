import { angleIn } from './angles.ts';
import { Splitter } from './fields.ts';
import type { Layout } from './layout.ts';
import { parseNumber } from './numbers.ts';

/** A cursor over the rows of a point file: `parse` a line, then read what it holds. */
export class Row {
  x = 0;
  y = 0;
  z = 0;
  #text = '';
  #end = 0;
  #count = 0;
  readonly #layout: Layout;
  readonly #splitter: Splitter;
  readonly #wanted: number;
  /** Between spaces, a description that comes last runs on to the end of the line: "EP1 B". */
  readonly #runsOn: boolean;

  constructor(layout: Layout) {
    const { x, y, z, name = 0, description = 0 } = layout.columns;
    this.#layout = layout;
    this.#splitter = new Splitter(layout.delimiter);
    this.#wanted = Math.max(x, y, z, name, description) + 1;
    this.#runsOn =
      layout.delimiter === ' ' && description + 1 >= Math.max(this.#wanted, layout.header?.length ?? 0);
  }

  /** Whether the line holds three coordinates. */
  parse(text: string, start: number, end: number): boolean {
    const { columns } = this.#layout;
    this.#text = text;
    this.#end = end;
    this.#count = this.#splitter.split(text, start, end, this.#wanted);
    this.x = this.#number(columns.x);
    this.y = this.#number(columns.y);
    this.z = this.#number(columns.z);
    return !Number.isNaN(this.x + this.y + this.z);
  }

  field(column: number | undefined): string {
    if (column === undefined || column >= this.#count) return '';
    const start = this.#splitter.starts[column];
    const field = this.#text.slice(start, this.#splitter.ends[column]);
    if (start > 0 && this.#text[start - 1] === '"') return field.replaceAll('""', '"');
    if (!this.#runsOn || column !== this.#layout.columns.description) return field;
    return this.#text.slice(start, this.#end).split(' "', 1)[0].trimEnd();
  }

  /** Why the line last parsed is no point. */
  fault(): string {
    const { x, y, z } = this.#layout.columns;
    const [what, column] = Number.isNaN(this.x)
      ? ['easting', x]
      : Number.isNaN(this.y)
        ? ['northing', y]
        : ['height', z];
    const field = this.field(column)
      .slice(0, 24)
      .replace(/\p{Cc}/gu, '?');
    return field ? `the ${what} is "${field}"` : `no ${what}`;
  }

  #number(column: number): number {
    if (column >= this.#count) return NaN;
    const { grouping, angles } = this.#layout;
    const number = parseNumber(
      this.#text,
      this.#splitter.starts[column],
      this.#splitter.ends[column],
      grouping,
    );
    const isAngle =
      angles && Number.isNaN(number) && (column === angles.latitude || column === angles.longitude);
    return isAngle ? angleIn(this.field(column).trim()) : number;
  }
}
