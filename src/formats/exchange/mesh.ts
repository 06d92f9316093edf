/** What the readers of meshes share: lists of vertices and faces, and the dataset that they make. */
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { orient } from '../../core/geometry/predicates.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { Dataset } from '../dataset.ts';
import { GrowingArray, type CollectedPoints, type PointBuffer } from '../io/buffers.ts';
import { counted } from '../io/messages.ts';
import { LIMITS } from '../limits.ts';

/** Cutting a face into triangles takes cubic time at worst. */
export const MOST_CORNERS = 256;

export class VertexList {
  readonly xy = new GrowingArray(Float64Array);
  readonly z = new GrowingArray(Float64Array);

  get length(): number {
    return this.z.length;
  }

  /** Returns the index of the new vertex. */
  add(x: number, y: number, z: number): number {
    if (this.length === LIMITS.points) {
      throw new InputError(
        `A surface file may have at most ${counted(LIMITS.points, 'point')}. Export it in parts.`,
      );
    }
    this.xy.push(x);
    this.xy.push(y);
    this.z.push(z);
    return this.z.length - 1;
  }

  finish(): Points {
    return { xy: this.xy.finish(), z: this.z.finish() };
  }
}

/** Faces of three to `MOST_CORNERS` corners. */
export class FaceList {
  /** The corners of all faces end to end. A reader may renumber them before `triangulate`. */
  readonly corners = new GrowingArray(Uint32Array);
  readonly #extraCorners = new GrowingArray(Uint8Array);
  #polygons = 0;

  get length(): number {
    return this.#extraCorners.length;
  }

  add(corners: number[]): void {
    for (const corner of corners) this.corners.push(corner);
    this.#extraCorners.push(corners.length - 3);
    if (corners.length > 3) this.#polygons++;
  }

  /** Keeps the order and the winding of the faces. */
  triangulate(xy: Float64Array): Uint32Array {
    if (this.#polygons === 0) return this.corners.finish();
    const triangles = new GrowingArray(Uint32Array);
    for (let face = 0, start = 0; face < this.length; face++) {
      const end = start + 3 + this.#extraCorners.values[face];
      clipEars(xy, Array.from(this.corners.values.subarray(start, end)), triangles);
      start = end;
    }
    return triangles.finish();
  }

  report(name: string, feedback: Feedback): void {
    if (this.#polygons === 0) return;
    feedback.warn(
      `${name}: cut ${counted(this.#polygons, 'face')} of more than three corners into triangles.`,
    );
  }
}

/** A convex face becomes a fan from its first corner, and so does one that has no ear in plan. */
function clipEars(xy: Float64Array, ring: number[], triangles: GrowingArray<Uint32Array>): void {
  const turn = Math.sign(
    ring.reduce((sum, p, i) => sum + orient(xy, ring[0], p, ring[(i + 1) % ring.length]), 0),
  );
  const side = (a: number, b: number, p: number): number => turn * orient(xy, a, b, p);
  const earAt = (i: number): number[] => [0, 1, 2].map((step) => ring[(i + step) % ring.length]);
  const isEar = ([a, b, c]: number[]): boolean =>
    side(a, b, c) > 0 &&
    ring.every(
      (p) => p === a || p === b || p === c || side(a, b, p) < 0 || side(b, c, p) < 0 || side(c, a, p) < 0,
    );
  while (ring.length >= 3) {
    const start = Math.max(
      0,
      ring.findIndex((_, i) => isEar(earAt(i))),
    );
    for (const corner of earAt(start)) triangles.push(corner);
    ring.splice((start + 1) % ring.length, 1);
  }
}

/** Accounts for the points and crops them. A triangle goes if any of its corners does. */
export function collectMesh(
  { xy, z }: Points,
  faces: Uint32Array,
  buffer: PointBuffer,
): CollectedPoints & Pick<Dataset, 'triangles'> {
  const kept = Int32Array.from(z, (height, i) =>
    buffer.add(xy[2 * i], xy[2 * i + 1], height) ? buffer.length - 1 : -1,
  );
  if (faces.length === 0) return buffer.finish();
  if (buffer.length === z.length) return { ...buffer.finish(), triangles: faces };
  const triangles = new GrowingArray(Uint32Array);
  for (let t = 0; t < faces.length; t += 3) {
    if (kept[faces[t]] < 0 || kept[faces[t + 1]] < 0 || kept[faces[t + 2]] < 0) continue;
    for (let corner = t; corner < t + 3; corner++) triangles.push(kept[faces[corner]]);
  }
  return { ...buffer.finish(), triangles: triangles.finish() };
}
