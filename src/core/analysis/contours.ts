import { InputError } from '../errors.ts';
import { between } from '../geometry/interpolate.ts';
import { edgeKey, next, NONE, previous } from '../mesh/mesh.ts';
import type { Tin } from '../surface/tin.ts';
import { Steps } from './chains.ts';

const MOST_LEVELS = 10_000;

/** A height this near a level is on it: 0.1 + 0.2 is meant as 0.3. */
const ON_LEVEL = 1e-9;

/** Higher ground is on its left. A closed one repeats its first vertex. */
export interface Contour {
  level: number;
  major: boolean;
  xy: Float64Array;
}

/** The contours at the multiples of `interval`, lowest first. Every `majorEvery`-th multiple is major. */
export function* contoursOf(tin: Tin, interval: number, majorEvery = 5): Generator<Contour> {
  const { triangles } = tin;
  const levelOf = (multiple: number): number => Number((multiple * interval).toPrecision(15));
  const z = tin.z.map((height) => {
    const multiple = Math.round(height / interval);
    return Math.abs(height - multiple * interval) < ON_LEVEL ? levelOf(multiple) : height;
  });
  const [low, high] = [z.reduce((a, b) => Math.min(a, b)), z.reduce((a, b) => Math.max(a, b))];
  if ((high - low) / interval > MOST_LEVELS || Math.max(-low, high) / interval > 1e14) {
    throw new InputError(
      `Heights run from ${low} to ${high}, so an interval of ${interval} is too fine: ` +
        `at most ${MOST_LEVELS.toLocaleString('en')} levels are drawn. Give a larger --interval.`,
    );
  }

  // A sweep upward. Each triangle waits in a list at the level below its lowest corner.
  const lowest = Math.floor(low / interval);
  const firstAt = new Int32Array(Math.ceil(high / interval) - lowest + 1).fill(NONE);
  const following = new Int32Array(triangles.length / 3);
  const heightOf = (triangle: number, pick: typeof Math.min): number =>
    pick(z[triangles[3 * triangle]], z[triangles[3 * triangle + 1]], z[triangles[3 * triangle + 2]]);
  for (let triangle = 0; triangle < following.length; triangle++) {
    const step = Math.floor(heightOf(triangle, Math.min) / interval) - lowest;
    following[triangle] = firstAt[step];
    firstAt[step] = triangle;
  }
  let active: number[] = [];
  for (let step = 0; step < firstAt.length; step++) {
    const level = levelOf(lowest + step);
    for (let triangle = firstAt[step]; triangle !== NONE; triangle = following[triangle])
      active.push(triangle);
    active = active.filter((triangle) => heightOf(triangle, Math.max) >= level);
    const major = (lowest + step) % majorEvery === 0;
    for (const xy of linesAt({ ...tin, z }, active, level)) yield { level, major, xy };
  }
}

/**
 * A vertex on the level counts as above it, so a bench has one contour, where the ground falls away. A floor
 * with no lower ground beside it would then have none, and is outlined where the ground rises from it.
 * A ridge or a valley on the level is met from both sides, and drawn once.
 */
function linesAt(tin: Tin, active: number[], level: number): Float64Array[] {
  const { z, triangles } = tin;
  const floor = floorVertices(tin, active, level);
  const isAbove = (vertex: number): boolean =>
    z[vertex] > level || (z[vertex] === level && !floor.has(vertex));
  // A node is an edge that the level crosses, or a vertex on the level, written as an edge to itself.
  const ends = new Map<number, [number, number]>();
  const nodeOn = (edge: number): number => {
    const [from, to] = [triangles[edge], triangles[next(edge)]];
    const [a, b] = z[from] === level ? [from, from] : z[to] === level ? [to, to] : [from, to];
    ends.set(edgeKey(a, b), [a, b]);
    return edgeKey(a, b);
  };
  const steps = new Steps();
  for (const triangle of active) {
    let [falling, rising] = [NONE, NONE];
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const startsAbove = isAbove(triangles[edge]);
      if (startsAbove === isAbove(triangles[next(edge)])) continue;
      if (startsAbove) falling = edge;
      else rising = edge;
    }
    if (falling === NONE) continue;
    const [from, to] = [nodeOn(falling), nodeOn(rising)];
    if (from !== to) steps.add(from, to);
  }
  const creases = steps.takeTwoWay((node) => ends.get(node)![0] === ends.get(node)![1]);
  return [...steps.takeAll(), ...creases]
    .map((chain) =>
      positionsOf(
        tin,
        chain.map((node) => ends.get(node)!),
        level,
      ),
    )
    .filter((xy) => xy.length >= 4);
}

/** The vertices on the level from which no walk along it leads to lower ground. */
function floorVertices({ z, triangles }: Tin, active: number[], level: number): Set<number> {
  const neighbours = new Map<number, number[]>();
  const draining: number[] = [];
  for (const triangle of active) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const vertex = triangles[edge];
      if (z[vertex] !== level) continue;
      if (!neighbours.has(vertex)) neighbours.set(vertex, []);
      for (const other of [triangles[next(edge)], triangles[previous(edge)]]) {
        if (z[other] === level) neighbours.get(vertex)!.push(other);
        else if (z[other] < level) draining.push(vertex);
      }
    }
  }
  for (let vertex = draining.pop(); vertex !== undefined; vertex = draining.pop()) {
    for (const other of neighbours.get(vertex) ?? []) draining.push(other);
    neighbours.delete(vertex);
  }
  return new Set(neighbours.keys());
}

function positionsOf({ xy, z }: Tin, edges: [number, number][], level: number): Float64Array {
  const line: number[] = [];
  for (const [a, b] of edges) {
    const share = a === b ? 0 : (level - z[a]) / (z[b] - z[a]);
    const [x, y] = [between(xy[2 * a], xy[2 * b], share), between(xy[2 * a + 1], xy[2 * b + 1], share)];
    if (x !== line.at(-2) || y !== line.at(-1)) line.push(x, y);
  }
  return Float64Array.from(line);
}
