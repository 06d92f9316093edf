import { SLIVER_ANGLE } from '../../core/analysis/quality.ts';
import type { WorstPlaces } from '../../core/analysis/triangles.ts';
import type { MethodReport } from '../../engine/analysis/comparison.ts';
import type { MeshReport } from '../../engine/report.ts';
import { formatNumber, heightSymbol, symbolOf } from '../format.ts';

/** A mesh's own figures, with those of the comparison once they have come. */
export type Figures = MeshReport & Partial<MethodReport>;

export interface Measure {
  label: string;
  of: (report: Figures) => number | undefined;
  unit: 'degrees' | 'length' | 'height' | 'area' | 'count' | 'percent' | 'time';
  better?: 'higher' | 'lower';
  /** Where the figure is to be seen. */
  place?: keyof WorstPlaces;
  hint?: string;
}

export const MEASURES: Record<string, Measure[]> = {
  Angles: [
    {
      of: (r) => r.quality.minAngle,
      place: 'minAngle',
      label: 'Smallest',
      unit: 'degrees',
      better: 'higher',
    },
    {
      of: (r) => r.quality.meanMinAngle,
      label: 'Mean smallest',
      unit: 'degrees',
      better: 'higher',
      hint: 'The smallest angle of each triangle, averaged',
    },
    { of: (r) => r.quality.maxAngle, place: 'maxAngle', label: 'Largest', unit: 'degrees', better: 'lower' },
    { of: (r) => r.quality.slivers, label: `Slivers under ${SLIVER_ANGLE}°`, unit: 'count', better: 'lower' },
  ],
  Edges: [
    {
      of: (r) => r.quality.longestEdge,
      place: 'longestEdge',
      label: 'Longest',
      unit: 'length',
      better: 'lower',
    },
    {
      of: (r) => r.quality.longestInnerEdge,
      place: 'longestInnerEdge',
      label: 'Longest inner',
      unit: 'length',
      better: 'lower',
      hint: 'The longest edge with a triangle on both sides',
    },
    { of: (r) => r.quality.totalLength, label: 'Total', unit: 'length', better: 'lower' },
    {
      of: (r) => r.faces?.overlongFaces,
      label: 'Overlong faces',
      unit: 'count',
      better: 'lower',
      hint: 'Faces of the relative neighbourhood graph (RNG) whose longest edge is longer than it need be',
    },
    {
      // Rounded down, so that 100 means all.
      of: (r) => r.sharedWithDelaunay && Math.floor(1e4 * r.sharedWithDelaunay) / 100,
      label: 'As in Delaunay',
      unit: 'percent',
      hint: 'The share of its edges that Delaunay has too',
    },
    { of: (r) => r.ownEdges, label: 'In no other', unit: 'count', hint: 'Edges that no other method has' },
  ],
  Surface: [
    { of: (r) => r.triangles, label: 'Triangles', unit: 'count' },
    { of: (r) => r.quality.area2d, label: 'Plan area', unit: 'area' },
    { of: (r) => r.quality.area3d, label: 'Slope area', unit: 'area' },
    {
      of: (r) => r.fromDelaunay?.largest,
      label: 'Off Delaunay',
      unit: 'height',
      hint: 'The largest difference in height from the Delaunay surface',
    },
    { of: (r) => r.maxError ?? undefined, label: 'Thinning error', unit: 'height', better: 'lower' },
    { of: (r) => (r.method === 'keep' ? undefined : r.timings.triangulate), label: 'Time', unit: 'time' },
  ],
};

export function unitOf({ unit }: Measure, report: MeshReport): string {
  const plan = symbolOf(report.xyUnit);
  const symbol = { length: plan, area: `${plan}²`, height: heightSymbol(report), percent: '%', time: 'ms' };
  return unit === 'degrees' || unit === 'count' ? '' : `(${symbol[unit]})`;
}

/** A row's figures, or none if no method has one. The best is marked only where it can be seen to beat another. */
export function cellsOf(
  { of, unit, better }: Measure,
  reports: Figures[],
): { text: string; best: boolean }[] {
  const values = reports.map(of);
  const known = values.filter((value) => value !== undefined);
  if (known.length === 0) return [];
  const largest = Math.max(...known);
  const isWhole = unit === 'count' || unit === 'time' || largest >= 100_000;
  const decimals = isWhole ? 0 : largest >= 1000 ? 1 : largest >= 1 ? 2 : 3;
  const print = (value: number | undefined): string => {
    if (value === undefined) return '–';
    if (unit !== 'degrees') return formatNumber(value, decimals);
    // A valid triangle has no angle of 0, however thin it is.
    return `${value > 0 && value < 10 ** -decimals ? value.toExponential(1) : formatNumber(value, decimals)}°`;
  };
  const winner =
    better && new Set(known.map(print)).size > 1 && print(better === 'higher' ? largest : Math.min(...known));
  return values.map(print).map((text) => ({ text, best: text === winner }));
}
