import { squaredLength } from '../geometry/predicates.ts';
import { edgeKey, FIXED, type Mesh, triangleOf } from '../mesh/mesh.ts';
import { hideBeside, type Mask, peel } from './rim.ts';

export const TRIM_MODES = ['rim', 'all'] as const;

export type TrimMode = (typeof TRIM_MODES)[number];

const SAMPLE_SIZE = 10_000;

/** Hides triangles with an edge longer than `maxEdge` in plan. A line that the user drew is never too long. */
export function trimLongEdges(
  mesh: Mesh,
  hidden: Mask,
  maxEdge: number,
  mode: TrimMode,
  outlineOnly: Set<number>,
): void {
  const isDrawn = (edge: number): boolean =>
    mesh.locks[edge] === FIXED && !outlineOnly.has(edgeKey(mesh.origins[edge], mesh.destination(edge)));
  const isLong = (edge: number): boolean => lengthOf(mesh, edge) > maxEdge && !isDrawn(edge);
  if (mode === 'rim') peel(mesh, hidden, isLong);
  else hideBeside(mesh, hidden, isLong);
}

/**
 * A length that only edges spanning unsurveyed ground exceed: Tukey's upper fence on the logarithms of the
 * lengths, and at least three times the median. It is rounded up to two digits.
 */
export function suggestMaxEdge(mesh: Mesh, hidden: Mask): number {
  const lengths: number[] = [];
  const stride = Math.ceil(mesh.triangleCount / SAMPLE_SIZE);
  const sampleEvery = (step: number): void => {
    for (let first = 0; first < mesh.size; first += 3 * step) {
      if (!hidden[triangleOf(first)]) lengths.push(...[0, 1, 2].map((side) => lengthOf(mesh, first + side)));
    }
  };
  sampleEvery(stride);
  if (lengths.length < 1000 && stride > 1) sampleEvery(1);
  const sorted = Float64Array.from(lengths).sort();
  const [lower, median, upper] = [1, 2, 3].map((quarter) => sorted[(quarter * sorted.length) >> 2]);
  const fence = Math.max(upper * (upper / lower) ** 1.5, 3 * median);
  const step = 10 ** (Math.floor(Math.log10(fence)) - 1);
  return Number((Math.ceil(fence / step) * step).toPrecision(2));
}

function lengthOf(mesh: Mesh, edge: number): number {
  return Math.sqrt(squaredLength(mesh.xy, mesh.origins[edge], mesh.destination(edge)));
}
