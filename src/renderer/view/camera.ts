// A parallel projection, as in CAD: a length on screen means the same everywhere, so the scale bar is true.
import type { Box } from '../../engine/session/drawing.ts';
import type { Bounds, Xyz } from '../../formats/dataset.ts';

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
const FILL = 0.92;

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

/** Gives the pixel at which a point is seen. */
export function projector(camera: Camera): (point: Xyz) => Pixel {
  const { right, up } = axesOf(camera);
  const { target, stretch, scale } = camera;
  return (point) => {
    const [x, y, z] = [point[0] - target[0], point[1] - target[1], (point[2] - target[2]) * stretch];
    return [(right[0] * x + right[1] * y) / scale, (up[0] * x + up[1] * y + up[2] * z) / scale];
  };
}

/** How far each vertex is from the camera's target along an axis of the screen. */
export function along(
  positions: Float32Array,
  { target, stretch }: Camera,
  [east, north, up]: Xyz,
): Float64Array {
  const offsets = new Float64Array(positions.length / 3);
  for (let vertex = 0, at = 0; at < positions.length; vertex++, at += 3) {
    offsets[vertex] =
      east * (positions[at] - target[0]) +
      north * (positions[at + 1] - target[1]) +
      up * stretch * (positions[at + 2] - target[2]);
  }
  return offsets;
}

/** How far a box reaches along an axis of the screen. */
function spanOf({ min, max }: Box, axis: Xyz, stretch: number): number {
  return axis.reduce((sum, part, i) => sum + Math.abs(part) * (max[i] - min[i]) * (i === 2 ? stretch : 1), 0);
}

const middleOf = ({ min, max }: Box): Xyz => min.map((low, axis) => (low + max[axis]) / 2) as Xyz;

export function isInView(camera: Camera, box: Box, { width, height }: Size): boolean {
  const { right, up } = axesOf(camera);
  const [x, y] = projector(camera)(middleOf(box));
  const pixels = (axis: Xyz): number => spanOf(box, axis, camera.stretch) / camera.scale;
  return 2 * Math.abs(x) <= width + pixels(right) && 2 * Math.abs(y) <= height + pixels(up);
}

/** Bounds in plan for the part of a box that is in view. They are round, so a small move leaves them alone. */
export function boundsInView(camera: Camera, { min, max }: Box, { width, height }: Size): Bounds {
  const rise = Math.max(1e-3, axesOf(camera).toEye[2]) / camera.stretch;
  const places = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
    const pixel: Pixel = [bits & 1 ? width / 2 : -width / 2, bits & 2 ? height / 2 : -height / 2];
    return pointAt(camera, pixel, ((bits & 4 ? max : min)[2] - pointAt(camera, pixel)[2]) / rise);
  });
  const step = 2 ** Math.ceil(Math.log2((camera.scale * width) / 8));
  const steps = (axis: number): number[] =>
    places.map((place) => Math.min(max[axis], Math.max(min[axis], place[axis])) / step);
  const low = (axis: number): number => step * Math.floor(Math.min(...steps(axis)));
  const high = (axis: number): number => step * Math.ceil(Math.max(...steps(axis)));
  return [low(0), low(1), high(0), high(1)];
}

/** A share of the way from one camera to another. */
export function between(from: Camera, to: Camera, share: number): Camera {
  const scale = from.scale * (to.scale / from.scale) ** share;
  // Moving in step with the scale keeps the goal gliding in a straight line on screen.
  const moved =
    Math.abs(to.scale / from.scale - 1) > 0.01 ? (scale - from.scale) / (to.scale - from.scale) : share;
  const target = from.target.map((start, axis) => start + moved * (to.target[axis] - start)) as Xyz;
  return { ...to, target, scale };
}

/** No part of the box is farther than this from the target, in stretched space. */
export function reachOf({ target, stretch }: Camera, { min, max }: Box): number {
  const far = (axis: number): number => Math.max(target[axis] - min[axis], max[axis] - target[axis]);
  return 1.01 * Math.hypot(far(0), far(1), far(2) * stretch);
}

export function fit(camera: Camera, box: Box, { width, height }: Size): Camera {
  const { right, up } = axesOf(camera);
  const span = (axis: Xyz): number => spanOf(box, axis, camera.stretch);
  return { ...camera, target: middleOf(box), scale: Math.max(span(right) / width, span(up) / height) / FILL };
}

/** Fits the vertices themselves. A road that runs across its box would fill little of the view otherwise. */
export function fitPositions(
  camera: Camera,
  lists: Float32Array[],
  box: Box,
  { width, height }: Size,
): Camera {
  const centred = { ...camera, target: middleOf(box), scale: 1 };
  const { right, up } = axesOf(camera);
  const [[left, rightmost], [bottom, top]] = [right, up].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const positions of lists) {
      for (const offset of along(positions, centred, axis)) {
        if (offset < low) low = offset;
        if (offset > high) high = offset;
      }
    }
    return [low, high];
  });
  return {
    ...camera,
    target: pointAt(centred, [(left + rightmost) / 2, (bottom + top) / 2]),
    scale: Math.max((rightmost - left) / width, (top - bottom) / height) / FILL,
  };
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
