import { SLIVER_ANGLE, type Quality } from '../../core/analysis/quality.ts';
import type { MeshReport } from '../../engine/report.ts';
import { formatNumber, symbolOf } from '../format.ts';

export interface Measure {
  key: keyof Quality | 'triangles';
  label: string;
  unit: 'degrees' | 'length' | 'area' | 'count';
  better?: 'higher' | 'lower';
  hint?: string;
}

export const MEASURES: Record<string, Measure[]> = {
  Angles: [
    { key: 'minAngle', label: 'Smallest', unit: 'degrees', better: 'higher' },
    {
      key: 'meanMinAngle',
      label: 'Mean smallest',
      unit: 'degrees',
      better: 'higher',
      hint: 'The smallest angle of each triangle, averaged',
    },
    { key: 'maxAngle', label: 'Largest', unit: 'degrees', better: 'lower' },
    { key: 'slivers', label: `Slivers under ${SLIVER_ANGLE}°`, unit: 'count', better: 'lower' },
  ],
  Edges: [
    { key: 'longestEdge', label: 'Longest', unit: 'length', better: 'lower' },
    {
      key: 'longestInnerEdge',
      label: 'Longest inner',
      unit: 'length',
      better: 'lower',
      hint: 'The longest edge with a triangle on both sides',
    },
    { key: 'totalLength', label: 'Total', unit: 'length', better: 'lower' },
  ],
  Surface: [
    { key: 'triangles', label: 'Triangles', unit: 'count' },
    { key: 'area2d', label: 'Plan area', unit: 'area' },
    { key: 'area3d', label: 'Slope area', unit: 'area' },
  ],
};

export function unitOf({ unit }: Measure, { xyUnit }: MeshReport): string {
  return { length: `(${symbolOf(xyUnit)})`, area: `(${symbolOf(xyUnit)}²)`, degrees: '', count: '' }[unit];
}

/** A row's figures. The best is marked only where it can be seen to beat another. */
export function cellsOf(
  { key, unit, better }: Measure,
  reports: MeshReport[],
): { text: string; best: boolean }[] {
  const values = reports.map((report) => (key === 'triangles' ? report.triangles : report.quality[key]));
  const largest = Math.max(...values);
  const decimals = unit === 'count' || largest >= 100_000 ? 0 : largest >= 1000 ? 1 : largest >= 1 ? 2 : 3;
  const print = (value: number): string =>
    // A valid triangle has no angle of 0, however thin it is.
    (value > 0 && value < 10 ** -decimals ? value.toExponential(1) : formatNumber(value, decimals)) +
    (unit === 'degrees' ? '°' : '');
  const texts = values.map(print);
  const winner =
    better && new Set(texts).size > 1 && print(better === 'higher' ? largest : Math.min(...values));
  return texts.map((text) => ({ text, best: text === winner }));
}
