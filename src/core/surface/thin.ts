import { insertEdge, traceSegment } from '../delaunay/insert-edge.ts';
import { delaunayOfSome, insertAll } from '../delaunay/walk.ts';
import { InputError } from '../errors.ts';
import type { Feedback } from '../feedback.ts';
import { orient } from '../geometry/predicates.ts';
import { FIXED, type Mesh, NONE, triangleOf } from '../mesh/mesh.ts';
import { Misfits } from './misfits.ts';
import { isOnRim, type Mask, type Rim, rimOf } from './rim.ts';

/** Errors below this are the rounding of the interpolation, and never worth a point. */
const ROUNDING = 1e-9;

export interface ThinningGoal {
  tolerance?: number;
  maxPoints?: number;
}

export interface Thinned {
  /** The method's own triangulation of the points that stay. */
  mesh: Mesh;
  rim: Rim;
  /** How many points of the visible surface were left out, and how far the worst is from what remains. */
  dropped: number;
  maxError: number;
}

/**
 * Starts from the outline and the breaklines, and adds the worst-fitting point until the goal is met
 * (Garland and Heckbert, "Fast Polygonal Approximation of Terrains and Height Fields"). That is done under
 * Delaunay. Another method joins the same points differently, so its own mesh is then measured and mended.
 */
export function thin(
  full: Mesh,
  z: Float64Array,
  hidden: Mask,
  goal: ThinningGoal,
  finish: ((mesh: Mesh) => void) | undefined,
  feedback: Feedback,
): Thinned {
  const { mesh, rim, essential, optional } = skeletonOf(full, hidden);
  const tolerance = Math.max(goal.tolerance ?? 0, ROUNDING);
  let allowance = (goal.maxPoints ?? Infinity) - essential;
  if (allowance < 0) {
    throw new InputError(
      `The outline and breaklines alone take ${essential} points, so --max-points must be at least that.`,
    );
  }
  const misfits = new Misfits(mesh, z, optional);
  for (; allowance > 0 && misfits.insertWorst(tolerance); allowance--) {
    if (mesh.triangleCount % 8192 < 2) feedback.progress('Thinning');
  }

  for (;;) {
    const finished = finish ? mesh.clone() : mesh;
    finish?.(finished);
    const left = optional.filter((point) => mesh.outgoing[point] === NONE);
    const worst = new Misfits(finished, z, left).worstOfEachTriangle();
    const offenders = worst.filter(({ error }) => error > tolerance).slice(0, allowance);
    if (offenders.length === 0) {
      return {
        mesh: finished,
        rim: splitRim(finished, rim),
        dropped: left.length,
        maxError: worst[0]?.error ?? 0,
      };
    }
    allowance -= offenders.length;
    insertAll(mesh, Int32Array.from(offenders, (offender) => offender.point).sort());
    feedback.progress('Thinning');
  }
}

/** The mesh of what must stay: the visible lines, and the corners of the outline. */
function skeletonOf(
  full: Mesh,
  hidden: Mask,
): { mesh: Mesh; rim: Rim; essential: number; optional: Int32Array } {
  const OPTIONAL = 1;
  const ESSENTIAL = 2;
  const status = new Uint8Array(full.vertexCount);
  const lines: Rim = [];
  for (let edge = 0; edge < full.size; edge++) {
    if (hidden[triangleOf(edge)]) continue;
    status[full.origins[edge]] ||= OPTIONAL;
    if (full.locks[edge] === FIXED && (full.twins[edge] < edge || isOnRim(full, hidden, edge))) {
      lines.push([full.origins[edge], full.destination(edge)]);
    }
  }
  const outline = rimOf(full, hidden);
  const onward = new Map<number, number>();
  for (const [from, to] of outline) {
    if (onward.has(from)) status[from] = ESSENTIAL;
    onward.set(from, to);
  }
  for (const [from, to] of outline)
    if (orient(full.xy, from, to, onward.get(to)!) !== 0) status[to] = ESSENTIAL;
  for (const [from, to] of lines) status[from] = status[to] = ESSENTIAL;
  const nextCorner = (vertex: number): number => {
    let corner = vertex;
    while (status[corner] !== ESSENTIAL) corner = onward.get(corner)!;
    return corner;
  };
  const rim: Rim = outline
    .filter(([from]) => status[from] === ESSENTIAL)
    .map(([from, to]) => [from, nextCorner(to)]);

  const vertices = Int32Array.from(status.keys());
  const essential = vertices.filter((vertex) => status[vertex] === ESSENTIAL);
  const mesh = delaunayOfSome(full.xy.subarray(0, 2 * full.vertexCount), essential);
  for (const [from, to] of [...lines, ...rim]) insertEdge(mesh, from, to, FIXED);
  return {
    mesh,
    rim,
    essential: essential.length,
    optional: vertices.filter((vertex) => status[vertex] === OPTIONAL),
  };
}

/** The rim again, now that points have come back along its straight runs. */
function splitRim(mesh: Mesh, rim: Rim): Rim {
  const split: Rim = [];
  for (const [from, to] of rim) {
    for (let reached = from; reached !== to; reached = split[split.length - 1][1]) {
      split.push([reached, traceSegment(mesh, reached, to, [])]);
    }
  }
  return split;
}
