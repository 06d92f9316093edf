/** Seeded point sets for tests and benchmarks, in projected coordinates like a real site's. */
export type Random = () => number;

/** Mulberry32. */
export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

type Point = [number, number];
type Family = (count: number, random: Random) => (index: number) => Point;

const turn = ([x, y]: Point, degrees: number): Point => {
  const angle = (degrees * Math.PI) / 180;
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
};
const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];

const grid: Family = (count) => {
  const side = Math.ceil(Math.sqrt(count));
  return (i) => [0.5 * (i % side), 0.5 * Math.floor(i / side)];
};

export const FAMILIES = {
  uniform: (count, random) => () => [random() * Math.sqrt(count), random() * Math.sqrt(count)],
  grid,
  'rotated grid': (count, random) => {
    const upright = grid(count, random);
    return (i) => turn(upright(i), 23);
  },
  scanlines: (count, random) => {
    const perLine = Math.ceil(3 * Math.sqrt(count));
    return (i) => turn([(i % perLine) / 3, 3 * Math.floor(i / perLine) + 0.1 * (random() - 0.5)], 37);
  },
  clusters: (count, random) => {
    const side = Math.sqrt(count);
    const centres = Array.from({ length: 40 }, () => [random() * side, random() * side]);
    return (i) => {
      const [x, y] = polar((side / 4) * random() ** 3, 2 * Math.PI * random());
      return [centres[i % 40][0] + x, centres[i % 40][1] + y];
    };
  },
  lake: (count, random) => () => {
    for (;;) {
      const [x, y] = [random() - 0.5, random() - 0.5];
      const shore = 0.3 * (1 + 0.15 * Math.sin(5 * Math.atan2(y, x)));
      if (Math.hypot(x, y) > shore) return [x * Math.sqrt(count), y * Math.sqrt(count)];
    }
  },
  corridor: (count, random) => () => polar(Math.max(count / 80, 20) + 20 * (random() - 0.5), 4 * random()),
  circle: (count, random) => () => polar(count / 6, 2 * Math.PI * random()),
  arcs: (count, random) => (i) => {
    const along = random() - 0.5;
    return [count * along, (i % 2 ? count : -count) * (2 + 0.1 * along * along)];
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

/** Rounded to millimetres, except for the two curves, which rounding would roughen. */
export function makePoints(name: FamilyName, count: number, seed = 1): Float64Array {
  const point: (index: number) => Point = (FAMILIES[name] as Family)(count, seeded(seed));
  const round = (value: number) =>
    name === 'circle' || name === 'arcs' ? value : Math.round(value * 1000) / 1000;
  const xy = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const [x, y] = point(i);
    xy[2 * i] = round(512_000 + x);
    xy[2 * i + 1] = round(5_403_000 + y);
  }
  return xy;
}
