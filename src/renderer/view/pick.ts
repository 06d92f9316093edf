import { Box3, Ray, Vector3 } from 'three';
import type { Box, Tile } from '../../engine/session/drawing.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { pointAt, reachOf, type Camera, type Pixel } from './camera.ts';

export interface Hit {
  point: Xyz;
  tile: Tile;
  /** Its number in the full mesh. */
  triangle: number;
}

const boxes = new WeakMap<Tile, Box3>();

function boundsOf(tile: Tile): Box3 {
  if (!boxes.has(tile)) boxes.set(tile, new Box3().setFromArray(tile.positions));
  return boxes.get(tile)!;
}

/** The ground seen at a pixel. Tiles are small and compact, so their boxes are all the index that it needs. */
export function pick(tiles: Tile[], box: Box, camera: Camera, pixel: Pixel): Hit | null {
  const eye = new Vector3(...pointAt(camera, pixel, reachOf(camera, box)));
  const ray = new Ray(eye).lookAt(new Vector3(...pointAt(camera, pixel)));
  const [a, b, c, met] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let [hit, nearest]: [Hit | null, number] = [null, Infinity];
  for (const tile of tiles.filter((some) => ray.intersectsBox(boundsOf(some)))) {
    const { positions, triangles, sources } = tile;
    for (let corner = 0; corner < triangles.length; corner += 3) {
      a.fromArray(positions, 3 * triangles[corner]);
      b.fromArray(positions, 3 * triangles[corner + 1]);
      c.fromArray(positions, 3 * triangles[corner + 2]);
      if (!ray.intersectTriangle(a, b, c, false, met) || met.distanceToSquared(eye) >= nearest) continue;
      nearest = met.distanceToSquared(eye);
      hit = { point: met.toArray(), tile, triangle: sources[corner / 3] };
    }
  }
  return hit;
}
