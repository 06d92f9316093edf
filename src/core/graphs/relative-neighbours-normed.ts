import { traceSegment } from '../delaunay/insert-edge.ts';
import type { Norm } from '../geometry/norm.ts';
import { orient, squaredLength } from '../geometry/predicates.ts';
import { FIXED, type Mesh, NONE } from '../mesh/mesh.ts';
import { type CanPass, lookThrough } from '../mesh/sight.ts';

/** Radians; safely under 45°. */
const NARROW = 0.7;

/**
 * The relative neighbourhood graph in any of our norms, as pairs of vertices. It need not lie within the
 * Euclidean Delaunay mesh, which here is only a map to look through.
 */
export function relativeNeighboursIn(norm: Norm, mesh: Mesh): [number, number][] {
  const { xy } = mesh;
  const pairs: [number, number][] = [];
  for (let a = 0; a < mesh.vertexCount; a++) {
    if (mesh.outgoing[a] === NONE) continue;
    const candidates = lookAround(mesh, a, (edge, right, left) => !isShaded(mesh, a, edge, right, left));
    for (const b of candidates) {
      const blocks = (point: number): boolean =>
        norm.compare(xy, a, point, a, b) < 0 && norm.compare(xy, b, point, a, b) < 0 && sees(mesh, b, point);
      if (b < a || candidates.some(blocks)) continue;
      // No two of our norms differ by more than √2, so the lune is within this of both ends.
      const reach = 1.42 * Math.sqrt(squaredLength(xy, a, b));
      const nearby = lookAround(
        mesh,
        a,
        (edge) => distanceTo(mesh, a, edge) < reach && distanceTo(mesh, b, edge) < reach,
      );
      if (!nearby.some(blocks)) pairs.push([a, b]);
    }
  }
  return pairs;
}

function lookAround(mesh: Mesh, eye: number, isWorthPassing: CanPass): number[] {
  const visible = [mesh.destination(mesh.outgoing[eye])];
  const canPass: CanPass = (edge, right, left) =>
    mesh.locks[edge] !== FIXED && isWorthPassing(edge, right, left);
  for (const spoke of mesh.spokes(eye)) lookThrough(mesh, spoke, visible, canPass);
  return visible[0] === visible.at(-1) ? visible.slice(1) : visible;
}

/**
 * Whether all that lies behind an edge, in a cone, has one of the cone's sides in its lune. Our norms are
 * the same after a quarter turn, so a nearer point within 45° is in the lune; and across an angle θ their
 * ratio to Euclidean length changes by at most e^θ.
 */
function isShaded(mesh: Mesh, eye: number, edge: number, right: number, left: number): boolean {
  const { xy } = mesh;
  const [toRight, toLeft] = [squaredLength(xy, eye, right), squaredLength(xy, eye, left)];
  const along = (axis: number): number =>
    (xy[2 * right + axis] - xy[2 * eye + axis]) * (xy[2 * left + axis] - xy[2 * eye + axis]);
  const angle = Math.atan2(orient(xy, right, left, eye), along(0) + along(1));
  return (
    angle < NARROW &&
    distanceTo(mesh, eye, edge) > Math.exp(angle + 1e-6) * Math.sqrt(Math.min(toRight, toLeft))
  );
}

/** Never more than the true Euclidean distance from a vertex to an edge. */
function distanceTo(mesh: Mesh, vertex: number, edge: number): number {
  const { xy } = mesh;
  const [a, b] = [mesh.origins[edge], mesh.destination(edge)];
  const [toA, toB, length] = [
    squaredLength(xy, vertex, a),
    squaredLength(xy, vertex, b),
    squaredLength(xy, a, b),
  ];
  const rounding = 1e-14 * (toA + toB);
  if (Math.abs(toA - toB) > length + rounding) return Math.sqrt(Math.min(toA, toB)) * (1 - 1e-14);
  return (Math.abs(orient(xy, a, b, vertex)) - rounding) / Math.sqrt(length);
}

function sees(mesh: Mesh, from: number, to: number): boolean {
  const crossed: number[] = [];
  for (let reached = from; reached !== to;) reached = traceSegment(mesh, reached, to, crossed);
  return crossed.every((edge) => mesh.locks[edge] !== FIXED);
}
