import type { Points, Tin } from '../../core/surface/tin.ts';
import type { Xyz } from '../../formats/dataset.ts';
import type { Box, Tile } from '../messages.ts';

/** So few that 16-bit indices serve even if no two triangles share a vertex. A tile is under 1 MB. */
export const TILE_TRIANGLES = Math.floor(2 ** 16 / 3);

export function boxOf({ xy, z }: Points, origin: Xyz = [0, 0, 0]): Box {
  const min: Xyz = [Infinity, Infinity, Infinity];
  const max: Xyz = [-Infinity, -Infinity, -Infinity];
  for (let point = 0; point < z.length; point++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = (axis < 2 ? xy[2 * point + axis] : z[point]) - origin[axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

/** A whole-numbered place amid the points. Float32 cannot hold grid coordinates, but offsets from here fit. */
export function localOrigin(points: Points): Xyz {
  const { min, max } = boxOf(points);
  const middle = (axis: number): number => Math.round((min[axis] + max[axis]) / 2);
  return [middle(0), middle(1), middle(2)];
}

/** All heights, unless a few spikes would take most of the ramp; then all but the outer 1% at each end. */
export function colourRange(z: Float64Array, { min, max }: Box, origin: Xyz): [number, number] {
  const step = Math.ceil(z.length / 10_000);
  const sample = Float64Array.from(
    { length: Math.floor(z.length / step) },
    (_, i) => z[i * step] - origin[2],
  ).sort();
  const tail = Math.floor(sample.length / 100);
  const [low, high] = [sample[tail], sample[sample.length - 1 - tail]];
  return low < high && high - low < (max[2] - min[2]) / 2 ? [low, high] : [min[2], max[2]];
}

/** Cuts a surface into tiles. Vertices are in Hilbert order, so a run of triangles by first vertex is compact. */
export class Tiling {
  readonly count: number;
  private readonly tin: Tin;
  private readonly origin: Xyz;
  private readonly order: Uint32Array;
  /** Each vertex's index in the tile being cut, or -1. */
  private readonly slots: Int32Array;

  constructor(tin: Tin, origin: Xyz) {
    this.tin = tin;
    this.origin = origin;
    this.order = orderByFirstVertex(tin);
    this.slots = new Int32Array(tin.z.length).fill(-1);
    this.count = Math.ceil(this.order.length / TILE_TRIANGLES);
  }

  tile(index: number): Tile {
    const members = this.order.subarray(index * TILE_TRIANGLES, (index + 1) * TILE_TRIANGLES);
    const triangles = new Uint16Array(3 * members.length);
    const vertices: number[] = [];
    for (let corner = 0; corner < triangles.length; corner++) {
      const vertex = this.tin.triangles[3 * members[Math.floor(corner / 3)] + (corner % 3)];
      if (this.slots[vertex] < 0) this.slots[vertex] = vertices.push(vertex) - 1;
      triangles[corner] = this.slots[vertex];
    }
    for (const vertex of vertices) this.slots[vertex] = -1;
    return { positions: this.positions(vertices), triangles };
  }

  private positions(vertices: number[]): Float32Array {
    const { xy, z } = this.tin;
    const positions = new Float32Array(3 * vertices.length);
    vertices.forEach((vertex, slot) => {
      positions[3 * slot] = xy[2 * vertex] - this.origin[0];
      positions[3 * slot + 1] = xy[2 * vertex + 1] - this.origin[1];
      positions[3 * slot + 2] = z[vertex] - this.origin[2];
    });
    return positions;
  }
}

/** A counting sort of the triangles by their lowest-numbered vertex. */
function orderByFirstVertex({ triangles, z }: Tin): Uint32Array {
  const first = (t: number): number => Math.min(triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]);
  const order = new Uint32Array(triangles.length / 3);
  const starts = new Uint32Array(z.length + 1);
  for (let t = 0; t < order.length; t++) starts[first(t) + 1]++;
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  for (let t = 0; t < order.length; t++) order[starts[first(t)]++] = t;
  return order;
}
