const MOST_LISTED = 10;

/** A sentence about a place. */
export interface Finding {
  message: string;
  x: number;
  y: number;
}

/** What a proof has found wrong, and what it could not decide. */
export class Findings {
  /** The first few of `faultCount`. */
  readonly faults: Finding[] = [];
  faultCount = 0;
  readonly unchecked: string[] = [];

  private readonly xy: Float64Array;
  private doubts = 0;
  private firstDoubt = 0;

  constructor(xy: Float64Array) {
    this.xy = xy;
  }

  /** "(512001.5, 5403002)". */
  place(vertex: number): string {
    return `(${this.xy[2 * vertex]}, ${this.xy[2 * vertex + 1]})`;
  }

  segment(a: number, b: number): string {
    return `from ${this.place(a)} to ${this.place(b)}`;
  }

  fail(vertex: number, message: string): void {
    this.failAt(this.xy[2 * vertex], this.xy[2 * vertex + 1], message);
  }

  failAt(x: number, y: number, message: string): void {
    if (this.faultCount++ < MOST_LISTED) this.faults.push({ message, x, y });
  }

  failUnless(involvesDoubt: boolean, vertex: number, message: string): void {
    if (involvesDoubt) this.doubt(vertex);
    else this.fail(vertex, message);
  }

  doubt(vertex: number): void {
    if (this.doubts++ === 0) this.firstDoubt = vertex;
  }

  /** All that was not checked, in sentences. */
  get caveats(): string[] {
    if (this.doubts === 0) return this.unchecked;
    const doubt =
      `The mesh could not be checked at ${this.doubts} ${this.doubts === 1 ? 'place' : 'places'}, the first at ` +
      `${this.place(this.firstDoubt)}. It depends there on what was trimmed away, or on lines too close to tell apart.`;
    return [...this.unchecked, doubt];
  }
}
