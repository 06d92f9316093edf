// The ground of the synthetic sample, in metres from its south-west corner.
export type Plan = [x: number, y: number];

/** A roughly round feature, level within the share `flat` of its radius. */
export type Round = { x: number; y: number; radius: number; stretch: number; flat: number; level: number };

export const STOCKPILE: Round = { x: 128, y: 103, radius: 17, stretch: 1.45, flat: 0.32, level: 254.6 };
export const POND: Round = { x: 118, y: 28, radius: 16, stretch: 1.6, flat: 0.62, level: 239.9 };

/** Convex and counter-clockwise. */
export const BOUNDARY: Plan[] = [
  [4, 10],
  [120, 2],
  [182, 9],
  [187, 126],
  [96, 137],
  [8, 128],
];

/** The road's cross-section from south to north: a ditch, a verge, the crowned carriageway, a verge. */
export const SECTION = [
  { code: 'DITCH_OUT', offset: -11.4, rise: -0.25 },
  { code: 'DITCH_INV', offset: -8.8, rise: -1.55 },
  { code: 'DITCH_IN', offset: -6.2, rise: -0.25 },
  { code: 'EDGE_S', offset: -3.6, rise: -0.09 },
  { code: 'CROWN', offset: 0, rise: 0 },
  { code: 'EDGE_N', offset: 3.6, rise: -0.09 },
  { code: 'VERGE_N', offset: 5.6, rise: -0.2 },
];
const BATTER = 0.5;

const mix = (a: number, b: number, share: number) => a + (b - a) * share;
const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
const hill = (x: number, y: number, width: number) => Math.exp(-(x * x + y * y) / (width * width));

export function inside([x, y]: Plan): boolean {
  return BOUNDARY.every(([ax, ay], i) => {
    const [bx, by] = BOUNDARY[(i + 1) % BOUNDARY.length];
    return ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay) > 0.4;
  });
}

function naturalGround(x: number, y: number): number {
  const slope = 243 + 0.045 * y - 0.009 * x;
  const ripples = 0.35 * Math.sin(x / 11 + y / 23) * Math.cos(y / 13 - x / 31);
  return slope + 6 * hill(x - 42, y - 104, 36) + 2 * hill(x - 30, y - 14, 26) + ripples;
}

const centreLine = (x: number) => 57 + 0.08 * x + 9 * Math.sin((x - 78) / 36);

export const roadPoint = (station: number, offset: number): Plan => [station, centreLine(station) + offset];

function withRoad(x: number, y: number, natural: number): number {
  const offset = y - centreLine(x);
  const within = clamp(offset, SECTION[0].offset, SECTION.at(-1)!.offset);
  const next = Math.max(
    1,
    SECTION.findIndex((corner) => corner.offset >= within),
  );
  const [from, to] = [SECTION[next - 1], SECTION[next]];
  const built =
    245.6 - 0.003 * x + mix(from.rise, to.rise, (within - from.offset) / (to.offset - from.offset));
  const reach = Math.abs(offset - within) * BATTER;
  return clamp(natural, built - reach, built + reach);
}

/** How far north of the centre line the cutting meets the natural ground. */
export function topOfCutting(station: number): number {
  const isCut = ([x, y]: Plan) => withRoad(x, y, naturalGround(x, y)) !== naturalGround(x, y);
  let offset = SECTION.at(-1)!.offset + 1.5;
  while (isCut(roadPoint(station, offset))) offset += 0.05;
  return offset;
}

const wobble = (angle: number) => 1 + 0.07 * Math.sin(3 * angle + 1) + 0.05 * Math.cos(2 * angle);

export function ringPoint(feature: Round, angle: number, share: number): Plan {
  const radius = feature.radius * wobble(angle) * share;
  return [feature.x + radius * feature.stretch * Math.cos(angle), feature.y + radius * Math.sin(angle)];
}

function withRound(feature: Round, x: number, y: number, around: number): number {
  const [dx, dy] = [(x - feature.x) / feature.stretch, y - feature.y];
  const share = Math.hypot(dx, dy) / (feature.radius * wobble(Math.atan2(dy, dx)));
  return mix(feature.level, around, clamp((share - feature.flat) / (1 - feature.flat), 0, 1));
}

export function ground(x: number, y: number): number {
  return withRound(POND, x, y, withRound(STOCKPILE, x, y, withRoad(x, y, naturalGround(x, y))));
}
