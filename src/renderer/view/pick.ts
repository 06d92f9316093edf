import type { Box, Tile } from '../../engine/session/drawing.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { along, axesOf, isInView, pan, pointAt, type Camera, type Pixel } from './camera.ts';

export interface Hit {
  point: Xyz;
  tile: Tile;
  /** Its number in the full mesh. */
  triangle: number;
}

const boxes = new WeakMap<Tile, Box>();

function boxOf(tile: Tile): Box {
  if (boxes.has(tile)) return boxes.get(tile)!;
  const { positions } = tile;
  const box: Box = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  for (let i = 0; i < positions.length; i++) {
    if (positions[i] < box.min[i % 3]) box.min[i % 3] = positions[i];
    if (positions[i] > box.max[i % 3]) box.max[i % 3] = positions[i];
  }
  boxes.set(tile, box);
  return box;
}

/**
 * The ground seen at a pixel. The projection is parallel, so this is a test of a point against triangles on
 * screen. Tiles are small and compact, so their boxes are all the index that it needs.
 */
export function pick(tiles: Tile[], camera: Camera, pixel: Pixel): Hit | null {
  const centred = pan(camera, [-pixel[0], -pixel[1]]);
  const { right, up, toEye } = axesOf(camera);
  let hit: Hit | null = null;
  let nearest = -Infinity;
  for (const tile of tiles.filter((some) => isInView(centred, boxOf(some), { width: 1, height: 1 }))) {
    const { positions, triangles, sources } = tile;
    const [x, y, depths] = [right, up, toEye].map((axis) => along(positions, centred, axis));
    for (let first = 0; first < triangles.length; first += 3) {
      const a = triangles[first];
      const b = triangles[first + 1];
      const c = triangles[first + 2];
      const ofA = x[b] * y[c] - x[c] * y[b];
      const ofB = x[c] * y[a] - x[a] * y[c];
      const ofC = x[a] * y[b] - x[b] * y[a];
      if (ofA * ofB < 0 || ofB * ofC < 0 || ofC * ofA < 0) continue;
      // A triangle that is seen edge-on gives NaN, which is never the nearest.
      const depth = (ofA * depths[a] + ofB * depths[b] + ofC * depths[c]) / (ofA + ofB + ofC);
      if (!(depth > nearest)) continue;
      nearest = depth;
      hit = { point: pointAt(camera, pixel, depth), tile, triangle: sources[first / 3] };
    }
  }
  return hit;
}
