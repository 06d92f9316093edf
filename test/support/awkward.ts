import { FAMILIES, type FamilyName, makePoints, type Random, seeded } from '../../bench/families.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { type Edge, Exact } from './exact.ts';

type Point = [number, number];

export const integer = (random: Random, below: number) => Math.floor(random() * below);

const RING = [1, -1].flatMap((sx) =>
  [1, -1].flatMap((sy) =>
    [
      [0, 65],
      [16, 63],
      [25, 60],
      [33, 56],
      [39, 52],
    ].flatMap(([a, b]): Point[] => [
      [sx * a, sy * b],
      [sx * b, sy * a],
    ]),
  ),
);

/** Small sets made to be full of ties and near misses. */
const AWKWARD: Record<string, (random: Random) => Point> = {
  'small lattice': (random) => [integer(random, 6), integer(random, 6)],
  'sparse lattice': (random) => [integer(random, 14), integer(random, 14)],
  'lattice of tenths': (random) => [0.1 * integer(random, 7), 0.1 * integer(random, 7)],
  'turned lattice': (random) => {
    const [i, j] = [integer(random, 6), integer(random, 6)];
    return [i * Math.cos(1) - j * Math.sin(1), i * Math.sin(1) + j * Math.cos(1)];
  },
  'exactly cocircular': (random) => (random() < 0.05 ? [0, 0] : RING[integer(random, RING.length)]),
  'rough ring': (random) => {
    const [radius, angle] = [9 + 2 * random(), 2 * Math.PI * random()];
    return [Math.round(radius * Math.cos(angle)), Math.round(radius * Math.sin(angle))];
  },
  'collinear runs': (random) => [integer(random, 12), [0, 5, 7][integer(random, 3)]],
  'nearly one line': (random) => {
    const along = random();
    return [along, along / 3];
  },
  'near duplicates': (random) => [
    1 + integer(random, 3) + 2 ** -51 * integer(random, 3),
    1 + integer(random, 3) + 2 ** -51 * integer(random, 3),
  ],
  'mixed scales': (random) => [
    (random() - 0.5) * 10 ** -integer(random, 20),
    (random() - 0.5) * 10 ** -integer(random, 20),
  ],
};

export const KINDS = [...Object.keys(AWKWARD), ...Object.keys(FAMILIES)];

/** Up to `most` distinct points of a kind, not all on one line. */
export function smallSet(kind: string, seed: number, most = 24): Float64Array {
  const random = seeded(seed);
  for (;;) {
    const count = 4 + integer(random, most - 3);
    const points = AWKWARD[kind]
      ? Float64Array.from(Array.from({ length: count }, () => AWKWARD[kind](random)).flat())
      : makePoints(kind as FamilyName, count, integer(random, 1e9));
    const { xy } = distinctPositions(points);
    const exact = new Exact(xy);
    if (exact.points.some((p) => p > 1 && exact.orient(0, 1, p) !== 0)) return xy;
  }
}

/** A few segments between the points that neither cross each other nor pass through a point. */
export function someWalls(exact: Exact, seed: number): Edge[] {
  const random = seeded(seed);
  const segments = exact.segments();
  const walls: Edge[] = [];
  for (let tries = 1 + integer(random, 8); tries > 0; tries--) {
    const [a, b] = segments[integer(random, segments.length)];
    if (exact.sees(a, b, walls)) walls.push([a, b]);
  }
  return walls;
}

export function shuffled<T>(items: T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
