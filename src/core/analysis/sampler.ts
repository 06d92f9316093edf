import Flatbush from 'flatbush';
import { between, fractionAlong, heightIn } from '../geometry/interpolate.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import { NONE } from '../mesh/mesh.ts';
import type { Tin } from '../surface/tin.ts';

const indexes = new WeakMap<Tin, Flatbush>();

/** The boxes of a surface's triangles, indexed once. Unlike a walk, this minds no holes or bays. */
export function indexOf(tin: Tin): Flatbush {
  const known = indexes.get(tin);
  if (known) return known;
  const { xy, triangles } = tin;
  const index = new Flatbush(triangles.length / 3, 8);
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [2 * triangles[first], 2 * triangles[first + 1], 2 * triangles[first + 2]];
    index.add(
      Math.min(xy[a], xy[b], xy[c]),
      Math.min(xy[a + 1], xy[b + 1], xy[c + 1]),
      Math.max(xy[a], xy[b], xy[c]),
      Math.max(xy[a + 1], xy[b + 1], xy[c + 1]),
    );
  }
  index.finish();
  indexes.set(tin, index);
  return index;
}

// The predicates take indices, so a triangle is copied here as points 0 to 2, with the position as point 3.
const PROBE = 3;
const places = new Float64Array(8);
const heights = new Float64Array(3);

function load({ xy, z, triangles }: Tin, triangle: number, x: number, y: number): void {
  for (let corner = 0; corner < 3; corner++) {
    const vertex = triangles[3 * triangle + corner];
    places[2 * corner] = xy[2 * vertex];
    places[2 * corner + 1] = xy[2 * vertex + 1];
    heights[corner] = z[vertex];
  }
  places[2 * PROBE] = x;
  places[2 * PROBE + 1] = y;
}

const sideOf = (corner: number): number => orient(places, corner, (corner + 1) % 3, PROBE);

function holds(tin: Tin, triangle: number, x: number, y: number): boolean {
  load(tin, triangle, x, y);
  return sideOf(0) >= 0 && sideOf(1) >= 0 && sideOf(2) >= 0 && orient(places, 0, 1, 2) > 0;
}

/** A triangle that holds the position, on its border perhaps, or NONE. The test is exact. `likely` is tried first. */
export function triangleAt(tin: Tin, x: number, y: number, likely = NONE): number {
  if (likely !== NONE && holds(tin, likely, x, y)) return likely;
  for (const triangle of indexOf(tin).search(x, y, x, y)) if (holds(tin, triangle, x, y)) return triangle;
  return NONE;
}

/** NaN off the surface. A vertex gives its own height, and an edge the same height from either side. */
export function heightAt(tin: Tin, x: number, y: number, triangle = triangleAt(tin, x, y)): number {
  if (triangle === NONE) return NaN;
  load(tin, triangle, x, y);
  for (let corner = 0; corner < 3; corner++) {
    if (sideOf(corner) !== 0) continue;
    const other = (corner + 1) % 3;
    const [from, to] = comparePoints(places, corner, other) < 0 ? [corner, other] : [other, corner];
    return between(heights[from], heights[to], fractionAlong(places, from, to, PROBE));
  }
  return heightIn(places, heights, 0, 1, 2, PROBE);
}
