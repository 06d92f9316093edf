import { InputError } from '../../core/errors.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { Bounds, Xyz } from '../../formats/dataset.ts';
import { GrowingArray } from '../../formats/io/buffers.ts';
import type { Segments } from './drawing.ts';

/** 3.6 MB, and about as many as a view can tell apart. */
const PER_MESSAGE = 150_000;
/** 480 MB, where Electron's buffers should stay under 1 GB. */
const MOST_SEGMENTS = 10_000_000;

/** Lines to draw over a surface. The page gets those in its view. */
export class SegmentStore {
  private readonly origin: Xyz;
  private readonly ends = new GrowingArray(Float64Array);

  constructor(origin: Xyz) {
    this.origin = origin;
  }

  addSegment(points: Points, from: number, to: number): void {
    if (this.ends.length >= 6 * MOST_SEGMENTS) {
      throw new InputError('There are too many lines to draw. Thin the surface, or export them instead.');
    }
    const at = this.ends.extend(6);
    this.put(at, points, from);
    this.put(at + 3, points, to);
  }

  addLine(line: Points): void {
    for (let vertex = 1; vertex < line.z.length; vertex++) this.addSegment(line, vertex - 1, vertex);
  }

  /** `bounds` is relative to the origin. */
  within(bounds: Bounds = [-Infinity, -Infinity, Infinity, Infinity], most = PER_MESSAGE): Segments {
    const { values, length } = this.ends;
    const meets = (at: number, axis: number): boolean =>
      Math.max(values[at + axis], values[at + axis + 3]) >= bounds[axis] &&
      Math.min(values[at + axis], values[at + axis + 3]) <= bounds[axis + 2];
    let count = 0;
    for (let at = 0; at < length; at += 6) if (meets(at, 0) && meets(at, 1)) count++;
    const step = Math.ceil(count / most) || 1;
    const ends = new Float32Array(6 * Math.ceil(count / step));
    for (let at = 0, met = 0; at < length; at += 6) {
      if (!meets(at, 0) || !meets(at, 1)) continue;
      if (met % step === 0) ends.set(values.subarray(at, at + 6), (6 * met) / step);
      met++;
    }
    return { ends, isWhole: step === 1 };
  }

  private put(at: number, { xy, z }: Points, point: number): void {
    const { values } = this.ends;
    values[at] = xy[2 * point] - this.origin[0];
    values[at + 1] = xy[2 * point + 1] - this.origin[1];
    values[at + 2] = z[point] - this.origin[2];
  }
}
