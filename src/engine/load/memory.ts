import { freemem, totalmem } from 'node:os';
import { InputError, UsageError } from '../../core/errors.ts';
import { LIMITS, type TooManyPoints } from '../../formats/limits.ts';

/** For the whole job, from reading to writing. */
const BYTES_PER_POINT = 250;
/** What the program takes before it has any points. */
const OWN_BYTES = 150e6;
/** Electron gives a process no more than this in typed arrays, whatever the machine has. */
const ELECTRON_BYTES = process.platform === 'win32' ? 8e9 : 16e9;
const FEWEST_POINTS = 10_000;

/** The memory that this process can have. TINSMITH_MEMORY states it in gigabytes. */
export function memoryLimit(): number {
  const stated = process.env.TINSMITH_MEMORY;
  if (stated && !(Number(stated) > 0))
    throw new UsageError(`TINSMITH_MEMORY is "${stated}", and must be a number of gigabytes.`);
  if (stated) return Number(stated) * 1e9;
  // Linux counts its caches as free, and kills a process that asks for more. Other systems make room.
  const machine = process.platform === 'linux' ? freemem() + process.memoryUsage.rss() : totalmem();
  const container = process.constrainedMemory() || Infinity;
  return Math.min(machine, container, process.versions.electron ? ELECTRON_BYTES : Infinity);
}

export function pointsFitting(bytes: number): number {
  return Math.min(LIMITS.points, Math.max(FEWEST_POINTS, Math.floor((bytes - OWN_BYTES) / BYTES_PER_POINT)));
}

/** `canReduce` is whether `--max-points` would help. */
export function tooBig({ fileName, count }: TooManyPoints, bytes: number, canReduce: boolean): InputError {
  const most = pointsFitting(bytes);
  const round = (points: number): string => Number(points.toPrecision(3)).toLocaleString('en');
  const gigabytes = (size: number): string => `${Number((size / 1e9).toPrecision(2))} GB`;
  const size = count ? `about ${round(count)} points` : `more than ${round(most)} points`;
  const need = count ? `need about ${gigabytes(OWN_BYTES + count * BYTES_PER_POINT)}, and ` : '';
  const cause =
    most === LIMITS.points
      ? `and the limit is ${round(most)}`
      : `which ${need}do not fit in the ${gigabytes(bytes)} of memory to be had here. About ${round(most)} would`;
  const thinning = canReduce
    ? `Thin while reading with --max-points ${Math.min(1e6, Number((most / 8).toPrecision(1)))}, crop`
    : 'Crop';
  return new InputError(
    `With ${fileName} the job has ${size}, ${cause}. ${thinning} with --bounds, or keep fewer --classes or files.`,
  );
}
