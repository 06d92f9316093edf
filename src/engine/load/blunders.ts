import { basename } from 'node:path';
import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../../formats/crs/reference.ts';
import { unitFactor } from '../../formats/crs/transform.ts';
import type { Bounds, Dataset } from '../../formats/dataset.ts';
import { labelAt } from '../../formats/io/labels.ts';
import { counted } from '../../formats/io/messages.ts';
import { loneHeights } from './lone-heights.ts';
import { heightUnit } from './meshing-system.ts';

/** What instruments and programs write for "no height". */
const PLACEHOLDERS = [0, -999, -9999, -99999, -999999, 9999, 99999, -32767, -32768, 65535];
const SAMPLE_SIZE = 4000;
const MIN_POINTS = 4;
/** A point is suspect this many times farther out than nine in ten points are. */
const FAR = 10;

interface Finding {
  points: number[];
  /** Follows "3 points". */
  what: string;
}

/**
 * Warns of points that are probably mistakes, and returns their indices. None is dropped. `moved` holds the
 * file's points in the meshing system; placeholders are sought among its own heights, before any change of unit.
 */
export function flagBlunders(
  dataset: Dataset,
  moved: Points,
  system: SpatialReference,
  feedback: Feedback,
): number[] {
  const { xy, z } = moved;
  if (z.length < MIN_POINTS) return [];
  const sample = sampleOf(z.length);
  const [midX, midY] = [0, 1].map((axis) =>
    quantile(
      sample.map((i) => xy[2 * i + axis]),
      0.5,
    ),
  );
  const distance = (i: number): number => Math.sqrt((xy[2 * i] - midX) ** 2 + (xy[2 * i + 1] - midY) ** 2);
  const radius = quantile(sample.map(distance), 0.9);

  const placeholders = placeholderHeights(dataset.z, sample);
  const known = new Set(placeholders.map(({ points }) => dataset.z[points[0]]));
  const real = sample.filter((i) => !known.has(dataset.z[i])).map((i) => z[i]);
  const midZ = quantile(real, 0.5);
  // Towers and trees stand far above flat ground, but not by half the width of the site.
  const zScale = unitFactor(heightUnit(system), system.xyUnit);
  const halfWidth = radius / 2 / zScale;
  const reach = Math.max(
    FAR *
      quantile(
        real.map((height) => Math.abs(height - midZ)),
        0.9,
      ),
    halfWidth,
  );

  const lone = new Set(loneHeights(moved, Float64Array.from(real).sort(), zScale));

  const far: number[] = [];
  const spikes: number[] = [];
  for (let i = 0; i < z.length; i++) {
    if (radius > 0 && distance(i) > FAR * radius) far.push(i);
    else if ((Math.abs(z[i] - midZ) > reach || (lone.size > 0 && lone.has(i))) && !known.has(dataset.z[i]))
      spikes.push(i);
  }
  const farthest = far.reduce((most, i) => Math.max(most, distance(i)), 0);
  const findings = [
    { points: far, what: `far from the rest, by up to ${lengthText(farthest, system)}` },
    ...placeholders,
    { points: spikes, what: 'far above or below the rest' },
  ].filter(({ points }) => points.length > 0);
  for (const { points, what } of findings) {
    const examples = points
      .slice(0, 3)
      .map((i) => pointText(dataset, i))
      .join('; ');
    feedback.warn(
      `Probable blunder: ${counted(points.length, 'point')} ${what} (${examples}${points.length > 3 ? '; …' : ''}). ` +
        `Nothing was dropped: correct the file${points === far ? ', or crop with --bounds' : ''}.`,
    );
  }
  return findings.flatMap(({ points }) => points);
}

/** Warns of each file that lies far from all the others, as one with swapped columns or a wrong system does. */
export function flagStrayFiles(datasets: Dataset[], system: SpatialReference, feedback: Feedback): void {
  const filled = datasets.filter(({ z }) => z.length > 0);
  if (filled.length < 2) return;
  const boxes = filled.map(({ xy }) => boxOf(xy));
  const size = Math.max(...boxes.map((box) => Math.hypot(box[2] - box[0], box[3] - box[1])));
  const gapBetween = (p: Bounds, q: Bounds): number =>
    Math.hypot(Math.max(0, p[0] - q[2], q[0] - p[2]), Math.max(0, p[1] - q[3], q[1] - p[3]));
  for (const [i, box] of boxes.entries()) {
    const gap = Math.min(...boxes.filter((other) => other !== box).map((other) => gapBetween(box, other)));
    // Of two files, each is as far from the other: name only the second.
    if (gap <= FAR * size || (i === 0 && boxes.length === 2)) continue;
    feedback.warn(
      `${basename(filled[i].path)}: Its points lie ${lengthText(gap, system)} from the other input. ` +
        'Check its coordinate system, its units and the order of its columns.',
    );
  }
}

function boxOf(xy: Float64Array): Bounds {
  const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < xy.length; i++) {
    box[i & 1] = Math.min(box[i & 1], xy[i]);
    box[2 + (i & 1)] = Math.max(box[2 + (i & 1)], xy[i]);
  }
  return box;
}

/** A placeholder counts only if it stands apart from the real heights: 0 is a fair height on a beach. */
function placeholderHeights(z: Float64Array, sample: number[]): Finding[] {
  const real = sample.map((i) => z[i]).filter((height) => !PLACEHOLDERS.includes(height));
  if (real.length < 2) return [];
  const [low, high] = [quantile(real, 0), quantile(real, 1)];
  const margin = Math.max(1, (quantile(real, 0.95) - quantile(real, 0.05)) / 4);
  return PLACEHOLDERS.filter((value) => value < low - margin || value > high + margin).flatMap((value) => {
    const points = [];
    for (let i = z.indexOf(value); i >= 0; i = z.indexOf(value, i + 1)) points.push(i);
    return points.length > 0
      ? { points, what: `with a height of exactly ${value}, which usually means "none"` }
      : [];
  });
}

/** Steps by the golden ratio, which no raster's width can fall in with. */
function sampleOf(count: number): number[] {
  if (count <= SAMPLE_SIZE) return Array.from({ length: count }, (_, i) => i);
  return Array.from({ length: SAMPLE_SIZE }, (_, i) => Math.floor(((i * 0.6180339887498949) % 1) * count));
}

function quantile(values: number[], fraction: number): number {
  return Float64Array.from(values).sort()[Math.floor(fraction * (values.length - 1))];
}

function pointText({ xy, z, names }: Dataset, i: number): string {
  const place = [xy[2 * i], xy[2 * i + 1], z[i]].map((value) => Number(value.toPrecision(10))).join(', ');
  const name = names && labelAt(names, i);
  return name ? `point ${name} at ${place}` : place;
}

function lengthText(length: number, { xyUnit }: SpatialReference): string {
  const unit = xyUnit === null ? 'units' : xyUnit === 'metre' ? 'm' : 'ft';
  return `${Number(length.toPrecision(3)).toLocaleString('en')} ${unit}`;
}
