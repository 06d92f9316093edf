import type { Bounds, Dataset, Intake, Xyz } from '../dataset.ts';
import { LIMITS, TooManyPoints } from '../limits.ts';
import { Reducer } from './reduce.ts';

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

export type CollectedPoints = Pick<Dataset, 'xy' | 'z' | 'read' | 'filtered' | 'thinned' | 'min' | 'max'>;

/** Collects a reader's points, crops them, and accounts for every one. Coordinates must be finite. */
export class PointBuffer {
  /** How many are held. */
  length = 0;
  /** How many the file may have. Growth stops there first, which saves a copy at the end. */
  expected = 0;
  #xy = new Float64Array();
  #z = new Float64Array();
  /** How many were kept, and then reduced or drained away. */
  #released = 0;
  #reducer: Reducer | undefined;
  #read = 0;
  #cropped = 0;
  readonly #filtered: Record<string, number> = {};
  readonly #min = new Float64Array(3).fill(Infinity);
  readonly #max = new Float64Array(3).fill(-Infinity);
  readonly #bounds: Bounds | undefined;
  readonly #fileName: string;
  readonly #intake: Intake;

  constructor(bounds?: Bounds, fileName = 'The input', intake: Intake = { most: LIMITS.points }) {
    this.#bounds = bounds;
    this.#fileName = fileName;
    this.#intake = intake;
  }

  /** Whether every point kept so far is held, so that a reader's own lists run parallel to them. */
  get isWhole(): boolean {
    return this.#released === 0;
  }

  /** Refuses at once a file that is known to have about `count` points to keep, if they are too many. */
  foresee(count: number, margin = 1): void {
    const { most, reduces, drain } = this.#intake;
    if (count > margin * most && !reduces && !drain) throw new TooManyPoints(this.#fileName, most, count);
  }

  /** Keeps the point unless it is outside the bounds, and tells whether it did. */
  add(x: number, y: number, z: number): boolean {
    this.#measure(x, y, z);
    const bounds = this.#bounds;
    if (bounds && (x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3])) {
      this.#cropped++;
      return false;
    }
    if (this.length === this.#z.length) this.#makeRoom();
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
    const count = this.length + this.#released + this.#cropped;
    if (count > 0) this.#filtered[reason] = (this.#filtered[reason] ?? 0) + count;
    this.length = this.#released = this.#cropped = 0;
    this.#reducer = undefined;
  }

  /** The extent of no points is all zeros. */
  finish(): CollectedPoints {
    const corner = (values: Float64Array): Xyz =>
      this.#read > 0 ? [values[0], values[1], values[2]] : [0, 0, 0];
    if (this.#reducer ?? this.#intake.drain) this.#release();
    const isFull = this.length === this.#z.length;
    return {
      xy: isFull ? this.#xy : this.#xy.slice(0, 2 * this.length),
      z: isFull ? this.#z : this.#z.slice(0, this.length),
      ...(!this.isWhole && { thinned: this.#released }),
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

  #makeRoom(): void {
    const { length, expected } = this;
    const { most, reduces, drain } = this.#intake;
    if (length >= most && (reduces ?? drain)) this.#release();
    // Only a hull with nearly every point on it resists reduction.
    if (this.length < 0.9 * length) return;
    if (length >= most) throw new TooManyPoints(this.#fileName, most);
    const wanted = length < expected ? Math.min(expected, 8 * length + 1024) : 2 * length + 1024;
    const xy = new Float64Array(2 * Math.min(wanted, most));
    const z = new Float64Array(xy.length / 2);
    xy.set(this.#xy);
    z.set(this.#z);
    this.#xy = xy;
    this.#z = z;
  }

  #release(): void {
    const { most, drain } = this.#intake;
    const held = { xy: this.#xy.subarray(0, 2 * this.length), z: this.#z.subarray(0, this.length) };
    drain?.(held);
    this.length = drain ? 0 : (this.#reducer ??= new Reducer(most / 2)).reduce(held);
    this.#released += held.z.length - this.length;
  }
}
