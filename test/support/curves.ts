import { type Random, seeded } from '../../bench/families.ts';
import { insertEdge, traceSegment } from '../../src/core/delaunay/insert-edge.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { FIXED, FREE, type Mesh } from '../../src/core/mesh/mesh.ts';
import { integer } from './awkward.ts';

type Point = [number, number];
type Curve = (along: number) => Point;

/** A shallow or a full arc of any size, somewhere in the unit square. */
function arc(random: Random): Curve {
  const [x, y, start] = [random(), random(), 7 * random()];
  const [length, sweep] = [2 ** (-6 * random()), 7 * random() ** 3 + 0.01];
  const radius = length / sweep;
  return (along) => [
    x + radius * (Math.cos(start + sweep * along) - Math.cos(start)),
    y + radius * (Math.sin(start + sweep * along) - Math.sin(start)),
  ];
}

const several = (random: Random, make: (index: number) => Curve) =>
  Array.from({ length: 2 + integer(random, 6) }, (_, index) => make(index));

/** Densely sampled curves with wide gaps between them: long concave chains, which small random sets never have. */
const SCENES: Record<string, (random: Random) => Curve[]> = {
  'scattered arcs': (random) => several(random, () => arc(random)),
  'arcs and lone points': (random) => [
    ...several(random, () => arc(random)),
    ...several(random, () => {
      const point: Point = [random(), random()];
      return () => point;
    }),
  ],
  'facing parabolas': (random) => {
    const [gap, shift] = [2 ** (6 * random() - 3), random() ** 3];
    const [lower, upper] = [random() ** 6, random() ** 6];
    return [(t) => [t, -lower * (t - 0.5) ** 2], (t) => [t + shift, gap + upper * (t - 0.5) ** 2]];
  },
  'lattice lines': (random) =>
    several(random, () => {
      const [x, y, steps] = [integer(random, 300), integer(random, 300), 5 + integer(random, 150)];
      const [dx, dy] = [integer(random, 5) - 2, integer(random, 3)];
      return (t) => [x + dx * Math.floor(t * steps), y + dy * Math.floor(t * steps)];
    }),
  'parallel lines': (random) => {
    const [gap, steps] = [10 + integer(random, 400), 20 + integer(random, 1000)];
    return several(random, (line) => (t) => [Math.floor(t * steps), gap * line]);
  },
  'straight banks and islands': (random) => {
    const [gap, tilt] = [2 ** (4 * random() - 1), random() < 0.5 ? 0 : 0.02 * random() ** 3];
    const islands = Array.from({ length: integer(random, 3) }, (): Curve => {
      const point: Point = [3 * random() - 1, gap * random()];
      return () => point;
    });
    return [(t) => [t, 0], (t) => [t, gap + tilt * t], ...islands];
  },
  'rough lines': (random) => {
    const [noise, slope] = [10 ** (-1 - 5 * random()), random() ** 4];
    return several(random, (line) => (t) => [t, 0.3 * line + slope * t + noise * random()]);
  },
  'shores of a lake': (random) => {
    const [sides, bulge, stretch] = [3 + integer(random, 4), 0.4 * (random() - 0.3), 1 + random() ** 2];
    return Array.from({ length: sides }, (_, side) => (t) => {
      const [out, across] = [1 + bulge * (2 * t - 1) ** 2, (2 * t - 1) * Math.tan(Math.PI / sides)];
      const [cos, sin] = [Math.cos((2 * Math.PI * side) / sides), Math.sin((2 * Math.PI * side) / sides)];
      return [stretch * (out * cos - across * sin), out * sin + across * cos];
    });
  },
  spiral: (random) => {
    const [turns, growth] = [3 + 30 * random(), 40 * random() ** 2];
    const radius = (t: number) => t * Math.exp(growth * t);
    return [(t) => [radius(t) * Math.cos(turns * t), radius(t) * Math.sin(turns * t)]];
  },
};

export const SCENE_NAMES = Object.keys(SCENES);

/** About `count` distinct points on a scene's curves, in Hilbert order, not all on one line. */
export function curveSet(name: string, seed: number, count: number): Float64Array {
  const random = seeded(seed);
  const curves = SCENES[name](random);
  const points = Array.from({ length: count }, () => curves[integer(random, curves.length)](random()));
  return distinctPositions(Float64Array.from([...points.flat(), -3, -2, -3, 5, 5, -3])).xy;
}

/** Fixes a few long segments, and on some seeds a good share of the mesh's own edges. */
export function addBreaklines(mesh: Mesh, seed: number): Mesh {
  const random = seeded(seed);
  for (let tries = 1 + integer(random, 8); tries > 0; tries--) {
    const [a, b] = [integer(random, mesh.vertexCount), integer(random, mesh.vertexCount)];
    if (a === b) continue;
    const crossed: number[] = [];
    traceSegment(mesh, a, b, crossed);
    if (crossed.every((edge) => mesh.locks[edge] === FREE)) insertEdge(mesh, a, b, FIXED);
  }
  const share = random() ** 4 / 4;
  for (let edge = 0; edge < mesh.size; edge++) if (random() < share) mesh.lock(edge, FIXED);
  return mesh;
}

/** The half-edges, with the breaklines marked, as text that is equal for equal meshes. */
export function edgeList(mesh: Mesh): string {
  const describe = (from: number, edge: number) =>
    `${from}${mesh.locks[edge] === FIXED ? '=' : '-'}${mesh.destination(edge)}`;
  return Array.from(mesh.triangles, describe).sort().join();
}
