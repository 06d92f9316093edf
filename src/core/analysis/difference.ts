import { NONE } from '../mesh/mesh.ts';
import type { Tin } from '../surface/tin.ts';
import { Piece, subtracting } from './overlay.ts';
import { heightAt, triangleAt } from './sampler.ts';
import type { Place } from './triangles.ts';

/** One surface's height less another's, where both are. */
export interface Difference {
  /** By triangle: the value inside it that is furthest from zero, with its sign. NaN off the other surface. */
  values: Float32Array;
  /** The size of the largest of them, and where it is. Null where the surfaces agree. */
  largest: number;
  place: Place | null;
  /** The root of the mean square, by area. */
  rms: number;
}

/** Meshes of the same points agree at every vertex and part most where edges cross, so they are overlaid. */
export function heightDifference(tin: Tin, other: Tin): Difference {
  const values = new Float32Array(tin.triangles.length / 3).fill(NaN);
  const worst = { size: 0, triangle: NONE, x: 0, y: 0 };
  let [triangle, area, squares] = [0, 0, 0];
  const measure = subtracting(other, (piece) => {
    const { value } = piece;
    for (let corner = 0; corner < piece.size; corner++) {
      const size = Math.abs(value[corner]);
      if (!(size <= Math.abs(values[triangle]))) values[triangle] = value[corner];
      if (size <= worst.size) continue;
      const [x, y] = [piece.originX + piece.x[corner], piece.originY + piece.y[corner]];
      Object.assign(worst, { size, triangle, x, y });
    }
    for (let corner = 1; corner + 1 < piece.size; corner++) {
      const [a, b, c] = [value[0], value[corner], value[corner + 1]];
      area += piece.fanArea(corner);
      squares += (piece.fanArea(corner) * (a * a + b * b + c * c + a * b + b * c + c * a)) / 6;
    }
  });
  const whole = new Piece();
  for (; triangle < values.length; triangle++) {
    whole.load(tin, triangle, 0);
    if (isShared(tin, triangle, whole, other)) {
      values[triangle] = 0;
      area += whole.fanArea(1);
    } else {
      measure(whole);
    }
  }
  const { size, ...at } = worst;
  const place = size > 0 ? { ...at, z: heightAt(tin, at.x, at.y, at.triangle) } : null;
  return { values, largest: size, place, rms: area > 0 ? Math.sqrt(Math.max(0, squares) / area) : 0 };
}

/** Whether the other surface has this very triangle, as it mostly does. */
function isShared(tin: Tin, triangle: number, { x, y, originX, originY }: Piece, other: Tin): boolean {
  const found = triangleAt(other, originX + (x[1] + x[2]) / 3, originY + (y[1] + y[2]) / 3);
  if (found === NONE) return false;
  let matches = 0;
  for (let pair = 0; pair < 9; pair++) {
    const a = tin.triangles[3 * triangle + (pair % 3)];
    const b = other.triangles[3 * found + Math.floor(pair / 3)];
    if (
      tin.xy[2 * a] === other.xy[2 * b] &&
      tin.xy[2 * a + 1] === other.xy[2 * b + 1] &&
      tin.z[a] === other.z[b]
    )
      matches++;
  }
  return matches === 3;
}
