import type { Extent } from '../geometry/extent.ts';
import { between } from '../geometry/interpolate.ts';
import { inCircle } from '../geometry/predicates.ts';
import { type Mesh, NONE } from '../mesh/mesh.ts';

/**
 * The part of a box that is nearest to a vertex of a Delaunay mesh: x and y by turns, counter-clockwise and back to
 * the first corner. Empty if the cell misses the box. Cutting the box by bisectors needs no circumcentre, which for a
 * sliver on the hull is far off and inexact.
 */
export function voronoiCell(mesh: Mesh, vertex: number, { minX, minY, maxX, maxY }: Extent): Float64Array {
  const { xy } = mesh;
  const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
  // Measured from the vertex, so that large coordinates cost no digits.
  let cell = [minX - x, minY - y, maxX - x, minY - y, maxX - x, maxY - y, minX - x, maxY - y];
  for (const other of cellNeighbours(mesh, vertex))
    cell = nearerPart(cell, xy[2 * other] - x, xy[2 * other + 1] - y);

  const ring: number[] = [];
  for (let i = 0; i < cell.length; i += 2) {
    const cornerX = Math.min(Math.max(cell[i] + x, minX), maxX);
    const cornerY = Math.min(Math.max(cell[i + 1] + y, minY), maxY);
    if (cornerX !== ring.at(-2) || cornerY !== ring.at(-1)) ring.push(cornerX, cornerY);
  }
  if (ring[0] !== ring.at(-2) || ring[1] !== ring.at(-1)) ring.push(ring[0], ring[1]);
  return Float64Array.from(ring.length < 8 ? [] : ring);
}

/** Those whose cells share more than a corner with this one. The diagonal of four points on a circle gives no side. */
function cellNeighbours(mesh: Mesh, vertex: number): number[] {
  const neighbours: number[] = [];
  for (const spoke of mesh.spokes(vertex)) {
    const twin = mesh.twins[spoke];
    const other = mesh.destination(spoke);
    if (twin === NONE || inCircle(mesh.xy, vertex, other, mesh.apex(spoke), mesh.apex(twin)) !== 0)
      neighbours.push(other);
    if (mesh.turnLeft(spoke) === NONE) neighbours.push(mesh.apex(spoke));
  }
  return neighbours;
}

/** What of a convex polygon is no farther from the origin than from (x, y). */
function nearerPart(polygon: number[], x: number, y: number): number[] {
  const excess = (i: number): number => (polygon[i] - x / 2) * x + (polygon[i + 1] - y / 2) * y;
  const part: number[] = [];
  for (let from = 0; from < polygon.length; from += 2) {
    const to = (from + 2) % polygon.length;
    if (excess(from) <= 0) part.push(polygon[from], polygon[from + 1]);
    if (Math.sign(excess(from)) * Math.sign(excess(to)) >= 0) continue;
    const [kept, lost] = excess(from) < 0 ? [from, to] : [to, from];
    const share = excess(kept) / (excess(kept) - excess(lost));
    for (const axis of [0, 1]) part.push(between(polygon[kept + axis], polygon[lost + axis], share));
  }
  return part;
}
