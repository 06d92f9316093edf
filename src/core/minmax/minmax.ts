import type { Counts } from '../counts.ts';
import { insertEdge } from '../delaunay/insert-edge.ts';
import { EUCLIDEAN } from '../geometry/norm.ts';
import { relativeNeighboursIn } from '../graphs/relative-neighbours-normed.ts';
import { joinsRelativeNeighbours } from '../graphs/relative-neighbours.ts';
import { CHOSEN, FREE, type Mesh, NONE } from '../mesh/mesh.ts';
import { ranges, runJobs } from '../parallel/crew.ts';
import { type Chord, Face } from './face.ts';
import { fitWithin } from './fit.ts';
import { bottleneckByHybrid } from './hybrid.ts';

/** Finds the longest diagonal of a face's best triangulation, given that of its present one. */
export type FindBottleneck = (face: Face, bound: Chord) => Chord;

/** Enough jobs that the one with a lake in it does not keep the others waiting. */
const MOST_JOBS = 16;

/**
 * Turns a constrained Delaunay mesh into the minmax-length one. By the Subgraph Theorem of Edelsbrunner and
 * Tan the relative neighbourhood graph can be kept, and that leaves faces to be solved one at a time.
 */
export function minmax(mesh: Mesh, findBottleneck: FindBottleneck, norm = EUCLIDEAN, counts?: Counts): void {
  lockSkeleton(mesh, norm);
  const face = new Face(mesh, norm);
  // Only numbers can be sent to other threads, so only the usual choices are shared out.
  if (findBottleneck === bottleneckByHybrid && norm === EUCLIDEAN && !counts) {
    for (const putOff of runJobs(solveRange, mesh, ranges(mesh.vertexCount, MOST_JOBS))) {
      for (let i = 0; i < putOff.length; i += 3) {
        face.load(putOff[i]);
        fitWithin(mesh, face, [putOff[i + 1], putOff[i + 2]]);
      }
    }
    return;
  }
  face.forEach(() => {
    const limit = betterLimit(face, findBottleneck);
    if (limit) fitWithin(mesh, face, limit);
    if (!counts) return;
    counts.faces = (counts.faces ?? 0) + 1;
    counts['pairs of corners'] = (counts['pairs of corners'] ?? 0) + (face.size * (face.size - 1)) / 2;
  });
}

/**
 * Solves the faces whose lowest vertex is in a range. One that reaches into a later range is measured but not
 * changed, since that range's job may be passing through it. Returns the first side and the limit of each such.
 */
export function solveRange(mesh: Mesh, [low, high]: number[]): Int32Array {
  const face = new Face(mesh);
  const putOff: number[] = [];
  const solve = (): void => {
    const limit = betterLimit(face, bottleneckByHybrid);
    if (!limit) return;
    if (face.highestVertex < high) fitWithin(mesh, face, limit);
    else putOff.push(face.firstSide, ...limit);
  };
  face.forEach(solve, low, high);
  return Int32Array.from(putOff);
}

/** The least that the face's longest diagonal can be, or null if it is no longer than that already. */
function betterLimit(face: Face, findBottleneck: FindBottleneck): Chord | null {
  if (face.size === 3) return null;
  const present = face.longestDiagonal();
  const bottleneck = findBottleneck(face, present);
  return bottleneck !== present && face.compareLengths(bottleneck, present) < 0 ? bottleneck : null;
}

/** Locks the hull and the relative neighbourhood graph of a constrained Delaunay mesh. */
export function lockSkeleton(mesh: Mesh, norm = EUCLIDEAN): void {
  if (norm === EUCLIDEAN) {
    runJobs(lockRange, mesh, ranges(mesh.size, MOST_JOBS));
    return;
  }
  for (const [a, b] of relativeNeighboursIn(norm, mesh)) insertEdge(mesh, a, b, CHOSEN);
  for (let edge = 0; edge < mesh.size; edge++) if (mesh.twins[edge] === NONE) mesh.locks[edge] ||= CHOSEN;
}

/** For a range of half-edges. Other jobs read a lock only to see if it is FIXED, which this never changes. */
export function lockRange(mesh: Mesh, [low, high]: number[]): Int32Array {
  const { twins, locks } = mesh;
  for (let edge = low; edge < high; edge++) {
    if (twins[edge] > edge || locks[edge] !== FREE) continue;
    if (twins[edge] === NONE || joinsRelativeNeighbours(mesh, edge)) mesh.lock(edge, CHOSEN);
  }
  return new Int32Array();
}
