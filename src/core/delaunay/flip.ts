/** Lawson's method: take any triangulation, and flip illegal edges until none is left. */
import type { Counts } from '../counts.ts';
import { addCounts, randomOrder, requireAffordable } from '../effort.ts';
import { gatherPoints } from '../geometry/hilbert.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import { IntList } from '../int-list.ts';
import { meshFromTriangles } from '../mesh/from-triangles.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { legalize } from './legalize.ts';

const MOST_FLIPS = 500e6;
/** The sizes of the two samples whose flips foretell those of the whole. */
const PILOTS = [750, 3000];

export function delaunayByFlips(xy: Float64Array, counts?: Counts): Mesh {
  const afford = (flips: number): void =>
    requireAffordable('flip', flips, MOST_FLIPS, 'flips', 'incremental');
  const count = xy.length / 2;
  // No edge comes back once it is flipped away, so the pairs of points bound the flips.
  if (count ** 2 / 2 > MOST_FLIPS) afford(foretellFlips(xy));
  const mesh = anyTriangulation(xy);
  addCounts(counts, { flips: flipAll(mesh, afford) });
  return mesh;
}

function flipAll(mesh: Mesh, afford?: (flips: number) => void): number {
  let flips = 0;
  const onFlip = (): void => {
    flips++;
  };
  for (let edge = 0; edge < mesh.size; edge++) {
    if (mesh.twins[edge] > edge) legalize(mesh, [edge], onFlip);
    afford?.(flips);
  }
  return flips;
}

function foretellFlips(xy: Float64Array): number {
  const order = randomOrder(xy.length / 2);
  const [few, more] = PILOTS.map(
    (size) => size + flipAll(anyTriangulation(gatherPoints(xy, order.subarray(0, size)))),
  );
  const exponent = Math.log(more / few) / Math.log(PILOTS[1] / PILOTS[0]);
  return more * (order.length / PILOTS[1]) ** Math.min(exponent, 2);
}

/** From west to east, joins each point to all that it sees of the lower and upper hulls so far. */
function anyTriangulation(xy: Float64Array): Mesh {
  const order = Int32Array.from({ length: xy.length / 2 }, (_, point) => point).sort((a, b) =>
    comparePoints(xy, a, b),
  );
  const corners = new IntList();
  const hulls: number[][] = [[], []];
  for (const point of order) {
    for (const hull of hulls) {
      for (; hull.length > 1; hull.pop()) {
        const [a, b] = hull === hulls[0] ? hull.slice(-2).reverse() : hull.slice(-2);
        if (orient(xy, a, b, point) <= 0) break;
        for (const corner of [a, b, point]) corners.push(corner);
      }
      hull.push(point);
    }
  }
  return meshFromTriangles(xy, corners.view());
}
