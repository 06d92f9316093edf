import { triangulate } from '../src/index.ts';
import { seeded } from './families.ts';
import { against, printRow, race } from './measure.ts';

/** Points on a slightly flattened circle leave one face, in which every corner sees every other. */
function oneFace(corners: number): Float64Array {
  const random = seeded(corners);
  const angles = Array.from({ length: corners }, (_, i) => (2 * Math.PI * (i + 0.5 * random())) / corners);
  return Float64Array.from(
    angles.flatMap((angle) => [512_000 + 1000 * Math.cos(angle), 5_403_000 + 990 * Math.sin(angle)]),
  );
}

export async function benchFace(): Promise<void> {
  console.log('Minmax by the quadratic method, on one face');
  const run = (xy: Float64Array) => () => triangulate(xy, { method: 'minmax', algorithm: 'quadratic' });
  const { small, large } = await race({ small: run(oneFace(2000)), large: run(oneFace(4000)) });
  printRow('2,000 corners', '4,000 corners', 'ratio');
  printRow(`${Math.round(small)} ms`, `${Math.round(large)} ms`, against(large / small, 5));
}
