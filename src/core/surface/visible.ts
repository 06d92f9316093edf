import { gatherPoints } from '../geometry/hilbert.ts';
import { type Mesh, NONE, triangleOf } from '../mesh/mesh.ts';
import type { Mask } from './rim.ts';
import type { Points, Tin } from './tin.ts';

/** A surface, and for each of its vertices the point that it was before the unused ones were left out. */
export interface TracedTin extends Tin {
  kept: Int32Array;
  /** As `findTwins` would give them, where they were at hand. */
  twins?: Int32Array;
}

/** What shows of a mesh, which is used up. A breakline that passes out of sight becomes several. */
export function visiblePart(mesh: Mesh, z: Float64Array, hidden: Mask, chains: number[][]): TracedTin {
  const isWhole = !hidden.includes(1);
  const shows = (from: number, to: number): boolean => {
    const edge = mesh.outgoing[from] === NONE || mesh.outgoing[to] === NONE ? NONE : mesh.findEdge(from, to);
    return edge !== NONE && !hidden[triangleOf(edge)];
  };
  const runs = chains.flatMap((chain) => runsOf(chain, (a, b) => shows(a, b) || shows(b, a)));
  const points = { xy: mesh.xy, z: z.subarray(0, mesh.vertexCount) };
  const tin = withoutUnused(points, isWhole ? mesh.triangles : shownTriangles(mesh, hidden), runs);
  return isWhole ? { ...tin, twins: mesh.twins.subarray(0, mesh.size) } : tin;
}

function shownTriangles({ origins, size }: Mesh, hidden: Mask): Uint32Array {
  const triangles = new Uint32Array(size);
  let filled = 0;
  for (let edge = 0; edge < size; edge++) if (!hidden[triangleOf(edge)]) triangles[filled++] = origins[edge];
  return triangles.subarray(0, filled);
}

/** The stretches of a chain whose every step passes a test. */
export function runsOf(chain: number[], isEdge: (a: number, b: number) => boolean): number[][] {
  const runs = [chain.slice(0, 1)];
  for (let i = 1; i < chain.length; i++) {
    if (!isEdge(chain[i - 1], chain[i])) runs.push([]);
    runs[runs.length - 1].push(chain[i]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Renumbers `triangles` in place. The vertices keep their order. */
export function withoutUnused(points: Points, triangles: Uint32Array, chains: number[][]): TracedTin {
  const numbers = new Int32Array(points.z.length).fill(NONE);
  for (let i = 0; i < triangles.length; i++) numbers[triangles[i]] = 0;
  const used = new Int32Array(numbers.length);
  let count = 0;
  for (let point = 0; point < numbers.length; point++) {
    if (numbers[point] === NONE) continue;
    if (Number.isNaN(points.z[point])) throw new Error('A visible vertex has no height.');
    numbers[point] = count;
    used[count++] = point;
  }
  const kept = used.subarray(0, count);
  const breaklines = chains.map((chain) => Uint32Array.from(chain, (vertex) => numbers[vertex]));
  if (count === numbers.length)
    return { xy: points.xy.subarray(0, 2 * count), z: points.z, triangles, breaklines, kept };

  for (let i = 0; i < triangles.length; i++) triangles[i] = numbers[triangles[i]];
  const z = new Float64Array(count);
  for (let i = 0; i < count; i++) z[i] = points.z[kept[i]];
  return { xy: gatherPoints(points.xy, kept), z, triangles, breaklines, kept };
}
