import Flatbush from 'flatbush';
import type { Findings } from './findings.ts';
import { after, isGap, NOTHING, type Tiling } from './tiling.ts';

export interface Line {
  xy: Float64Array;
  label: string;
  role: 'breakline' | 'boundary' | 'hole' | 'island';
}

/** An edge that runs along a segment, by the distances of its ends from the segment's start. */
interface Stretch {
  edge: number;
  start: number;
  end: number;
  offset: number;
}

class Segment {
  readonly label: string;
  readonly ends: number[];
  readonly length: number;
  readonly stretches: Stretch[] = [];
  /** Whether each end is at a vertex, and whether it is on the surface at all. */
  readonly isAtVertex = [false, false];
  readonly isOnSurface = [false, false];
  isCrossed = false;

  constructor(label: string, ends: number[]) {
    this.label = label;
    this.ends = ends;
    this.length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
  }

  along(x: number, y: number): number {
    const [x0, y0, x1, y1] = this.ends;
    return ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / this.length;
  }

  distance(x: number, y: number): number {
    const [x0, y0, x1, y1] = this.ends;
    const along = this.along(x, y);
    return Math.hypot(
      ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / this.length,
      Math.max(0, -along, along - this.length),
    );
  }
}

/** Crossings are rounded, so lines are followed to this share of the largest coordinate: 1 µm in 5,000 km. */
export function lineTolerance(xy: Float64Array, lines: Line[]): number {
  const largest = (points: Float64Array): number =>
    points.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return 2 ** -42 * lines.reduce((most, line) => Math.max(most, largest(line.xy)), largest(xy));
}

/** Requires each line to run along edges wherever it is on the surface, and marks those edges as walls. */
export function traceLines(tiling: Tiling, lines: Line[], findings: Findings): void {
  const tolerance = lineTolerance(tiling.xy, lines);
  const segments = lines
    .flatMap(({ xy, label }) =>
      Array.from(
        { length: xy.length / 2 - 1 },
        (_, i) => new Segment(label, [...xy.subarray(2 * i, 2 * i + 4)]),
      ),
    )
    .filter(({ length }) => length > 0);
  if (segments.length === 0) return;
  const index = new Flatbush(segments.length);
  for (const {
    ends: [x0, y0, x1, y1],
  } of segments) {
    index.add(
      Math.min(x0, x1) - tolerance,
      Math.min(y0, y1) - tolerance,
      Math.max(x0, x1) + tolerance,
      Math.max(y0, y1) + tolerance,
    );
  }
  index.finish();

  const { xy, corners } = tiling;
  for (let first = 0; first < corners.length; first += 3) {
    if (isGap(tiling, first)) continue;
    const [xs, ys] = [0, 1].map((axis) => [0, 1, 2].map((i) => xy[2 * corners[first + i] + axis]));
    for (const near of index.search(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys))) {
      meet(segments[near], first, xs, ys, tolerance, findings);
    }
  }
  for (const segment of segments) {
    markWalls(tiling, segment, tolerance);
    for (const end of [0, 1]) {
      if (!segment.isOnSurface[end] || segment.isAtVertex[end] || segment.isCrossed) continue;
      const [x, y] = segment.ends.slice(2 * end);
      findings.failAt(
        x,
        y,
        `The line "${segment.label}" has a vertex at (${x}, ${y}), and the mesh has none.`,
      );
    }
  }
}

/** Compares a segment with one triangle. */
function meet(
  segment: Segment,
  first: number,
  xs: number[],
  ys: number[],
  tolerance: number,
  findings: Findings,
): void {
  const [x0, y0, x1, y1] = segment.ends;
  const deep = { from: 0, to: 1 };
  // Rounding puts all of a line inside a sliver that lies along it, so the triangle's box must hold the end too.
  const isInside = [0, 2].map((at) =>
    [xs, ys].every(
      (values, axis) =>
        Math.min(...values) <= segment.ends[at + axis] && segment.ends[at + axis] <= Math.max(...values),
    ),
  );
  for (let i = 0; i < 3; i++) {
    const j = after(i);
    const length = Math.hypot(xs[j] - xs[i], ys[j] - ys[i]);
    const depthOf = (x: number, y: number): number =>
      ((xs[j] - xs[i]) * (y - ys[i]) - (ys[j] - ys[i]) * (x - xs[i])) / length;
    const depths = [depthOf(x0, y0), depthOf(x1, y1)];
    const cut = (tolerance - depths[0]) / (depths[1] - depths[0]);
    if (depths[0] <= tolerance) deep.from = Math.max(deep.from, depths[1] > tolerance ? cut : 1);
    else if (depths[1] <= tolerance) deep.to = Math.min(deep.to, cut);
    for (const end of [0, 1]) {
      isInside[end] &&= depths[end] >= 0;
      segment.isAtVertex[end] ||=
        Math.hypot(xs[i] - segment.ends[2 * end], ys[i] - segment.ends[2 * end + 1]) <= tolerance;
    }
    const offset = Math.max(segment.distance(xs[i], ys[i]), segment.distance(xs[j], ys[j]));
    if (offset > tolerance) continue;
    const [p, q] = [segment.along(xs[i], ys[i]), segment.along(xs[j], ys[j])];
    segment.stretches.push({ edge: first + i, start: Math.min(p, q), end: Math.max(p, q), offset });
  }
  for (const end of [0, 1]) segment.isOnSurface[end] ||= isInside[end];
  if (deep.from >= deep.to || segment.isCrossed) return;
  segment.isCrossed = true;
  const middle = (deep.from + deep.to) / 2;
  const [x, y] = [x0 + middle * (x1 - x0), y0 + middle * (y1 - y0)];
  findings.failAt(
    x,
    y,
    `The line "${segment.label}" is not a chain of edges: it cuts through a triangle at (${x}, ${y}).`,
  );
}

/**
 * A sliver can have all three edges along a line. The line is then taken to be the shorter two, unless they
 * stray from it. That is a guess, so the triangles beside such a line are in doubt.
 */
function markWalls({ walls, across, doubts }: Tiling, { stretches }: Segment, tolerance: number): void {
  const strays = ({ offset }: Stretch): number => Number(offset > tolerance / 16);
  const taken = new Set<number>();
  let reached = -Infinity;
  for (const { edge, start, end } of stretches.sort(
    (a, b) => a.start - b.start || strays(a) - strays(b) || a.end - b.end,
  )) {
    if (start < reached) continue;
    reached = end;
    taken.add(edge).add(across[edge]);
  }
  for (const edge of taken) if (edge !== NOTHING) walls[edge] = 1;
  if (stretches.every(({ edge }) => taken.has(edge))) return;
  for (const { edge } of stretches) doubts[Math.floor(edge / 3)] = 1;
}
