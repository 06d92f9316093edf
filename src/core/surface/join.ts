import type { Points } from './tin.ts';

export function joinPoints(parts: Points[]): Points {
  const count = parts.reduce((sum, { z }) => sum + z.length, 0);
  const joined = { xy: new Float64Array(2 * count), z: new Float64Array(count) };
  let first = 0;
  for (const { xy, z } of parts) {
    joined.xy.set(xy, 2 * first);
    joined.z.set(z, first);
    first += z.length;
  }
  return joined;
}
