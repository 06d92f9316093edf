import { orient } from '../geometry/predicates.ts';
import type { Findings } from './findings.ts';
import { after, connect, NOTHING, type Tiling } from './tiling.ts';

/** Requires every triangle to be counter-clockwise, and no two of them on the same side of an edge. */
export function checkTriangles(xy: Float64Array, corners: Uint32Array, findings: Findings): Tiling {
  for (let first = 0; first < corners.length; first += 3) {
    const turn = orient(xy, corners[first], corners[first + 1], corners[first + 2]);
    if (turn > 0) continue;
    const places = Array.from(corners.subarray(first, first + 3), (corner) => findings.place(corner)).join(
      ', ',
    );
    findings.fail(corners[first], `The triangle ${places} is ${turn === 0 ? 'flat' : 'clockwise'}.`);
  }
  return connect(xy, corners, (edge) => {
    const segment = findings.segment(corners[edge], corners[after(edge)]);
    findings.fail(corners[edge], `Triangles overlap at the edge ${segment}.`);
  });
}

export function openEdges({ across }: Tiling): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < across.length; edge++) if (across[edge] === NOTHING) edges.push(edge);
  return edges;
}

/**
 * A vertex where the open edges fail to be one convex loop, or NOTHING. Counter-clockwise triangles cover a
 * place as often as their open edges wind round it, so such a loop proves that they tile their convex hull.
 */
export function findOutlineFault(tiling: Tiling): number {
  const { xy, corners } = tiling;
  const onward = new Map<number, number>();
  for (const edge of openEdges(tiling)) {
    if (onward.has(corners[edge])) return corners[edge];
    onward.set(corners[edge], corners[after(edge)]);
  }
  const rises = (a: number, b: number): boolean =>
    (xy[2 * b + 1] - xy[2 * a + 1] || xy[2 * b] - xy[2 * a]) > 0;
  const bottoms: number[] = [];
  for (const [a, b] of onward) {
    const c = onward.get(b)!;
    const turn = orient(xy, a, b, c);
    if (turn < 0 || (turn === 0 && rises(a, b) !== rises(b, c))) return b;
    if (!rises(a, b) && rises(b, c)) bottoms.push(b);
  }
  return bottoms[1] ?? NOTHING;
}

/** A point that is a corner of no triangle, or NOTHING. */
export function findUnusedPoint({ xy, corners }: Tiling): number {
  const isUsed = new Uint8Array(xy.length / 2);
  for (let edge = 0; edge < corners.length; edge++) isUsed[corners[edge]] = 1;
  return isUsed.indexOf(0);
}

export function checkDistinct(xy: Float64Array, findings: Findings): void {
  const compare = (a: number, b: number): number => xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];
  const sorted = Array.from({ length: xy.length / 2 }, (_, point) => point).sort(compare);
  for (let i = 1; i < sorted.length; i++) {
    if (compare(sorted[i - 1], sorted[i]) === 0)
      findings.fail(sorted[i], `Two vertices are at ${findings.place(sorted[i])}.`);
  }
}
