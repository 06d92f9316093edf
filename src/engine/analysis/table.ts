/** The comparison as rows of text, for the terminal, the report and the page alike. */
import type { Statistics } from '../../core/analysis/accuracy.ts';
import { SLIVER_ANGLE } from '../../core/analysis/quality.ts';
import type { Row, Section } from '../../formats/report/document.ts';
import type { Accuracy } from './accuracy.ts';
import type { MethodReport } from './comparison.ts';
import { figure, symbolOf, titleOf } from './words.ts';

const MOST_LISTED = 50;

type Better = 'higher' | 'lower' | 'nearer zero';
type Value = number | null | undefined;

const RANKS = { higher: (value: number) => -value, lower: (value: number) => value, 'nearer zero': Math.abs };

/** The best is marked only where it can be seen to beat another. */
function row(label: string, values: Value[], decimals: number, better?: Better): Row {
  const print = (value: Value): string => {
    if (typeof value !== 'number') return '–';
    // Only angles are better higher, and a sliver's is not zero however thin it is.
    return better === 'higher' && value > 0 && value < 10 ** -decimals
      ? value.toExponential(1)
      : figure(value, decimals);
  };
  const known = values.filter((value) => typeof value === 'number');
  const isContested = better && new Set(known.map(print)).size > 1;
  const winner = isContested && print(known.toSorted((a, b) => RANKS[better](a) - RANKS[better](b))[0]);
  return { label, cells: values.map(print).map((text) => ({ text, best: text === winner })) };
}

export function comparisonTable(reports: MethodReport[]): Section[] {
  const plan = symbolOf(reports[0].xyUnit);
  const height = symbolOf(reports[0].zUnit ?? reports[0].xyUnit);
  const of = (label: string, pick: (report: MethodReport) => Value, decimals: number, better?: Better): Row =>
    row(label, reports.map(pick), decimals, better);
  const angles = [
    of('Smallest (°)', (r) => r.quality.minAngle, 3, 'higher'),
    of('Mean smallest (°)', (r) => r.quality.meanMinAngle, 3, 'higher'),
    of('Largest (°)', (r) => r.quality.maxAngle, 3, 'lower'),
    of(`Slivers under ${SLIVER_ANGLE}°`, (r) => r.quality.slivers, 0, 'lower'),
  ];
  const edges = [
    of(`Total length (${plan})`, (r) => r.quality.totalLength, 1, 'lower'),
    of(`Longest (${plan})`, (r) => r.quality.longestEdge, 3, 'lower'),
    of(`Longest off the outline (${plan})`, (r) => r.quality.longestInnerEdge, 3, 'lower'),
    of('RNG faces with too long an edge', (r) => r.faces?.overlongFaces, 0, 'lower'),
    of('RNG edges cut across', (r) => r.faces?.crossedRngEdges, 0),
    // Rounded down, so that 100 means all.
    of('In common with Delaunay (%)', (r) => Math.floor(1e4 * r.sharedWithDelaunay) / 100, 2),
    of('In no other surface', (r) => r.ownEdges, 0),
  ];
  const surface = [
    of('Points', (r) => r.points.used, 0),
    of('Triangles', (r) => r.triangles, 0),
    of(`Plan area (${plan}²)`, (r) => r.quality.area2d, 1),
    of(`Slope area (${plan}²)`, (r) => r.quality.area3d, 1),
    of(`Height from Delaunay, largest (${height})`, (r) => r.fromDelaunay.largest, 3),
    of(`Height from Delaunay, RMS (${height})`, (r) => r.fromDelaunay.rms, 3),
    of('Time to mesh (ms)', (r) => (r.method === 'keep' ? null : r.timings.triangulate), 0),
  ];
  return [
    accuracyTable(reports.map(({ accuracy }) => accuracy)),
    { title: 'Angles', rows: angles },
    { title: 'Edges', rows: edges },
    { title: 'Surface', rows: surface },
  ];
}

export function accuracyTable(columns: (Accuracy | null)[]): Section {
  const { source, unit } = columns.find((accuracy) => accuracy !== null)!;
  const of = (label: string, key: keyof Statistics, better?: Better): Row =>
    row(
      `${label} (${symbolOf(unit)})`,
      columns.map((accuracy) => accuracy?.[key]),
      3,
      better,
    );
  const rows = [
    row(
      'Points tested',
      columns.map((accuracy) => accuracy?.count),
      0,
    ),
    row(
      'Points outside',
      columns.map((accuracy) => accuracy?.outsideCount),
      0,
    ),
    of('RMSE', 'rmse', 'lower'),
    of('Mean', 'mean', 'nearer zero'),
    of('Median', 'median', 'nearer zero'),
    of('Standard deviation', 'standardDeviation', 'lower'),
    of('95th percentile of size', 'p95', 'lower'),
    of('Lowest', 'min'),
    of('Highest', 'max'),
  ];
  return {
    title: `${source === 'checkpoints' ? 'Check points' : 'Hold-out test'}: surface minus point`,
    rows,
  };
}

export function listOutside({ outside, outsideCount }: Accuracy): string {
  const listed = outside
    .slice(0, MOST_LISTED)
    .map(({ name, x, y }) => `${name ?? ''} (${x.toFixed(3)}, ${y.toFixed(3)})`.trim());
  if (outsideCount > MOST_LISTED) listed.push(`and ${figure(outsideCount - MOST_LISTED)} more`);
  return listed.join('; ');
}

/** One note for the contenders that miss the same points. */
export function outsideNotes(reports: MethodReport[]): string[] {
  const missedBy = new Map<string, string[]>();
  for (const { method, accuracy } of reports) {
    const text = accuracy && listOutside(accuracy);
    if (text) missedBy.set(text, [...(missedBy.get(text) ?? []), titleOf(method)]);
  }
  return Array.from(missedBy, ([text, names]) => `Outside the surface (${names.join(', ')}): ${text}.`);
}
