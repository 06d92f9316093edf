import { describe, expect, test } from 'vitest';
import { FAMILIES, type FamilyName, makePoints } from '../../../bench/families.ts';
import type { Counts } from '../../../src/core/counts.ts';
import { insertEdge } from '../../../src/core/delaunay/insert-edge.ts';
import { delaunayBySweep } from '../../../src/core/delaunay/sweep.ts';
import { insertVertex } from '../../../src/core/delaunay/insert-vertex.ts';
import { distinctPositions } from '../../../src/core/geometry/positions.ts';
import { greedyByEars, type Tuning } from '../../../src/core/greedy/ears.ts';
import { FIXED, type Mesh, NONE } from '../../../src/core/mesh/mesh.ts';
import { findTwins } from '../../../src/core/mesh/twins.ts';
import { KINDS, smallSet, someWalls } from '../../support/awkward.ts';
import { addBreaklines, curveSet, edgeList, SCENE_NAMES } from '../../support/curves.ts';
import { edgesOf, Exact, keysOf } from '../../support/exact.ts';

const SEEDS = Array.from({ length: Number(process.env.TINSMITH_SEEDS ?? 6) }, (_, i) => i + 1);

/** A range of one vertex can cut nothing, so this takes every ear in turn. */
const PLAIN: Tuning = { rangeSize: 1, patience: Infinity };

const familyMesh = (name: string, count: number) =>
  delaunayBySweep(distinctPositions(makePoints(name as FamilyName, count)).xy);

function expectSameAsPlain(mesh: Mesh, tuning: Tuning, label = '') {
  const plain = mesh.clone();
  const counts: Counts = {};
  greedyByEars(plain, undefined, PLAIN);
  greedyByEars(mesh, counts, tuning);
  expect(edgeList(mesh) === edgeList(plain), label).toBe(true);
  expect(mesh.twins.subarray(0, mesh.size).join()).toBe(findTwins(mesh.triangles, mesh.vertexCount).join());
  const isIndexed = (vertex: number, edge: number) =>
    mesh.twins[edge] === NONE
      ? mesh.outgoing[vertex] === edge
      : mesh.origins[mesh.outgoing[vertex]] === vertex;
  expect(mesh.triangles.every(isIndexed), label).toBe(true);
  return counts;
}

describe('the shortcuts of ears change no triangle', () => {
  test.for(KINDS)('small ranges meet the definition on %s', (kind) => {
    for (const seed of SEEDS) {
      const exact = new Exact(smallSet(kind, seed));
      const walls = seed % 2 ? someWalls(exact, seed) : [];
      const mesh = delaunayBySweep(smallSet(kind, seed));
      for (const [a, b] of walls) insertEdge(mesh, a, b, FIXED);
      greedyByEars(mesh, undefined, { rangeSize: 10, patience: 0 });
      expect(keysOf(edgesOf(mesh.triangles)), `seed ${seed}`).toEqual(keysOf(exact.greedy(walls)));
    }
  });

  test.for(Object.keys(FAMILIES))('a head start on %s', (name) => {
    expectSameAsPlain(familyMesh(name, 2000), { rangeSize: 150, patience: Infinity });
  });

  test('vertices added later get their head start with their neighbours', () => {
    const mesh = familyMesh('uniform', 4000);
    const added = makePoints('uniform', 4000, 2).subarray(0, 600);
    for (let i = 0; i < added.length; i += 2) insertVertex(mesh, mesh.addVertex(added[i], added[i + 1]), 0);
    const counts = expectSameAsPlain(mesh, { rangeSize: 2000, patience: Infinity });
    expect(counts['ears cut in turn']).toBeLessThan(0.1 * counts['ears cut early']);
  });

  test('premature cuts are taken back', () => {
    const counts = expectSameAsPlain(familyMesh('scanlines', 4000), { rangeSize: 200, patience: Infinity });
    expect(counts['ears taken back']).toBeGreaterThan(50);
  });

  test.for(SCENE_NAMES)('faces finished by phases among %s, with breaklines too', (name) => {
    let faces = 0;
    for (const seed of SEEDS) {
      const mesh = delaunayBySweep(curveSet(name, seed, 600));
      if (seed % 2) addBreaklines(mesh, seed);
      faces += expectSameAsPlain(mesh, { rangeSize: 100, patience: 0 }, `seed ${seed}`)['faces by phases'];
    }
    expect(faces).toBeGreaterThan(0);
  });
});

test('facing arcs cost no more steps a point as they grow denser', () => {
  for (const count of [5000, 20_000]) {
    const counts: Counts = {};
    greedyByEars(familyMesh('arcs', count), counts);
    expect(counts['crowded spokes'] / count).toBeLessThan(40);
  }
});
