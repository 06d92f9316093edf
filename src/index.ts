/** The library. What is exported here keeps working in every later release. */
import { chooseAlgorithm } from './core/algorithms.ts';
import { UsageError } from './core/errors.ts';
import { distinctPositions, type Positions, requireTriangle } from './core/geometry/positions.ts';
import type { Method } from './core/methods.ts';
import { withThreads } from './engine/threads/pool.ts';

export { InputError, UsageError } from './core/errors.ts';
export type { Method };

export interface TriangulateOptions {
  /** The default is `delaunay`. */
  method?: Method;
  /** One of the method's algorithms. All of them give the same triangles. */
  algorithm?: string;
  /** How minmax measures length. The default is `l2`. */
  norm?: 'l2' | 'l1' | 'linf' | `lp:${number}`;
  /** How many threads may work, the caller's among them. The default is one a core. The result is the same. */
  threads?: number;
}

export interface Triangulation {
  /**
   * Three indices into the caller's points for each triangle, counter-clockwise with y up.
   * Of several points at one position, only the first is used.
   */
  triangles: Uint32Array;
}

/**
 * Triangulates the convex hull of points given as x, y pairs. The array is not changed.
 * Rejects with an `InputError` if the points span no triangle or a coordinate is not a usable number,
 * and with a `UsageError` if the arguments are malformed.
 */
export async function triangulate(
  xy: Float64Array,
  options: TriangulateOptions = {},
): Promise<Triangulation> {
  if (Object.prototype.toString.call(xy) !== '[object Float64Array]' || xy.length % 2 !== 0) {
    throw new UsageError('The points must be a Float64Array of x, y pairs.');
  }
  const algorithm = chooseAlgorithm(options.method, options.algorithm, options.norm);
  return withThreads(options.threads, xy.length / 2, () => {
    const positions = distinctPositions(xy);
    requireTriangle(positions.xy);
    const mesh = algorithm.start(positions.xy);
    algorithm.finish?.(mesh);
    return { triangles: inInputOrder(mesh.triangles, positions) };
  });
}

function inInputOrder(corners: Uint32Array, { order, starts }: Positions): Uint32Array {
  const firstAt = starts.length > order.length ? order : starts.map((start) => order[start]);
  const triangles = new Uint32Array(corners.length);
  for (let i = 0; i < corners.length; i++) triangles[i] = firstAt[corners[i]];
  return triangles;
}
