import { between, fractionAtCrossing } from '../geometry/interpolate.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import type { Tin } from '../surface/tin.ts';
import { indexOf } from './sampler.ts';

/** Stations nearer than this, in plan units, are one. */
const SAME_STATION = 1e-8;

/** Surfaces along one line. Straight lines between the stations follow each of them exactly. */
export interface Profile {
  /** By station: the plan distance from the start, and the position. */
  distance: Float64Array;
  xy: Float64Array;
  /** By surface and station. NaN off the surface, and every gap has such a station. */
  heights: Float64Array[];
}

type Station = [distance: number, z: number];

/** The line's way over one triangle. */
type Stretch = [from: Station, to: Station];

/** `line` holds the x and y of at least one vertex. */
export function profileAlong(tins: Tin[], line: Float64Array): Profile {
  const bends = [0];
  for (let i = 2; i < line.length; i += 2)
    bends.push(bends[bends.length - 1] + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
  const sections = tins.map((tin) =>
    bends
      .slice(1)
      .flatMap((end, leg) =>
        end > bends[leg] ? cut(tin, line.subarray(2 * leg, 2 * leg + 4), bends[leg], end) : [],
      )
      .sort(([[a]], [[b]]) => a - b),
  );
  const distance = Float64Array.from([...bends, ...sections.flatMap(stationsOf)])
    .sort()
    .filter((station, i, all) => i === 0 || station - all[i - 1] > SAME_STATION);

  const xy = new Float64Array(2 * distance.length);
  let leg = 0;
  distance.forEach((station, i) => {
    while (leg + 2 < bends.length && bends[leg + 1] <= station) leg++;
    const share = (station - bends[leg]) / (bends[leg + 1] - bends[leg]) || 0;
    for (const axis of [0, 1])
      xy[2 * i + axis] = between(line[2 * leg + axis], line[2 * leg + 2 + axis], share);
  });
  return { distance, xy, heights: sections.map((section) => heightsAt(section, distance)) };
}

/** One leg, which runs from distance `start` to `end`. */
function cut(tin: Tin, leg: Float64Array, start: number, end: number): Stretch[] {
  const [x0, y0, x1, y1] = leg;
  // The leg's ends are points 0 and 1, and the triangle's corners 2 to 4.
  const places = Float64Array.of(...leg, 0, 0, 0, 0, 0, 0);
  const heights = new Float64Array(5);
  const [east, north] = [x1 - x0, y1 - y0].map((step) => step / Math.hypot(x1 - x0, y1 - y0));
  const distanceOf = (point: number): number =>
    start + (places[2 * point] - x0) * east + (places[2 * point + 1] - y0) * north;
  const stretches: Stretch[] = [];
  indexOf(tin).search(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), (triangle) => {
    for (let corner = 2; corner < 5; corner++) {
      const vertex = tin.triangles[3 * triangle + corner - 2];
      places[2 * corner] = tin.xy[2 * vertex];
      places[2 * corner + 1] = tin.xy[2 * vertex + 1];
      heights[corner] = tin.z[vertex];
    }
    const met = meetings(places, heights, distanceOf);
    if (met.length === 0) return false;
    const whole: Stretch = [met[0], met[met.length - 1]];
    const [from, to] = [Math.max(start, whole[0][0]), Math.min(end, whole[1][0])];
    if (from <= to)
      stretches.push([
        [from, heightOn(whole, from)],
        [to, heightOn(whole, to)],
      ]);
    return false;
  });
  return stretches;
}

/** Where the leg's whole line meets the triangle's border, in order. */
function meetings(
  places: Float64Array,
  heights: Float64Array,
  distanceOf: (point: number) => number,
): Station[] {
  const met: Station[] = [];
  for (let corner = 2; corner < 5; corner++) {
    const other = corner === 4 ? 2 : corner + 1;
    const side = Math.sign(orient(places, 0, 1, corner));
    if (side === 0) met.push([distanceOf(corner), heights[corner]]);
    if (side * orient(places, 0, 1, other) >= 0) continue;
    // Both triangles at an edge must round alike, so its ends are taken in one order.
    const [a, b] = comparePoints(places, corner, other) < 0 ? [corner, other] : [other, corner];
    const share = fractionAtCrossing(places, a, b, 0, 1);
    met.push([between(distanceOf(a), distanceOf(b), share), between(heights[a], heights[b], share)]);
  }
  return met.sort(([a], [b]) => a - b);
}

function heightOn([[from, fromZ], [to, toZ]]: Stretch, distance: number): number {
  return distance <= from
    ? fromZ
    : distance >= to
      ? toZ
      : between(fromZ, toZ, (distance - from) / (to - from));
}

/** The ends of the stretches, and the middle of each gap between them. */
function stationsOf(section: Stretch[]): number[] {
  const stations: number[] = [];
  let reached = section[0]?.[0][0];
  for (const [[from], [to]] of section) {
    if (from > reached) stations.push((reached + from) / 2);
    stations.push(from, to);
    reached = Math.max(reached, to);
  }
  return stations;
}

function heightsAt(section: Stretch[], distances: Float64Array): Float64Array {
  let at = 0;
  return distances.map((distance) => {
    while (at < section.length && section[at][1][0] < distance - SAME_STATION) at++;
    const isOn = at < section.length && section[at][0][0] <= distance + SAME_STATION;
    return isOn ? heightOn(section[at], distance) : NaN;
  });
}
