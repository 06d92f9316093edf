import { expect, test } from 'vitest';
import { MESSAGE_LIMIT } from '../../../src/engine/messages.ts';
import { TILE_TRIANGLES } from '../../../src/engine/session/drawing.ts';
import { boxOf, heightRange, localOrigin } from '../../../src/engine/session/extents.ts';
import { SegmentStore } from '../../../src/engine/session/segments.ts';
import { Tiling } from '../../../src/engine/session/tiles.ts';

/** Triangles that share no vertex, last first: the worst case for 16-bit indices. */
function looseTriangles(count: number) {
  const z = Float64Array.from({ length: 3 * count }, (_, vertex) => 250 + (vertex % 97) / 1000);
  const xy = Float64Array.from({ length: 6 * count }, (_, i) =>
    i % 2 ? 5_403_000 + (i % 1009) / 7 : 512_000 + i / 2000,
  );
  return { xy, z, triangles: Uint32Array.from(z.keys()).reverse(), breaklines: [] };
}

test('tiles hold every triangle once, wound as it was, to a tenth of a millimetre', () => {
  const tin = looseTriangles(2 * TILE_TRIANGLES + 5);
  const origin = localOrigin(tin);
  const tiling = new Tiling(tin, { origin, zScale: 1, isOrdered: true });
  expect(tiling.tree.roots).toEqual([0, 1, 2]);

  const corners: number[] = [];
  let worst = 0;
  for (let index = 0; index < 3; index++) {
    const { positions, triangles } = tiling.tile(index);
    expect(positions.byteLength + triangles.byteLength).toBeLessThan(MESSAGE_LIMIT);
    for (const slot of triangles) {
      const [x, y, z] = [0, 1, 2].map((axis) => positions[3 * slot + axis] + origin[axis]);
      const vertex = Math.round((x - 512_000) * 1000);
      worst = Math.max(
        worst,
        Math.hypot(x - tin.xy[2 * vertex], y - tin.xy[2 * vertex + 1], z - tin.z[vertex]),
      );
      corners.push(vertex);
    }
  }
  expect(worst).toBeLessThan(1e-4);
  expect(corners).toEqual(Array.from(tin.triangles, (_, i) => i - (i % 3) + 2 - (i % 3)));
});

test('a spike does not take the colours from the rest of the ground', () => {
  const z = Float64Array.from({ length: 1001 }, (_, i) => 100 + i / 100);
  const range = () => heightRange(z, boxOf({ xy: new Float64Array(2002), z }, [0, 0, 100]), [0, 0, 100]);
  expect(range()).toEqual([0, 10]);
  z[0] = -9999;
  expect(range()).toEqual([expect.closeTo(0.1), expect.closeTo(9.9)]);
});

test('a tile shares its vertices, and is the same when asked for again', () => {
  const xy = Float64Array.of(0, 0, 2, 0, 2, 2, 0, 2);
  const tiling = new Tiling(
    { xy, z: new Float64Array(4), triangles: Uint32Array.of(0, 1, 2, 0, 2, 3), breaklines: [] },
    { origin: [1, 1, 0], zScale: 1, isOrdered: true },
  );
  const tile = tiling.tile(0);
  expect([...tile.positions]).toEqual([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]);
  expect(tiling.tile(0)).toEqual(tile);
});

test('too many lines come as a sample that says so, and whole once the bounds are small', () => {
  const store = new SegmentStore([1000, 0, 0]);
  const xy = Float64Array.from({ length: 202 }, (_, i) => (i % 2 ? 0 : 1000 + i / 2));
  store.addLine({ xy, z: new Float64Array(101) });
  const all = store.within(undefined, 30);
  expect([all.isWhole, all.ends.length / 6]).toEqual([false, 25]);
  const part = store.within([10.5, -1, 12.5, 1], 30);
  expect(part.isWhole).toBe(true);
  expect([...part.ends].filter((_, i) => i % 3 === 0)).toEqual([10, 11, 11, 12, 12, 13]);
});

test('a stray point at 0, 0 does not cost the site its precision', () => {
  const { xy, z } = looseTriangles(50);
  xy.fill(0, 0, 2);
  const [east, north] = localOrigin({ xy, z });
  expect(Math.fround(xy[2] - east) + east).toBeCloseTo(xy[2], 4);
  expect(Math.fround(xy[3] - north) + north).toBeCloseTo(xy[3], 4);
});
