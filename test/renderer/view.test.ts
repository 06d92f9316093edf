import { expect, test } from 'vitest';
import {
  axesOf,
  boundsInView,
  fit,
  fitPositions,
  HOME,
  orbit,
  pan,
  pointAt,
  zoom,
} from '../../src/renderer/view/camera.ts';
import { pick } from '../../src/renderer/view/pick.ts';
import { channelsOf, HEIGHT_RAMP } from '../../src/renderer/view/ramp.ts';

const box = { min: [-100, -40, -5], max: [120, 60, 15] };
const size = { width: 800, height: 500 };
const cameras = [0, 0.5, 1.4].flatMap((tilt) =>
  [0, 2, -0.7].map((azimuth) => ({ ...HOME, tilt, azimuth, stretch: 3 })),
);
const close = (values) => values.map((value) => expect.closeTo(value, 6));

function pixelOf(camera, point) {
  const offset = point.map(
    (value, axis) => (value - camera.target[axis]) * (axis === 2 ? camera.stretch : 1),
  );
  const { right, up } = axesOf(camera);
  return [right, up].map((axis) => axis.reduce((sum, part, i) => sum + part * offset[i], 0) / camera.scale);
}

test('in plan, east is right and north is up', () => {
  expect(pointAt({ ...HOME, azimuth: 0, tilt: 0, scale: 2 }, [3, 4])).toEqual(close([6, 8, 0]));
});

test.each(cameras)('fit, zoom and pan at azimuth $azimuth and tilt $tilt', (pose) => {
  const camera = fit(pose, box, size);
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
    [0, 1, 2].map((axis) => ((bits >> axis) & 1 ? box.max : box.min)[axis]),
  );
  const shares = corners.map((corner) => pixelOf(camera, corner)).flatMap(([x, y]) => [x / 400, y / 250]);
  expect(Math.max(...shares.map(Math.abs))).toBeCloseTo(0.92);

  const held = pointAt(camera, [120, -80]);
  expect(pixelOf(zoom(camera, 3, [120, -80], box), held)).toEqual(close([120, -80]));
  expect(pixelOf(pan(camera, [10, 20]), held)).toEqual(close([130, -60]));
});

test.each(cameras)('a diagonal strip fills the view at azimuth $azimuth and tilt $tilt', (pose) => {
  const ends = [box.min, box.max];
  const camera = fitPositions(
    pose,
    ends.map((end) => Float32Array.from(end)),
    box,
    size,
  );
  const [from, to] = ends.map((end) => pixelOf(camera, end));
  expect(from).toEqual(close(to.map((pixels) => -pixels)));
  expect(Math.max(Math.abs(to[0]) / 400, Math.abs(to[1]) / 250)).toBeCloseTo(0.92);
});

test('orbiting never goes under the ground or over the top', () => {
  expect([orbit(HOME, 0, 9).tilt, orbit(HOME, 0, -9).tilt]).toEqual([Math.PI / 2, 0]);
});

test.each(cameras)('picks the nearer of two sheets at azimuth $azimuth and tilt $tilt', (pose) => {
  const sheet = (z) => ({
    positions: Float32Array.of(-100, -40, z, 120, -40, z, 0, 60, z),
    triangles: Uint16Array.of(0, 1, 2),
    sources: Uint32Array.of(10 * z),
  });
  const camera = fit(pose, box, size);
  const tiles = [sheet(0), sheet(1), sheet(0.5)];
  expect(pick(tiles, camera, pixelOf(camera, [7, -3, 1]))).toMatchObject({
    point: close([7, -3, 1]),
    triangle: 10,
  });
  expect(pick(tiles, camera, [399, 249])).toBeNull();
});

test('the height ramp brightens at each step in every channel, so no colour blindness can reorder it', () => {
  const stops = HEIGHT_RAMP.map(channelsOf);
  const luminance = ([r, g, b]) => 0.2126 * r ** 2.2 + 0.7152 * g ** 2.2 + 0.0722 * b ** 2.2;
  for (let i = 1; i < stops.length; i++) {
    for (const channel of [0, 1, 2]) expect(stops[i][channel]).toBeGreaterThanOrEqual(stops[i - 1][channel]);
    expect(luminance(stops[i]) / luminance(stops[i - 1])).toBeGreaterThan(1.2);
  }
});

test.each(cameras)('the bounds in view hold all that is seen at azimuth $azimuth and tilt $tilt', (pose) => {
  const camera = zoom(fit(pose, box, size), 6, [50, 20], box);
  const [west, south, east, north] = boundsInView(camera, box, size);
  const lattice = Array.from({ length: 21 ** 3 }, (_, i) =>
    box.min.map((low, axis) => low + ((box.max[axis] - low) * (Math.floor(i / 21 ** axis) % 21)) / 20),
  );
  const seen = lattice.filter((point) =>
    pixelOf(camera, point).every((at, axis) => Math.abs(at) <= [400, 250][axis]),
  );
  expect(seen.length).toBeGreaterThan(10);
  expect(seen.filter(([x, y]) => x < west || x > east || y < south || y > north)).toEqual([]);
  if (pose.tilt === 0) expect(east - west).toBeLessThan(110);
});
