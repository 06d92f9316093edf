import type { Counts } from './counts.ts';
import { delaunayByFlips } from './delaunay/flip.ts';
import { delaunayByIncrement } from './delaunay/incremental.ts';
import { delaunayBySweep } from './delaunay/sweep.ts';
import { delaunayByWalk } from './delaunay/walk.ts';
import { UsageError } from './errors.ts';
import { EUCLIDEAN, type Norm, normNamed } from './geometry/norm.ts';
import { greedyByEnumeration } from './greedy/dickerson/enumerate.ts';
import { greedyByHalfDisks } from './greedy/dickerson/half-disk.ts';
import { greedyByEars } from './greedy/ears.ts';
import { greedyByPhases } from './greedy/phases/phases.ts';
import { greedyByWedges } from './greedy/wedges/wedges.ts';
import type { Mesh } from './mesh/mesh.ts';
import { type Method, METHODS } from './methods.ts';
import { bottleneckByCubic } from './minmax/cubic.ts';
import { bottleneckByHybrid } from './minmax/hybrid.ts';
import { type FindBottleneck, minmax } from './minmax/minmax.ts';
import { bottleneckByQuadratic } from './minmax/quadratic.ts';

/** Most algorithms start from Delaunay. Breaklines go in between the two steps. */
export interface Algorithm {
  method: Method;
  name: string;
  /** Takes at least three distinct points, not all on a line, best in Hilbert order. */
  start: (xy: Float64Array, counts?: Counts) => Mesh;
  /** Turns the constrained Delaunay mesh into the method's own, in place. */
  finish?: (mesh: Mesh, counts?: Counts) => void;
  /** `finish` for another way of measuring length, where the method has one. */
  inNorm?: (norm: Norm) => Algorithm['finish'];
  /** `start` gives the finished mesh, from the points alone. So there can be no lines, and no thinning. */
  pointsOnly?: true;
}

const start = delaunayByWalk;

function minmaxBy(name: string, findBottleneck: FindBottleneck): Algorithm {
  const inNorm = (norm: Norm) => (mesh: Mesh, counts?: Counts) => minmax(mesh, findBottleneck, norm, counts);
  return { method: 'minmax', name, start, finish: inNorm(EUCLIDEAN), inNorm };
}

/** The first of each method is its default. */
export const ALGORITHMS: readonly Algorithm[] = [
  { method: 'delaunay', name: 'walk', start },
  { method: 'delaunay', name: 'sweep', start: delaunayBySweep },
  { method: 'delaunay', name: 'incremental', start: delaunayByIncrement },
  { method: 'delaunay', name: 'flip', start: delaunayByFlips },
  { method: 'greedy', name: 'ears', start, finish: greedyByEars },
  { method: 'greedy', name: 'half-disk', start: greedyByHalfDisks, pointsOnly: true },
  { method: 'greedy', name: 'enumerate', start: greedyByEnumeration, pointsOnly: true },
  { method: 'greedy', name: 'wedges', start: greedyByWedges, pointsOnly: true },
  { method: 'greedy', name: 'phases', start, finish: greedyByPhases },
  minmaxBy('hybrid', bottleneckByHybrid),
  minmaxBy('quadratic', bottleneckByQuadratic),
  minmaxBy('cubic', bottleneckByCubic),
];

export function chooseAlgorithm(method: string = 'delaunay', name?: string, normName?: string): Algorithm {
  const offered = ALGORITHMS.filter((algorithm) => algorithm.method === method);
  if (offered.length === 0) {
    throw new UsageError(`There is no method "${method}". Use ${METHODS.join(', ')}.`);
  }
  const chosen = name === undefined ? offered[0] : offered.find((algorithm) => algorithm.name === name);
  if (!chosen) {
    const names = offered.map((algorithm) => algorithm.name).join(', ');
    throw new UsageError(`The ${method} method has no algorithm "${name}". It has ${names}.`);
  }
  const norm = normNamed(normName);
  if (norm === EUCLIDEAN) return chosen;
  if (!chosen.inNorm) throw new UsageError(`The norm ${normName} is for minmax; ${method} is Euclidean.`);
  return { ...chosen, finish: chosen.inNorm(norm) };
}
