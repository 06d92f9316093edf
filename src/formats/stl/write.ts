import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import { faceNormal, findFolds } from '../exchange/measure.ts';
import type { PlacedSurface } from '../export.ts';
import { decimal } from '../io/decimal.ts';
import { counted } from '../io/messages.ts';
import type { Sink } from '../io/sink.ts';

const HEADER_BYTES = 80;

/** Binary STL. Its numbers have seven digits, which is why it always has a local origin. */
export async function writeStl(sink: Sink, surface: PlacedSurface, feedback: Feedback): Promise<void> {
  const { xy, z, triangles } = surface;
  const origin = (surface.origin ?? [0, 0, 0]).map(decimal).join(', ');
  feedback.warn(`STL cannot hold true coordinates, so they are measured from ${origin}.${lossesOf(surface)}`);

  const header = `Tinsmith, ${surface.up} up, origin ${origin}`;
  sink.ascii(header.padEnd(HEADER_BYTES).slice(0, HEADER_BYTES)).uint32(triangles.length / 3);
  sink.expect(triangles.length / 3);
  const normal = new Float64Array(3);
  await sink.repeat(triangles.length / 3, (t) => {
    const length = faceNormal(surface, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], normal);
    for (let axis = 0; axis < 3; axis++) sink.float32(length > 0 ? normal[axis] / length : 0);
    for (let corner = 3 * t; corner < 3 * t + 3; corner++) {
      const i = triangles[corner];
      sink.float32(xy[2 * i]);
      sink.float32(xy[2 * i + 1]);
      sink.float32(z[i]);
    }
    sink.uint8(0).uint8(0);
  });
}

function lossesOf(surface: PlacedSurface): string {
  const worst = (most: number, value: number): number => Math.max(most, Math.abs(Math.fround(value) - value));
  const error = surface.z.reduce(worst, surface.xy.reduce(worst, 0));
  if (error === 0) return '';
  const folds = findFolds(planOf(surface, surface.up).map(Math.fround), surface.triangles).count;
  const slivers = folds > 0 ? `, which flattens or inverts ${counted(folds, 'triangle')}` : '';
  return ` Its single precision moves them by up to ${decimal(Number(error.toPrecision(2)))}${slivers}.`;
}

function planOf({ xy, z }: Points, up: 'y' | 'z'): Float64Array {
  return up === 'z' ? xy : xy.map((value, i) => (i % 2 === 0 ? value : -z[i >> 1]));
}
