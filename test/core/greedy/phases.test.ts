import { describe, expect, test } from 'vitest';
import { FAMILIES, type FamilyName, makePoints } from '../../../bench/families.ts';
import type { Counts } from '../../../src/core/counts.ts';
import { delaunayBySweep } from '../../../src/core/delaunay/sweep.ts';
import { distinctPositions } from '../../../src/core/geometry/positions.ts';
import { greedyByEars } from '../../../src/core/greedy/ears.ts';
import { clusterTree } from '../../../src/core/greedy/phases/cluster-tree.ts';
import { greedyByPhases } from '../../../src/core/greedy/phases/phases.ts';
import type { PlaneGraph } from '../../../src/core/greedy/phases/plane-graph.ts';
import { Pool } from '../../../src/core/greedy/phases/pool.ts';
import { type Mesh, NONE } from '../../../src/core/mesh/mesh.ts';
import { findTwins } from '../../../src/core/mesh/twins.ts';
import { KINDS, smallSet } from '../../support/awkward.ts';
import { addBreaklines, curveSet, edgeList, SCENE_NAMES } from '../../support/curves.ts';
import { edgesOf, Exact, keysOf } from '../../support/exact.ts';

const SEEDS = Array.from({ length: Number(process.env.TINSMITH_SEEDS ?? 8) }, (_, i) => i + 1);

const familyMesh = (name: string, count: number) =>
  delaunayBySweep(distinctPositions(makePoints(name as FamilyName, count)).xy);

/** With endless patience, ears never hands a face to phases, so the two share no logic. */
function expectSameAsEars(mesh: Mesh, label = '') {
  const byEars = mesh.clone();
  const counts: Counts = {};
  greedyByEars(byEars, undefined, { rangeSize: Infinity, patience: Infinity });
  greedyByPhases(mesh, counts);
  expect(edgeList(mesh) === edgeList(byEars), label).toBe(true);
  expect(mesh.twins.subarray(0, mesh.size).join()).toBe(findTwins(mesh.triangles, mesh.vertexCount).join());
  return counts;
}

describe('phases', () => {
  test.for(KINDS)('meets the definition on %s', (kind) => {
    for (const seed of SEEDS) {
      const mesh = delaunayBySweep(smallSet(kind, seed));
      greedyByPhases(mesh);
      expect(keysOf(edgesOf(mesh.triangles)), `seed ${seed}`).toEqual(keysOf(new Exact(mesh.xy).greedy()));
    }
  });

  test.for(Object.keys(FAMILIES))('agrees with ears on 2,000 points of %s', (name) => {
    expectSameAsEars(familyMesh(name, 2000));
  });

  test.for(SCENE_NAMES)('agrees with ears on %s', (name) => {
    for (const seed of SEEDS) expectSameAsEars(delaunayBySweep(curveSet(name, seed, 600)), `seed ${seed}`);
  });

  test('fills bipartite polygons between straight, densely sampled lines', () => {
    const xy = makePoints('uniform', 4000).map((value, i) => (i % 2 === 0 ? value : i % 4 === 1 ? 0 : 100));
    const counts = expectSameAsEars(delaunayBySweep(distinctPositions(xy).xy));
    expect(counts['bipartite edges']).toBeGreaterThan(2000);
  });

  test.for(['arcs', 'circle', 'clusters', 'uniform'])('takes as many steps a point on more of %s', (name) => {
    const [few, many] = [1500, 6000].map((count) => {
      const counts: Counts = {};
      greedyByPhases(familyMesh(name, count), counts);
      return (counts.hypervertices + counts['pool diagonals'] + counts['stack steps']) / count;
    });
    expect(many).toBeLessThan(1.15 * few);
  });

  test('spans the whole range of coordinates', () => {
    const point = (i: number) => [1.3 ** i * Math.cos(i), 1.3 ** i * Math.sin(i)];
    expectSameAsEars(
      delaunayBySweep(Float64Array.from({ length: 2000 }, (_, i) => point((i >> 1) - 500)[i & 1])),
    );
  });

  test('leaves out points that are not vertices', () => {
    const mesh = familyMesh('uniform', 300);
    const absent = mesh.addVertex(mesh.xy[200] + 0.01, mesh.xy[201]);
    expectSameAsEars(mesh);
    expect(mesh.outgoing[absent]).toBe(NONE);
  });

  test.for(SCENE_NAMES)('keeps breaklines among %s', (name) => {
    for (const seed of SEEDS) {
      expectSameAsEars(addBreaklines(delaunayBySweep(curveSet(name, seed, 300)), seed), `seed ${seed}`);
    }
  });
});

test('each anchor is offered once all shorter ones on its way to the root have left', () => {
  const heights = [105, 103, 104, 101, 106, 102, 107];
  const xy = Float64Array.from(heights.flatMap((height, i) => [i, 0, i, height]));
  const corners = heights.flatMap((_, i) => [2 * i, 2 * i + 1]);
  const pool = new Pool({ xy, origins: corners, faceEachOther: () => true } as unknown as PlaneGraph);
  pool.reset(100, heights.length);
  pool.offerAnchors(corners);
  // Those under 103 are spoiled, which uncovers the shortest of each stretch between them.
  pool.admit((from) => heights[from / 2] >= 103);
  expect(pool.entered.map((anchor) => heights[anchor]).sort((a, b) => a - b)).toEqual([103, 106, 107]);
});

test('the tree holds exactly the d-clusters', () => {
  for (const seed of SEEDS) {
    const xy = smallSet('clusters', seed, 10);
    const points = Array.from({ length: xy.length / 2 }, (_, i) => i);
    const spread = (set: number[], axis: number) =>
      Math.max(...set.map((p) => xy[2 * p + axis])) - Math.min(...set.map((p) => xy[2 * p + axis]));
    const diameter = (set: number[]) => Math.hypot(spread(set, 0), spread(set, 1));
    const expected = Array.from({ length: 2 ** points.length - 1 }, (_, i) =>
      points.filter((p) => ((i + 1) >> p) & 1),
    )
      .filter((set) =>
        set.every((p) => points.every((q) => set.includes(q) || diameter([p, q]) > diameter(set))),
      )
      .map(String);

    const { root, firstChild, nextSibling } = clusterTree(delaunayBySweep(xy));
    const found: string[] = [];
    const visit = (node: number): number[] => {
      const leaves = firstChild[node] === NONE ? [node] : [];
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child])
        leaves.push(...visit(child));
      found.push(String(leaves.toSorted((a, b) => a - b)));
      return leaves;
    };
    visit(root);
    expect(found.sort()).toEqual(expected.sort());
  }
});
