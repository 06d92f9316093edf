/** The local origin and the up axis: to a file's axes, and back. */
import type { Points } from '../../core/surface/tin.ts';
import type { Xyz } from '../dataset.ts';
import { boxOf } from './measure.ts';

export interface Frame {
  origin: Xyz | null;
  up: 'y' | 'z';
}

/** Whole numbers near the middle of the site and at its foot, from which every point is an exact step. */
export function chooseOrigin(points: Points): Xyz {
  const { min, max } = boxOf([points]);
  const exactNear = (wanted: number, axis: number): number => {
    // v − o is a multiple of v's last place, so it is exact while it is no larger than v: from o = 0 to 2v.
    const least = Math.ceil(Math.min(0, 2 * max[axis]));
    const most = Math.floor(Math.max(0, 2 * min[axis]));
    return Math.max(least, Math.min(most, wanted)) + 0;
  };
  const middle = (axis: number): number => exactNear(Math.round((min[axis] + max[axis]) / 2), axis);
  return [middle(0), middle(1), exactNear(Math.floor(min[2]), 2)];
}

/** Y up is a quarter turn about the east axis. Swapping two axes instead would mirror the site. */
export function toFrame(points: Points, { origin, up }: Frame): Points {
  if (!origin && up === 'z') return points;
  const [east, north, height] = origin ?? [0, 0, 0];
  const xy = new Float64Array(points.xy.length);
  const z = new Float64Array(points.z.length);
  for (let i = 0; i < z.length; i++) {
    const localNorth = points.xy[2 * i + 1] - north;
    const localHeight = points.z[i] - height;
    xy[2 * i] = points.xy[2 * i] - east;
    xy[2 * i + 1] = up === 'y' ? localHeight : localNorth;
    z[i] = up === 'y' ? 0 - localNorth : localHeight;
  }
  return { xy, z };
}

/** The reverse of `toFrame`, in place. */
export function restoreFrame({ xy, z }: Points, { origin, up }: Frame): void {
  if (!origin && up === 'z') return;
  const [east, north, height] = origin ?? [0, 0, 0];
  for (let i = 0; i < z.length; i++) {
    const second = xy[2 * i + 1];
    xy[2 * i] += east;
    xy[2 * i + 1] = north + (up === 'y' ? -z[i] : second);
    z[i] = height + (up === 'y' ? second : z[i]);
  }
}

export function isExactShift({ xy, z }: Points, origin: Xyz): boolean {
  const returns = (value: number, axis: number): boolean => value - origin[axis] + origin[axis] === value;
  return xy.every((value, i) => returns(value, i & 1)) && z.every((value) => returns(value, 2));
}
