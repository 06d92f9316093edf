import { legalize } from '../delaunay/legalize.ts';
import { isShorter } from '../geometry/ties.ts';
import { IntList } from '../int-list.ts';
import { FREE, type Mesh, NONE } from '../mesh/mesh.ts';
import { EarQueue } from './ear-queue.ts';
import { Ear } from './ear.ts';
import { Territory } from './territory.ts';

/** A vertex with more spokes than this is costly to examine. */
export const USUAL_DEGREE = 32;

/**
 * Cuts the ears of a range of vertices and its guests, shortest first, as if there were no others. An ear is
 * put off if it reaches outside the range, or comes out of order, or touches a frozen vertex; its footprint is
 * then frozen. So each vertex is changed in order of length, and never past an ear of its own.
 *
 * Returns a record for each ear: a count, then the footprint of one that was cut, or the tip of one put off.
 * Only triangles whose corners are all in the range are changed, so ranges can share a mesh between threads.
 */
export function cutEarsInRange(mesh: Mesh, job: number[]): Int32Array {
  const territory = new Territory(job);
  const queue = new EarQueue(mesh, territory);
  const ear = new Ear(mesh);
  const { footprint } = ear;
  const isFrozen = new Uint8Array(territory.size);
  const records = new IntList();
  const freeze = (vertex: number): void => {
    const place = territory.placeOf(vertex);
    if (place !== NONE) isFrozen[place] = 1;
  };
  const examine = (vertex: number): void => {
    if (queue.examine(vertex) > USUAL_DEGREE) freeze(vertex);
  };
  const isFree = (): boolean => {
    for (let i = 0; i < ear.size; i++) {
      const place = territory.placeOf(footprint[i]);
      if (place === NONE || isFrozen[place]) return false;
    }
    return true;
  };

  territory.forEach((vertex) => {
    if (mesh.outgoing[vertex] !== NONE) examine(vertex);
  });
  for (let lastP = 0, lastQ = 0; queue.pop();) {
    const { tip, p, q } = queue;
    ear.trace(tip, p, q);
    if (!isFree() || isShorter(mesh.xy, p, q, lastP, lastQ)) {
      for (let i = 0; i < ear.size; i++) freeze(footprint[i]);
      records.push(1);
      records.push(tip);
      continue;
    }
    ear.cut();
    lastP = p;
    lastQ = q;
    records.push(ear.size);
    for (let i = 0; i < ear.size; i++) {
      records.push(footprint[i]);
      examine(footprint[i]);
    }
  }
  return records.items.slice(0, records.length);
}

/** The cuts that were made in ranges, ahead of their turn, and the means to take them back. */
export class HeadStart {
  /** The tips of the ears that were put off. */
  readonly putOff: number[] = [];
  cuts = 0;
  undone = 0;

  private readonly mesh: Mesh;
  /** All ranges' records. A cut is named by the place of its count. */
  private readonly records: Int32Array;
  /** The last standing cut that touched each vertex, and beside each vertex in `records`, the one before. */
  private readonly latest: Int32Array;
  private readonly earlier: Int32Array;

  constructor(mesh: Mesh, ranges: Int32Array[]) {
    this.mesh = mesh;
    const records = (this.records = new Int32Array(ranges.reduce((sum, range) => sum + range.length, 0)));
    const latest = (this.latest = new Int32Array(mesh.vertexCount).fill(NONE));
    const earlier = (this.earlier = new Int32Array(records.length));
    let filled = 0;
    for (const range of ranges) {
      records.set(range, filled);
      filled += range.length;
    }
    for (let cut = 0; cut < records.length; cut += records[cut] + 1) {
      if (records[cut] === 1) {
        this.putOff.push(records[cut + 1]);
        continue;
      }
      this.cuts++;
      for (let i = cut + 1; i <= cut + records[cut]; i++) {
        earlier[i] = latest[records[i]];
        latest[records[i]] = cut;
      }
    }
  }

  /** Whether a cut longer than pq has touched the vertex. */
  isAhead(vertex: number, p: number, q: number): boolean {
    const cut = this.latest[vertex];
    return cut !== NONE && isShorter(this.mesh.xy, p, q, this.records[cut + 2], this.records[cut + 3]);
  }

  /** Takes back the vertex's last cut, after all later ones that build on it. */
  undoAt(vertex: number, onChange: (vertex: number) => void): void {
    const { mesh, records, latest, earlier } = this;
    const stack = [latest[vertex]];
    while (stack.length > 0) {
      const cut = stack[stack.length - 1];
      const end = cut + 1 + records[cut];
      let i = cut + 1;
      while (i < end && latest[records[i]] === cut) i++;
      if (i < end) {
        stack.push(latest[records[i]]);
        continue;
      }
      // The locks alone decide a constrained Delaunay mesh, so this brings back the triangles that were there.
      const edge = mesh.findEdge(records[cut + 2], records[cut + 3]);
      mesh.lock(edge, FREE);
      legalize(mesh, [edge]);
      for (i = cut + 1; i < end; i++) {
        latest[records[i]] = earlier[i];
        onChange(records[i]);
      }
      stack.pop();
      this.undone++;
    }
  }
}
