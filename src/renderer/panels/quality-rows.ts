import { SLIVER_ANGLE } from '../../core/analysis/quality.ts';
import type { WorstPlaces } from '../../core/analysis/triangles.ts';
import type { MethodReport } from '../../engine/analysis/comparison.ts';
import type { MeshReport } from '../../engine/report.ts';
import { formatAngle, formatNumber, heightSymbol, symbolOf, unitFor } from '../format.ts';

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

function scaleOf({ of, unit }: Measure, reports: Figures[]): ReturnType<typeof unitFor> {
  const [first] = reports;
  const largest = Math.max(...reports.map((report) => of(report) ?? 0));
  if (unit === 'length' || unit === 'area')
    return unitFor(largest, symbolOf(first.xyUnit), unit === 'area' ? '²' : '');
  const symbols = { degrees: '', count: '', height: heightSymbol(first), percent: '%', time: 'ms' };
  return { symbol: symbols[unit], size: 1 };
}

export function unitOf(measure: Measure, reports: Figures[]): string {
  const { symbol } = scaleOf(measure, reports);
  return symbol && `(${symbol})`;
}

/** A row's figures, or none if no method has one. The best is marked only where it can be seen to beat another. */
export function cellsOf(measure: Measure, reports: Figures[]): { text: string; best: boolean }[] {
  const { of, unit, better } = measure;
  const { size } = scaleOf(measure, reports);
  const values = reports.map(of);
  const known = values.filter((value) => value !== undefined);
  if (known.length === 0) return [];
  const largest = Math.max(...known);
  const shown = largest / size;
  const isWhole = unit === 'count' || unit === 'time' || shown >= 100_000;
  const decimals = isWhole ? 0 : shown >= 1000 ? 1 : shown >= 1 && size === 1 ? 2 : 3;
  const print = (value: number | undefined): string => {
    if (value === undefined) return '–';
    return unit === 'degrees' ? formatAngle(value, decimals) : formatNumber(value / size, decimals);
  };
  const winner =
    better && new Set(known.map(print)).size > 1 && print(better === 'higher' ? largest : Math.min(...known));
  return values.map(print).map((text) => ({ text, best: text === winner }));
}
