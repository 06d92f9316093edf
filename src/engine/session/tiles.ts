import { TRIANGLE_MEASURES, type TriangleMeasure } from '../../core/analysis/triangles.ts';
import { hilbertOrder } from '../../core/geometry/hilbert.ts';
import { orient } from '../../core/geometry/predicates.ts';
import type { Tin } from '../../core/surface/tin.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { TILE_TRIANGLES, type Box, type Tile, type TileNode, type TileTree } from './drawing.ts';
import { emptyBox, include } from './extents.ts';

const BRANCHES = 4;
/** A mesh of no more leaves than this needs no stand-ins. */
const FEW_LEAVES = 30;
const MOST_ROOTS = 8;
/** Bounds the grid of a long, thin patch. */
const MOST_CELLS_ACROSS = 1024;

/** A run of leaves, and its area in plan. */
interface Span {
  first: number;
  end: number;
  area: number;
}

/** Three vertices of the mesh for each triangle to draw, and the triangle that it comes from. */
interface Patch {
  corners: number[];
  sources: number[];
}

export interface TilingOptions {
  origin: Xyz;
  zScale: number;
  /** The vertices are in Hilbert order already, as those of every mesh that we build are. */
  isOrdered: boolean;
  leafSize?: number;
}

/**
 * Cuts a surface into a tree of tiles. A run of triangles along the Hilbert curve is compact, so each leaf is
 * one run, and each parent a run of four children, simplified when it is asked for by merging the vertices in
 * each cell of a grid (Rossignac and Borrel). Vertices that it shares with the rest of the mesh stay, so tiles
 * of any levels meet without cracks.
 */
export class Tiling {
  readonly tree: TileTree = { nodes: [], roots: [] };
  private readonly tin: Tin;
  private readonly options: TilingOptions;
  private readonly leafSize: number;
  private readonly order: Uint32Array;
  private readonly spans: Span[] = [];
  /** By vertex: the first and the last leaf that use it. */
  private readonly firstLeaf: Uint16Array;
  private readonly lastLeaf: Uint16Array;

  constructor(tin: Tin, options: TilingOptions) {
    this.tin = tin;
    this.options = options;
    this.leafSize = options.leafSize ?? TILE_TRIANGLES;
    this.order = orderAlongCurve(tin, options.isOrdered);
    this.firstLeaf = new Uint16Array(tin.z.length).fill(0xffff);
    this.lastLeaf = new Uint16Array(tin.z.length);

    let level = Array.from({ length: Math.ceil(this.order.length / this.leafSize) }, (_, i) =>
      this.addLeaf(i),
    );
    const mostRoots = level.length <= FEW_LEAVES ? FEW_LEAVES : MOST_ROOTS;
    while (level.length > mostRoots) {
      const below = level;
      level = Array.from({ length: Math.ceil(below.length / BRANCHES) }, (_, i) =>
        this.addParent(below.slice(BRANCHES * i, BRANCHES * (i + 1))),
      );
    }
    this.tree.roots = level;
  }

  tile(index: number): Tile {
    const { xy, z } = this.tin;
    const { origin, zScale } = this.options;
    const { corners, sources } = this.patch(index);
    const slots = new Map<number, number>();
    const triangles = Uint16Array.from(corners, (vertex) => {
      if (!slots.has(vertex)) slots.set(vertex, slots.size);
      return slots.get(vertex)!;
    });
    const positions = new Float32Array(3 * slots.size);
    for (const [vertex, slot] of slots) {
      positions[3 * slot] = xy[2 * vertex] - origin[0];
      positions[3 * slot + 1] = xy[2 * vertex + 1] - origin[1];
      positions[3 * slot + 2] = z[vertex] - origin[2];
    }
    const measure = (name: TriangleMeasure): Float32Array =>
      Float32Array.from(sources, (triangle) => TRIANGLE_MEASURES[name](this.tin, triangle, zScale));
    return {
      positions,
      triangles,
      sources: Uint32Array.from(sources),
      measures: {
        slope: measure('slope'),
        minAngle: measure('minAngle'),
        longestEdge: measure('longestEdge'),
      },
    };
  }

  sourcesOf(index: number): number[] {
    return this.patch(index).sources;
  }

  private addLeaf(leaf: number): number {
    const { xy, triangles } = this.tin;
    const span = { first: leaf, end: leaf + 1, area: 0 };
    const box = emptyBox();
    for (const triangle of this.membersOf(span)) {
      const first = 3 * triangle;
      span.area += orient(xy, triangles[first], triangles[first + 1], triangles[first + 2]) / 2;
      for (let corner = first; corner < first + 3; corner++) {
        const vertex = triangles[corner];
        if (this.firstLeaf[vertex] > leaf) this.firstLeaf[vertex] = leaf;
        else if (this.lastLeaf[vertex] === leaf) continue;
        this.lastLeaf[vertex] = leaf;
        include(box, this.tin, vertex, this.options.origin);
      }
    }
    return this.add({ box, children: [], grain: 0 }, span);
  }

