import Flatbush from 'flatbush';
import type { Feedback } from '../core/feedback.ts';
import { gatherPoints } from '../core/geometry/hilbert.ts';
import type { MergedPoints } from '../core/surface/duplicates.ts';
import type { Xyz } from '../formats/dataset.ts';
import { counted } from '../formats/io/messages.ts';

/** A position typed to three decimals is this near the point that it means. */
const REACH = 0.001;

/** Leaves out the point nearest in plan to each excluded position. */
export function without(points: MergedPoints, excluded: Xyz[], feedback: Feedback): MergedPoints {
  if (excluded.length === 0) return points;
  const { xy, z, sources } = points;
  const index = new Flatbush(excluded.length);
  for (const [x, y] of excluded) index.add(x - REACH, y - REACH, x + REACH, y + REACH);
  index.finish();

  const nearest = new Map<number, { point: number; distance: number }>();
  for (let point = 0; point < z.length; point++) {
    const [x, y] = [xy[2 * point], xy[2 * point + 1]];
    for (const entry of index.search(x, y, x, y)) {
      const distance = Math.hypot(x - excluded[entry][0], y - excluded[entry][1]);
      if (distance < (nearest.get(entry)?.distance ?? Infinity)) nearest.set(entry, { point, distance });
    }
  }
  const unmatched = excluded.filter((_, entry) => !nearest.has(entry));
  if (unmatched.length > 0) {
    const [x, y] = unmatched[0];
    feedback.warn(
      `There is no point at ${counted(unmatched.length, 'excluded position')}, the first (${x}, ${y}).`,
    );
  }
  const dropped = new Set(Array.from(nearest.values(), ({ point }) => point));
  const stays = (_: number, point: number): boolean => !dropped.has(point);
  const kept = Int32Array.from(z.keys()).filter(stays);
  return { ...points, xy: gatherPoints(xy, kept), z: z.filter(stays), sources: sources.filter(stays) };
}
