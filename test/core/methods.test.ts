import { describe, expect, test } from 'vitest';
import { type Algorithm, ALGORITHMS } from '../../src/core/algorithms.ts';
import { insertEdge } from '../../src/core/delaunay/insert-edge.ts';
import { FIXED } from '../../src/core/mesh/mesh.ts';
import { METHODS } from '../../src/core/methods.ts';
import { KINDS, smallSet, someWalls } from '../support/awkward.ts';
import { type Edge, edgesOf, Exact, keysOf } from '../support/exact.ts';

const SEEDS = Number(process.env.TINSMITH_SEEDS ?? 12);

function build(algorithm: Algorithm, xy: Float64Array, walls: Edge[]) {
  const mesh = algorithm.start(xy);
  for (const [a, b] of walls) insertEdge(mesh, a, b, FIXED);
  algorithm.finish?.(mesh);
  return mesh.triangles;
}

describe.for(METHODS)('%s meets its definition, with and without breaklines', (method) => {
  const [usual, ...others] = ALGORITHMS.filter((algorithm) => algorithm.method === method);

  test.for(KINDS)('%s', (kind) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const xy = smallSet(kind, seed);
      const exact = new Exact(xy);
      for (const walls of [[], someWalls(exact, seed)]) {
        const label = `seed ${seed}, ${walls.length} breaklines`;
        const triangles = build(usual, xy, walls);
        const edges = keysOf(edgesOf(triangles));
        expect(exact.isTriangulation(triangles), label).toBe(true);
        expect(edges, label).toEqual(expect.arrayContaining(keysOf(walls)));
        if (method === 'delaunay') expect(exact.isDelaunay(triangles, walls), label).toBe(true);
        if (method === 'greedy') expect(edges, label).toEqual(keysOf(exact.greedy(walls)));
        if (method === 'minmax') expect(exact.isMinmax(triangles, walls), label).toBe(true);
        for (const other of others) {
          if (walls.length > 0 && other.pointsOnly) continue;
          expect(keysOf(edgesOf(build(other, xy, walls))), `${other.name}, ${label}`).toEqual(edges);
        }
      }
    }
  });
});
