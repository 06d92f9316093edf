import type { Counts } from './counts.ts';
import { delaunayByFlips } from './delaunay/flip.ts';
import { delaunayByIncrement } from './delaunay/incremental.ts';
import { delaunayBySweep } from './delaunay/sweep.ts';
import { delaunayByWalk } from './delaunay/walk.ts';
import { UsageError } from './errors.ts';
import { greedyByEnumeration } from './greedy/dickerson/enumerate.ts';
import { greedyByHalfDisks } from './greedy/dickerson/half-disk.ts';
import { greedyByEars } from './greedy/ears.ts';
import { greedyByPhases } from './greedy/phases/phases.ts';
import { greedyByWedges } from './greedy/wedges/wedges.ts';
import type { Mesh } from './mesh/mesh.ts';
import { type Method, METHODS } from './methods.ts';
import { bottleneckByCubic } from './minmax/cubic.ts';
import { bottleneckByHybrid } from './minmax/hybrid.ts';
import { minmax } from './minmax/minmax.ts';
import { bottleneckByQuadratic } from './minmax/quadratic.ts';

/** Most algorithms start from Delaunay. Breaklines go in between the two steps. */
export interface Algorithm {
  method: Method;
  name: string;
  /** Takes at least three distinct points, not all on a line, best in Hilbert order. */
  start: (xy: Float64Array, counts?: Counts) => Mesh;
  /** Turns the constrained Delaunay mesh into the method's own, in place. */
  finish?: (mesh: Mesh, counts?: Counts) => void;
  /** `start` gives the finished mesh, from the points alone. So there can be no lines, and no thinning. */
  pointsOnly?: true;
}

const start = delaunayBySweep;

/** The first of each method is its default. */
export const ALGORITHMS: readonly Algorithm[] = [
  { method: 'delaunay', name: 'sweep', start: delaunayBySweep },
  { method: 'delaunay', name: 'walk', start: (xy) => delaunayByWalk(xy) },
  { method: 'delaunay', name: 'incremental', start: delaunayByIncrement },
  { method: 'delaunay', name: 'flip', start: delaunayByFlips },
  { method: 'greedy', name: 'ears', start, finish: greedyByEars },
  { method: 'greedy', name: 'half-disk', start: greedyByHalfDisks, pointsOnly: true },
  { method: 'greedy', name: 'enumerate', start: greedyByEnumeration, pointsOnly: true },
  { method: 'greedy', name: 'wedges', start: greedyByWedges, pointsOnly: true },
  { method: 'greedy', name: 'phases', start, finish: greedyByPhases },
  { method: 'minmax', name: 'hybrid', start, finish: (mesh) => minmax(mesh, bottleneckByHybrid) },
  { method: 'minmax', name: 'quadratic', start, finish: (mesh) => minmax(mesh, bottleneckByQuadratic) },
  { method: 'minmax', name: 'cubic', start, finish: (mesh) => minmax(mesh, bottleneckByCubic) },
];

export function chooseAlgorithm(method: string = 'delaunay', name?: string): Algorithm {
  const offered = ALGORITHMS.filter((algorithm) => algorithm.method === method);
  if (offered.length === 0)
    throw new UsageError(`There is no method "${method}". Use ${METHODS.join(', ')}.`);
  const chosen = name === undefined ? offered[0] : offered.find((algorithm) => algorithm.name === name);
  if (chosen) return chosen;
  const names = offered.map((algorithm) => algorithm.name).join(', ');
  throw new UsageError(`The ${method} method has no algorithm "${name}". It has ${names}.`);
}
