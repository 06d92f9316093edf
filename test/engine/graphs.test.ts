import { expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { delaunayBySweep } from '../../src/core/delaunay/sweep.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import {
  hullRing,
  minimumSpanningTree,
  nearestNeighbours,
  relativeNeighbourhoodGraph,
} from '../../src/core/graphs/graphs.ts';
import { defaultClip, graphLines, graphSegments } from '../../src/engine/graphs.ts';
import { KINDS, smallSet } from '../support/awkward.ts';
import { type Edge, Exact, keysOf } from '../support/exact.ts';

const pairsOf = (flat: Int32Array) =>
  Array.from({ length: flat.length / 2 }, (_, i): Edge => [flat[2 * i], flat[2 * i + 1]]);
const level = (xy: Float64Array) => ({ xy, z: new Float64Array(xy.length / 2) });

test.for(KINDS)('the graphs of edges match brute force: %s', (kind) => {
  for (let seed = 1; seed <= 8; seed++) {
    const xy = smallSet(kind, seed);
    const exact = new Exact(xy);
    const mesh = delaunayBySweep(xy);
    const shortestFirst = exact.segments();
    expect(pairsOf(nearestNeighbours(mesh))).toEqual(
      exact.points.map((p) => [p, shortestFirst.find((edge) => edge.includes(p))!.find((end) => end !== p)]),
    );

    let parts = exact.points;
    const tree = shortestFirst.filter(([a, b]) => {
      const [from, to] = [parts[a], parts[b]];
      parts = parts.map((part) => (part === from ? to : part));
      return from !== to;
    });
    expect(keysOf(pairsOf(minimumSpanningTree(mesh)))).toEqual(keysOf(tree));
    expect(keysOf(pairsOf(relativeNeighbourhoodGraph(mesh)))).toEqual(keysOf(exact.relativeNeighbours()));
    const ring = hullRing(mesh);
    expect(keysOf(ring.slice(1).map((vertex, i) => [ring[i], vertex]))).toEqual(keysOf(exact.hull()));
  }
});

test.for(KINDS)('Voronoi cells fill the box, and no corner is nearer to another point: %s', (kind) => {
  for (let seed = 1; seed <= 8; seed++) {
    const { xy, z } = level(smallSet(kind, seed));
    const { minX, minY, maxX, maxY } = defaultClip(xy);
    let area = 0;
    for (const cell of graphLines({ xy, z }, 'voronoi')) {
      area += Number(cell.properties.area);
      for (let i = 0; i < cell.xy.length; i += 2) {
        const distance = (x: number, y: number) => Math.hypot(x - cell.xy[i], y - cell.xy[i + 1]);
        const least = Math.min(...z.map((_, p) => distance(xy[2 * p], xy[2 * p + 1])));
        expect(distance(Number(cell.properties.x), Number(cell.properties.y)) - least).toBeLessThan(1e-8);
      }
    }
    expect(area / ((maxX - minX) * (maxY - minY))).toBeCloseTo(1, 6);
  }
});

test('the cells of a grid have four corners', () => {
  const cells = [...graphLines(level(distinctPositions(makePoints('grid', 100)).xy), 'voronoi')];
  expect(cells.map(({ z }) => z.length)).toEqual(Array(100).fill(5));
});

test('an overlay has both ends of every segment, with their heights', () => {
  const points = { xy: Float64Array.of(0, 0, 1, 0, 0, 5), z: Float64Array.of(7, 8, 9) };
  expect([...graphSegments(points, 'nearest')]).toEqual([
    0, 0, 7, 1, 0, 8, 1, 0, 8, 0, 0, 7, 0, 5, 9, 0, 0, 7,
  ]);
  expect(graphSegments(points, 'voronoi').length).toBeGreaterThanOrEqual(6 * 12);
});
