import { expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { boxOf, localOrigin } from '../../src/engine/session/extents.ts';
import { Tiling } from '../../src/engine/session/tiles.ts';
import { triangulate } from '../../src/index.ts';
import { fit, HOME, zoom } from '../../src/renderer/view/camera.ts';
import { chooseDetail } from '../../src/renderer/view/detail.ts';
import { pick } from '../../src/renderer/view/pick.ts';

const leafSize = 300;
const size = { width: 800, height: 600 };

async function siteOf(family) {
  const xy = makePoints(family, 20_000);
  const { triangles } = await triangulate(xy, { method: 'delaunay' });
  const tin = {
    xy,
    z: new Float64Array(xy.length / 2),
    triangles: Uint32Array.from(triangles),
    breaklines: [],
  };
  const origin = localOrigin(tin);
  const tiling = new Tiling(tin, { origin, zScale: 1, isOrdered: false, leafSize });
  const box = boxOf(tin, origin);
  const loaded = new Map(tiling.tree.roots.map((root) => [root, tiling.tile(root)]));
  /** Every frame on the way to the finished view. */
  const frames = (camera, budget) => {
    const detail = chooseDetail(tiling.tree, loaded, { camera, size, budget, leafSize });
    const tiles = detail.drawn.map((node) => loaded.get(node));
    for (const node of detail.wanted.slice(0, 5)) loaded.set(node, tiling.tile(node));
    return [{ ...detail, tiles }, ...(detail.wanted.length > 0 ? frames(camera, budget) : [])];
  };
  return { tin, box, frames, whole: fit({ ...HOME, tilt: 0, azimuth: 0 }, box, size) };
}

const countOf = (tiles) => tiles.reduce((sum, tile) => sum + tile.triangles.length / 3, 0);

test.each(['uniform', 'clusters', 'corridor'])(
  '%s: no frame passes the budget, and a large one draws all',
  async (family) => {
    const { tin, frames, whole } = await siteOf(family);
    const tight = frames(whole, 12_000);
    expect(Math.max(...tight.map(({ tiles }) => countOf(tiles)))).toBeLessThanOrEqual(12_000);
    expect(countOf(tight.at(-1).tiles)).toBeGreaterThan(countOf(tight[0].tiles));
    expect(tight.at(-1).isTrue).toBe(false);

    const { tiles, isTrue } = frames(whole, 100_000).at(-1);
    expect(isTrue).toBe(true);
    const drawn = Uint32Array.from(tiles.flatMap(({ sources }) => [...sources])).sort();
    expect(drawn).toEqual(Uint32Array.from({ length: tin.triangles.length / 3 }, (_, i) => i));
  },
);

test('tiles of different levels leave no crack, and zooming in brings the true triangles', async () => {
  const { box, frames, whole } = await siteOf('uniform');
  const pixels = Array.from({ length: 900 }, (_, i) => [
    (i % 30) * 16.1 - 240,
    Math.floor(i / 30) * 16.1 - 240,
  ]);
  const gaps = (tiles, camera) => pixels.filter((pixel) => !pick(tiles, camera, pixel));
  const far = frames(whole, 9000).at(-1);
  expect(gaps(far.tiles, whole)).toEqual([]);

  const close = zoom(whole, 6, [90, 40], box);
  const near = frames(close, 9000).at(-1);
  expect(near.isTrue).toBe(true);
  expect(near.triangles).toBeLessThanOrEqual(9000);
  expect(gaps(near.tiles, close)).toEqual([]);
});