  private addParent(children: number[]): number {
    const boxes = children.map((child) => this.tree.nodes[child].box);
    const bound = (side: keyof Box, pick: (...values: number[]) => number): Xyz =>
      [0, 1, 2].map((axis) => pick(...boxes.map((box) => box[side][axis]))) as Xyz;
    const box = { min: bound('min', Math.min), max: bound('max', Math.max) };
    const spans = children.map((child) => this.spans[child]);
    const area = spans.reduce((sum, span) => sum + span.area, 0);
    const side = Math.max(box.max[0] - box.min[0], box.max[1] - box.min[1]);
    // A mesh has two triangles for each vertex, so this many cells give a tile of about a leaf's size.
    const grain = Math.max(Math.sqrt((2 * area) / this.leafSize), side / MOST_CELLS_ACROSS);
    return this.add({ box, children, grain }, { first: spans[0].first, end: spans.at(-1)!.end, area });
  }

  private add(node: TileNode, span: Span): number {
    this.spans.push(span);
    return this.tree.nodes.push(node) - 1;
  }

  private membersOf({ first, end }: Span): Uint32Array {
    return this.order.subarray(first * this.leafSize, end * this.leafSize);
  }

  private patch(index: number): Patch {
    const { grain } = this.tree.nodes[index];
    if (grain === 0) return this.gather(index, (vertex) => vertex)!;
    let patch = this.gather(index, this.merging(index, grain, true));
    // Where long triangles make nearly every vertex a shared one, size counts for more than cracks.
    for (let cell = grain; !patch; cell *= 2) patch = this.gather(index, this.merging(index, cell, false));
    return patch;
  }

  /** Takes each vertex to the first that was met in its cell. */
  private merging(index: number, cell: number, keepsShared: boolean): (vertex: number) => number {
    const { firstLeaf, lastLeaf } = this;
    const { xy } = this.tin;
    const { first, end } = this.spans[index];
    const { min, max } = this.tree.nodes[index].box;
    const [west, south] = [0, 1].map((axis) => min[axis] + this.options.origin[axis] - cell / 2);
    const [across, down] = [0, 1].map((axis) => Math.ceil((max[axis] - min[axis]) / cell) + 2);
    const keepers = new Int32Array(across * down).fill(-1);
    return (vertex) => {
      if (keepsShared && (firstLeaf[vertex] < first || lastLeaf[vertex] >= end)) return vertex;
      const at =
        (((xy[2 * vertex + 1] - south) / cell) | 0) * across + (((xy[2 * vertex] - west) / cell) | 0);
      return keepers[at] < 0 ? (keepers[at] = vertex) : keepers[at];
    };
  }

  /** The triangles that still have three corners. Null if they are too many for a tile. */
  private gather(index: number, keeperOf: (vertex: number) => number): Patch | null {
    const { triangles } = this.tin;
    const members = this.membersOf(this.spans[index]);
    const patch: Patch = { corners: [], sources: [] };
    for (let i = 0; i < members.length; i++) {
      const a = keeperOf(triangles[3 * members[i]]);
      const b = keeperOf(triangles[3 * members[i] + 1]);
      const c = keeperOf(triangles[3 * members[i] + 2]);
      if (a === b || b === c || c === a) continue;
      patch.corners.push(a, b, c);
      if (patch.sources.push(members[i]) > 3 * this.leafSize) return null;
    }
    return patch.corners.length <= 2 ** 16 || new Set(patch.corners).size <= 2 ** 16 ? patch : null;
  }
}

/** A counting sort of the triangles, by the corner that comes first along the curve. */
function orderAlongCurve({ xy, z, triangles }: Tin, isOrdered: boolean): Uint32Array {
  const ranks = isOrdered ? null : new Uint32Array(z.length);
  if (ranks) hilbertOrder(xy).forEach((vertex, rank) => (ranks[vertex] = rank));
  const rankAt = (corner: number): number => (ranks ? ranks[triangles[corner]] : triangles[corner]);
  const first = (t: number): number => Math.min(rankAt(3 * t), rankAt(3 * t + 1), rankAt(3 * t + 2));
  const order = new Uint32Array(triangles.length / 3);
  const starts = new Uint32Array(z.length + 1);
  for (let t = 0; t < order.length; t++) starts[first(t) + 1]++;
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  for (let t = 0; t < order.length; t++) order[starts[first(t)]++] = t;
  return order;
}
