import { InputError } from '../../core/errors.ts';
import type { Bounds, Dataset, Xyz } from '../dataset.ts';
import { LIMITS, TOO_MANY_POINTS } from '../limits.ts';

type NumberArray = Float64Array | Uint32Array | Int32Array | Uint16Array | Uint8Array;

/** A typed array that grows as it is filled, so no count in a header decides an allocation. */
export class GrowingArray<T extends NumberArray> {
  /** Valid up to `length`, and replaced on growth. */
  values: T;
  length = 0;
  readonly #Type: new (length: number) => T;

  constructor(Type: new (length: number) => T) {
    this.#Type = Type;
    this.values = new Type(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#grow();
    this.values[this.length++] = value;
  }

  /** Makes room for this many more, which the caller then writes into `values`. Returns where they begin. */
  extend(count: number): number {
    while (this.length + count > this.values.length) this.#grow();
    this.length += count;
    return this.length - count;
  }

  /** A copy of exactly the right length. */
  finish(): T {
    return this.values.slice(0, this.length) as T;
  }

  #grow(): void {
    const larger = new this.#Type(2 * this.values.length);
    larger.set(this.values);
    this.values = larger;
  }
}

export type CollectedPoints = Pick<Dataset, 'xy' | 'z' | 'read' | 'filtered' | 'min' | 'max'>;

/** Collects a reader's points, crops them, and accounts for every one. Coordinates must be finite. */
export class PointBuffer {
  /** How many have been kept. */
  length = 0;
  #xy = new Float64Array(2048);
  #z = new Float64Array(1024);
  #read = 0;
  #cropped = 0;
  readonly #filtered: Record<string, number> = {};
  readonly #min = new Float64Array(3).fill(Infinity);
  readonly #max = new Float64Array(3).fill(-Infinity);
  readonly #bounds: Bounds | undefined;
  readonly #fileName: string;

  constructor(bounds?: Bounds, fileName = 'The input') {
    this.#bounds = bounds;
    this.#fileName = fileName;
  }

  /** Keeps the point unless it is outside the bounds, and tells whether it did. */
  add(x: number, y: number, z: number): boolean {
    this.#measure(x, y, z);
    const bounds = this.#bounds;
    if (bounds && (x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3])) {
      this.#cropped++;
      return false;
    }
    if (this.length === this.#z.length) this.#grow();
    this.#xy[2 * this.length] = x;
    this.#xy[2 * this.length + 1] = y;
    this.#z[this.length++] = z;
    return true;
  }

  /** Counts a point that is left out. */
  skip(x: number, y: number, z: number, reason: string): void {
    this.#measure(x, y, z);
    this.#filtered[reason] = (this.#filtered[reason] ?? 0) + 1;
  }

  /** Leaves out, after all, every point added so far. */
  discard(reason: string): void {
    const count = this.length + this.#cropped;
    if (count > 0) this.#filtered[reason] = (this.#filtered[reason] ?? 0) + count;
    this.length = this.#cropped = 0;
  }

  /** The extent of no points is all zeros. */
  finish(): CollectedPoints {
    const corner = (values: Float64Array): Xyz =>
      this.#read > 0 ? [values[0], values[1], values[2]] : [0, 0, 0];
    return {
      xy: this.#xy.slice(0, 2 * this.length),
      z: this.#z.slice(0, this.length),
      read: this.#read,
      filtered: { ...this.#filtered, ...(this.#cropped > 0 && { bounds: this.#cropped }) },
      min: corner(this.#min),
      max: corner(this.#max),
    };
  }

  #measure(x: number, y: number, z: number): void {
    const min = this.#min;
    const max = this.#max;
    this.#read++;
    if (x < min[0]) min[0] = x;
    if (x > max[0]) max[0] = x;
    if (y < min[1]) min[1] = y;
    if (y > max[1]) max[1] = y;
    if (z < min[2]) min[2] = z;
    if (z > max[2]) max[2] = z;
  }

  #grow(): void {
    if (this.length === LIMITS.points) throw new InputError(`${this.#fileName}: ${TOO_MANY_POINTS}`);
    const capacity = Math.min(2 * this.length, LIMITS.points);
    const xy = new Float64Array(2 * capacity);
    const z = new Float64Array(capacity);
    xy.set(this.#xy);
    z.set(this.#z);
    this.#xy = xy;
    this.#z = z;
  }
}
