// A parallel projection, as in CAD: a length on screen means the same everywhere, so the scale bar is true.
import type { Box } from '../../engine/messages.ts';
import type { Xyz } from '../../formats/dataset.ts';

export interface Camera {
  /** The point in the middle of the view, relative to the mesh's origin. */
  target: Xyz;
  /** The bearing that points up the screen, in radians clockwise from north. */
  azimuth: number;
  /** Radians from looking straight down. */
  tilt: number;
  /** Plan units per CSS pixel. */
  scale: number;
  /** The factor by which heights are drawn. */
  stretch: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Pixels right of and above the middle of the view. */
export type Pixel = [right: number, up: number];

export const HOME: Camera = { target: [0, 0, 0], azimuth: -0.35, tilt: 0.88, scale: 1, stretch: 1 };
const MAX_TILT = Math.PI / 2;
/** The share of the view that a fitted site fills. */
const FILL = 0.94;

/** The screen's axes in stretched space. */
export function axesOf({ azimuth, tilt }: Camera): { right: Xyz; up: Xyz; toEye: Xyz } {
  const [east, north] = [Math.sin(azimuth), Math.cos(azimuth)];
  const [sin, cos] = [Math.sin(tilt), Math.cos(tilt)];
  return {
    right: [north, -east, 0],
    up: [east * cos, north * cos, sin],
    toEye: [-east * sin, -north * sin, cos],
  };
}

/** The point at a pixel that is `depth` nearer to the eye than the target is. */
export function pointAt(camera: Camera, [x, y]: Pixel, depth = 0): Xyz {
  const { right, up, toEye } = axesOf(camera);
  const along = (axis: number): number =>
    (right[axis] * x + up[axis] * y) * camera.scale + toEye[axis] * depth;
  const { target, stretch } = camera;
  return [target[0] + along(0), target[1] + along(1), target[2] + along(2) / stretch];
}

/** No part of the box is farther than this from the target, in stretched space. */
export function reachOf({ target, stretch }: Camera, { min, max }: Box): number {
  const far = (axis: number): number => Math.max(target[axis] - min[axis], max[axis] - target[axis]);
  return 1.01 * Math.hypot(far(0), far(1), far(2) * stretch);
}

export function fit(camera: Camera, { min, max }: Box, { width, height }: Size): Camera {
  const { right, up } = axesOf(camera);
  const sides = [max[0] - min[0], max[1] - min[1], (max[2] - min[2]) * camera.stretch];
  const span = (axis: Xyz): number => sides.reduce((sum, side, i) => sum + side * Math.abs(axis[i]), 0);
  const target = min.map((low, axis) => (low + max[axis]) / 2) as Xyz;
  return { ...camera, target, scale: Math.max(span(right) / width, span(up) / height) / FILL };
}

/** Moves the picture by some pixels. */
export function pan(camera: Camera, [x, y]: Pixel): Camera {
  return { ...camera, target: pointAt(camera, [-x, -y]) };
}

export function orbit(camera: Camera, turn: number, tip: number): Camera {
  const tilt = Math.min(MAX_TILT, Math.max(0, camera.tilt + tip));
  return { ...camera, azimuth: camera.azimuth + turn, tilt };
}

/** Magnifies about a pixel, as far as float32 positions in this box can bear. */
export function zoom(camera: Camera, factor: number, [x, y]: Pixel, { min, max }: Box): Camera {
  const size = Math.hypot(max[0] - min[0], max[1] - min[1]);
  const scale = Math.min(Math.max(size / 50, camera.scale), Math.max(size * 2e-7, camera.scale / factor));
  const shift = 1 - scale / camera.scale;
  return { ...camera, scale, target: pointAt(camera, [x * shift, y * shift]) };
}
