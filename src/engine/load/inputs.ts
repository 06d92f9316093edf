/** Reads the inputs of a job within the memory that it can have. */
import { basename } from 'node:path';
import { UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Dataset, Intake, ReaderOptions } from '../../formats/dataset.ts';
import { aboutFile, counted } from '../../formats/io/messages.ts';
import { TooManyPoints } from '../../formats/limits.ts';
import { formatOf, readDataset } from '../../formats/read.ts';
import type { Recipe } from '../recipe.ts';
import { memoryLimit, pointsFitting, tooBig } from './memory.ts';
import { statedReference, systemOfOption } from './stated.ts';

/** Under `maxPoints`, no more are held than this, or than so many for each point that will stay. */
const HELD_FOR_THINNING = 4_000_000;
const HELD_PER_SURVIVOR = 4;
const SMALLEST_SHARE = 1000;

/** Formats that can be read without holding them, and those of them that lose nothing but points by it. */
const STREAMED = ['las', 'text', 'geotiff'];
const CLOUDS = ['las', 'text'];

export async function readInputs(recipe: Recipe, feedback: Feedback): Promise<Dataset[]> {
  const { inputs, crs, maxPoints = Infinity, tolerance } = recipe;
  if (inputs.length === 0) throw new UsageError('Name at least one input file.');
  if (crs !== undefined) systemOfOption(crs); // A mistyped code should fail before a long read.
  const formats: string[] = [];
  for (const path of inputs) formats.push(await formatOf(path));

  const memory = memoryLimit();
  const capacity = pointsFitting(memory);
  const held = Math.min(capacity, Math.max(HELD_FOR_THINNING, HELD_PER_SURVIVOR * maxPoints));
  // A tolerance, or a raster's voids, can be honoured only with every point at hand.
  const prefersAll = tolerance !== undefined || !formats.every((format) => CLOUDS.includes(format));
  const share = Math.max(SMALLEST_SHARE, Math.floor(held / inputs.length));
  const whole = (): Promise<Dataset[]> => readEach(recipe, prefersAll ? capacity : held, undefined, feedback);
  const reduced = (): Promise<Dataset[]> =>
    readEach(recipe, capacity, { most: share, reduces: true }, feedback);
  try {
    return await whole().catch((error: unknown) => {
      if (error instanceof TooManyPoints && maxPoints <= capacity) return reduced();
      throw error;
    });
  } catch (error) {
    if (!(error instanceof TooManyPoints)) throw error;
    throw tooBig(
      error,
      memory,
      formats.every((format) => STREAMED.includes(format)),
    );
  }
}

export function optionsFor(recipe: Recipe, input: number, intake: Intake): ReaderOptions {
  return { ...recipe, columns: recipe.columnsByInput?.[input] ?? recipe.columns, intake };
}

/** All together may keep `most` points. Unless told otherwise, each file may take all that the others left. */
async function readEach(
  recipe: Recipe,
  most: number,
  intake: Intake | undefined,
  feedback: Feedback,
): Promise<Dataset[]> {
  const datasets = [];
  let count = 0;
  for (const [input, path] of recipe.inputs.entries()) {
    const options = optionsFor(recipe, input, intake ?? { most: most - count });
    const dataset = await readDataset(path, options, feedback).catch((error: unknown) => {
      if (!(error instanceof TooManyPoints && error.count)) throw error;
      throw new TooManyPoints(error.fileName, most, count + error.count);
    });
    count += dataset.z.length;
    if (count > most) throw new TooManyPoints(basename(path), most, count);
    const about = aboutFile(basename(path), feedback);
    reportReduction(dataset, about);
    datasets.push({ ...dataset, reference: statedReference(dataset, recipe, about) });
  }
  return datasets;
}

function reportReduction({ thinned, z, format }: Dataset, feedback: Feedback): void {
  if (!thinned) return;
  feedback.warn(
    `To save memory, its ${counted(thinned + z.length, 'point')} were first reduced to ${z.length.toLocaleString('en')}: ` +
      'the outline, and the lowest and highest of each small cell. Thinning, and its error, go by those alone.' +
      (format === 'geotiff' ? ' Gaps of no-data are bridged; hide them with --max-edge and --trim all.' : ''),
  );
}
