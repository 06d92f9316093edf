/** What the readers of linework share. */
import type { Feedback } from '../../core/feedback.ts';
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { SiteLines, Xyz } from '../dataset.ts';
import { counted } from '../io/messages.ts';
import { boxOf } from './measure.ts';
import { VertexList } from './mesh.ts';

/** How far a chord may stray from its arc, in the file's unit. */
const CHORD_TOLERANCE = 0.005;
const WIDEST_CHORD = Math.PI / 12;

/** Enough for a whole circle of radius 100,000. */
const MOST_CHORDS = 10_000;

/** For one file, after its arcs have become chords. */
export const MOST_LINE_VERTICES = 5_000_000;
export const TOO_MANY_VERTICES = 'is an arc larger than any site, or takes the lines past 5 million vertices';

/** A height of 0 on a line whose other heights are all further off than this is probably a slip. */
const SUSPECT_DROP = 20;

export function polylineOf(positions: Xyz[], label: string): Polyline {
  const xy = new Float64Array(2 * positions.length);
  const z = new Float64Array(positions.length);
  positions.forEach((position, i) => ([xy[2 * i], xy[2 * i + 1], z[i]] = position));
  return { xy, z, label };
}

/** The line with its first vertex repeated at the end, unless it is there already. */
export function closed(line: Polyline): Polyline {
  const { xy, z, label } = line;
  if (xy[0] === xy.at(-2) && xy[1] === xy.at(-1)) return line;
  return { xy: Float64Array.from([...xy, xy[0], xy[1]]), z: Float64Array.from([...z, z[0]]), label };
}

/** How many chords keep an arc within the tolerance. `sweep` is in radians. Infinite for an absurd arc. */
export function chordCount(radius: number, sweep: number): number {
  // The sagitta of a chord that spans θ is 2r·sin²(θ/4).
  const widest = 4 * Math.asin(Math.min(1, Math.sqrt(CHORD_TOLERANCE / (2 * radius))));
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / Math.min(widest, WIDEST_CHORD)));
  return count <= MOST_CHORDS ? count : Infinity;
}

/** Appends the vertices between the ends of an arc, which turns left by `sweep` and rises evenly. */
export function appendArc(positions: Xyz[], from: Xyz, to: Xyz, centre: number[], sweep: number): void {
  const dx = from[0] - centre[0];
  const dy = from[1] - centre[1];
  const count = chordCount(Math.hypot(dx, dy), sweep);
  for (let i = 1; i < count; i++) {
    const cos = Math.cos((sweep * i) / count);
    const sin = Math.sin((sweep * i) / count);
    const height = from[2] + ((to[2] - from[2]) * i) / count;
    positions.push([centre[0] + dx * cos - dy * sin, centre[1] + dx * sin + dy * cos, height]);
  }
}

export function reportArcs(count: number, name: string, feedback: Feedback): void {
  if (count === 0) return;
  feedback.warn(
    `${name}: replaced ${counted(count, 'arc')} by chords that stray at most ${CHORD_TOLERANCE} units.`,
  );
}

export function isAtZero({ z }: Points): boolean {
  return z.every((height) => height === 0 || Number.isNaN(height)) && z.includes(0);
}

/** CAD has no way to say "no height" but 0, so a line that lies wholly at 0 is to be draped. */
export function clearZeroLines(lines: Polyline[], name: string, feedback: Feedback): void {
  const flat = lines.filter(isAtZero);
  for (const line of flat) line.z.fill(NaN);
  if (flat.length > 0) {
    feedback.warn(
      `${name}: ${counted(flat.length, 'line')} at height 0 throughout will be draped on the surface.`,
    );
  }
}

export function reportStrayZeros(lines: Polyline[], name: string, feedback: Feedback): void {
  const suspects = lines.filter(
    (line) =>
      line.z.includes(0) && !isAtZero(line) && !line.z.some((z) => z !== 0 && Math.abs(z) <= SUSPECT_DROP),
  );
  if (suspects.length === 0) return;
  const { xy, z } = suspects[0];
  const i = z.indexOf(0);
  feedback.warn(
    `${name}: a height of 0 among far other heights was kept on ${counted(suspects.length, 'line')}, ` +
      `the first at ${xy[2 * i]}, ${xy[2 * i + 1]}. Check it in the drawing.`,
  );
}

export function allOf({ breaklines, boundaries, holes, islands = [] }: SiteLines): Polyline[] {
  return [...breaklines, ...boundaries, ...holes, ...islands];
}

/** The vertices that have a height, for a surface that is given by its lines alone. */
export function verticesOf(lines: Points[]): Points {
  const vertices = new VertexList();
  for (const { xy, z } of lines) {
    z.forEach((height, i) => Number.isNaN(height) || vertices.add(xy[2 * i], xy[2 * i + 1], height));
  }
  return vertices.finish();
}

/** `min` and `max` for `info`: two numbers each where there are no heights, and absent without points. */
export function extentDetails(sets: Points[]): { min?: number[]; max?: number[] } {
  const { min, max } = boxOf(sets);
  return min[0] > max[0] ? {} : { min: min.filter(Number.isFinite), max: max.filter(Number.isFinite) };
}

export function vertexCount(sets: Points[]): number {
  return sets.reduce((sum, { z }) => sum + z.length, 0);
}

export function lineDetails(stored: Points[]): Record<string, unknown> {
  return { lines: stored.length, vertices: vertexCount(stored), ...extentDetails(stored) };
}
