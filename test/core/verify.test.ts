import { describe, expect, test } from 'vitest';
import { makePoints, seeded } from '../../bench/families.ts';
import { chooseAlgorithm } from '../../src/core/algorithms.ts';
import { insertEdge } from '../../src/core/delaunay/insert-edge.ts';
import { FIXED, NONE } from '../../src/core/mesh/mesh.ts';
import { METHODS } from '../../src/core/methods.ts';
import { integer, KINDS, smallSet, someWalls } from '../support/awkward.ts';
import { type Edge, edgeKey, edgesOf, Exact, keysOf } from '../support/exact.ts';
import { lattice, line, prove, surfaceOf } from '../support/site.ts';

const SEEDS = Number(process.env.TINSMITH_SEEDS ?? 5);
const flat = () => 0;

/** Greedy for some way of breaking ties. */
function isGreedy(exact: Exact, triangles: Uint32Array, walls: Edge[]) {
  const edges = edgesOf(triangles);
  const present = new Set(keysOf(edges));
  return exact
    .segments(walls)
    .every(
      (segment) =>
        present.has(edgeKey(...segment)) ||
        edges.some(
          (edge) => exact.crosses(edge, segment) && exact.length(...edge) <= exact.length(...segment),
        ),
    );
}

describe.for(METHODS)('the %s proof', (method) => {
  test('agrees with brute force on meshes spoiled by flips', () => {
    const verdicts = { true: 0, false: 0 };
    for (const kind of KINDS) {
      for (let seed = 1; seed <= SEEDS; seed++) {
        const xy = smallSet(kind, seed, 16);
        const exact = new Exact(xy);
        const random = seeded(seed);
        // Lines are followed to a tolerance, which the sets at the scale of rounding would fall within.
        const walls =
          seed % 2 && /^(uniform|lake|sparse|rough|small)/.test(kind) ? someWalls(exact, seed) : [];
        const lines = walls.map((ends) => line('breakline', ...ends.map((v) => [xy[2 * v], xy[2 * v + 1]])));
        const { start, finish } = chooseAlgorithm(method);
        const mesh = start(xy);
        for (const [a, b] of walls) insertEdge(mesh, a, b, FIXED);
        finish?.(mesh);
        for (let trial = 0; trial < 8; trial++) {
          const { triangles } = mesh;
          const isRight = {
            delaunay: () => exact.isDelaunay(triangles, walls),
            greedy: () => isGreedy(exact, triangles, walls),
            minmax: () => exact.isMinmax(triangles, walls),
          }[method]();
          expect(
            prove({ xy, triangles }, method, { lines }).faultCount === 0,
            `${kind}, seed ${seed}, trial ${trial}`,
          ).toBe(isRight);
          verdicts[`${isRight}`]++;
          const edge = integer(random, mesh.size);
          if (mesh.twins[edge] === NONE || mesh.locks[edge] === FIXED) continue;
          if (
            exact.crosses(
              [mesh.origins[edge], mesh.destination(edge)],
              [mesh.apex(edge), mesh.apex(mesh.twins[edge])],
            )
          )
            mesh.flip(edge);
        }
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });

  const xy = makePoints('lake', 2000);
  const { tin } = surfaceOf(xy, flat, method);

  test('rejects the other methods, and says where', () => {
    for (const other of METHODS.filter((name) => name !== method)) {
      const [fault] = prove(surfaceOf(xy, flat, other).tin, method).faults;
      expect(fault.message).toContain(`(${fault.x}, ${fault.y})`);
    }
  });

  const middle = 3 * 1000;
  const [a, b, c] = tin.triangles.subarray(middle);
  const spliced = (...corners: number[]) => ({
    ...tin,
    triangles: Uint32Array.from([...tin.triangles].toSpliced(middle, 3, ...corners)),
  });
  const withPoint = (x: number, y: number) => ({ ...tin, xy: Float64Array.from([...tin.xy, x, y]) });
  const centre = [0, 1].map(
    (axis) => (tin.xy[2 * a + axis] + tin.xy[2 * b + axis] + tin.xy[2 * c + axis]) / 3,
  );

  test.for([
    ['a missing triangle', spliced(), /gap/],
    ['a repeated triangle', spliced(a, b, c, b, c, a), /overlap/],
    ['a clockwise triangle', spliced(a, c, b), /clockwise/],
    ['a flat triangle', spliced(a, b, c, a, a, b), /flat/],
    [
      'a stray triangle on top',
      spliced(a, b, c, ...(new Exact(tin.xy).orient(0, 700, 1400) > 0 ? [0, 700, 1400] : [0, 1400, 700])),
      /overlap/,
    ],
    ['a point left out', withPoint(centre[0], centre[1]), /corner of no triangle/],
    ['a point outside', withPoint(0, 0), /gap/],
    ['a point twice', withPoint(tin.xy[0], tin.xy[1]), /Two vertices/],
  ] as const)('rejects %s', ([, spoiled, cause]) => {
    expect(prove(spoiled, method).faults[0].message).toMatch(cause);
  });

  test.for(['rim', 'all'] as const)(
    'takes a mesh trimmed by %s only with the options that trimmed it',
    (trim) => {
      const trimmed = surfaceOf(xy, flat, method, { maxEdge: 4, trim }).tin;
      expect(prove(trimmed, method, { maxEdge: 4, trim }).faults).toEqual([]);
      expect(prove(trimmed, method).faults[0].message).toMatch(/gap/);
      expect(prove(trimmed, method, { maxEdge: 2, trim }).faults[0].message).toMatch(/longer than 2/);
      expect(prove(trimmed, method, { maxEdge: 'auto', trim }).unchecked[0]).toMatch(/not checked/);
      const other = surfaceOf(xy, flat, method === 'greedy' ? 'delaunay' : 'greedy', {
        maxEdge: 4,
        trim,
      }).tin;
      expect(prove(other, method, { maxEdge: 4, trim }).faultCount).toBeGreaterThan(0);
    },
  );

  test('takes trimmed meshes that have lost points and lines, and finds a triangle missing from them', () => {
    for (let seed = 1; seed <= 8 * SEEDS; seed++) {
      const random = seeded(seed);
      const place = (width: number) => [0, 1].map(() => Math.round((random() - 0.5) * width * 1000) / 1000);
      const ragged = Float64Array.from(
        Array.from({ length: 120 }, (_, i) => place(i % 20 ? 100 : 250)).flat(),
      );
      const lines = seed % 2 ? [] : [0, 1].map(() => line('breakline', place(130), place(130), place(130)));
      const options = { lines, maxEdge: 25, trim: seed % 3 ? 'rim' : 'all' } as const;
      const trimmed = surfaceOf(ragged, flat, method, options).tin;
      expect(prove(trimmed, method, options).faults, `seed ${seed}`).toEqual([]);
    }
    const grid = surfaceOf(lattice(6), flat, method).tin;
    const inner = grid.triangles.findIndex(
      (_, i) =>
        i % 3 === 0 &&
        [0, 1, 2].every((k) => [0, 1].every((axis) => grid.xy[2 * grid.triangles[i + k] + axis] % 5 > 0)),
    );
    const triangles = grid.triangles.filter((_, i) => i < inner || i > inner + 2);
    expect(prove({ ...grid, triangles }, method, { maxEdge: 2, trim: 'all' }).faults[0].message).toMatch(
      /gap/,
    );
  });

  test('holds a mesh to its lines', () => {
    const ditch = line('breakline', [511_985, 5_402_981, 0], [512_018, 5_402_984, 0]);
    const fence = line('boundary', [511_980, 5_402_979], [512_020, 5_402_980], [512_000, 5_403_020]);
    const both = surfaceOf(xy, flat, method, { lines: [ditch, fence] }).tin;
    expect(prove(both, method, { lines: [ditch, fence] })).toEqual({
      faults: [],
      faultCount: 0,
      unchecked: [],
    });
    expect(prove(both, method, { lines: [fence] }).faultCount).toBeGreaterThan(0);
    expect(prove(tin, method, { lines: [ditch] }).faults[0].message).toMatch(/not a chain of edges/);
    const uncut = surfaceOf(xy, flat, method, { lines: [{ ...fence, role: 'breakline' }] }).tin;
    expect(prove(uncut, method, { lines: [fence] }).faults[0].message).toMatch(/outside the boundary/);
    expect(
      prove({ ...both, triangles: both.triangles.subarray(3) }, method, { lines: [ditch, fence] }).faultCount,
    ).toBeGreaterThan(0);
  });
});

test('a fan that winds round twice is no tiling', () => {
  const xy = Float64Array.from([
    0,
    0,
    ...[0, 1, 2, 3, 4].flatMap((i) => [Math.cos(0.8 * Math.PI * i), Math.sin(0.8 * Math.PI * i)]),
  ]);
  const triangles = Uint32Array.from([1, 2, 3, 4, 5].flatMap((i) => [0, i, (i % 5) + 1]));
  expect(prove({ xy, triangles }, 'delaunay').faults[0].message).toMatch(/overlap/);
});
