import { heightAt, triangleAt } from '../../core/analysis/sampler.ts';
import type { Feedback } from '../../core/feedback.ts';
import { NONE } from '../../core/mesh/mesh.ts';
import type { Points, Tin } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../../formats/crs/reference.ts';
import { readDataset } from '../../formats/read.ts';
import { planMove, type Source } from '../load.ts';
import type { Recipe } from '../recipe.ts';
import { optionsFor } from './inputs.ts';

const BATCH = 1 << 16;

/**
 * The greatest height between a surface and any point over it, of the inputs that were reduced while reading.
 * They are read again, a batch at a time. Null if none was reduced.
 */
export async function errorOfReduced(
  { recipe, sources, reference }: { recipe: Recipe; sources: Source[]; reference: SpatialReference },
  tin: Tin,
  feedback: Pick<Feedback, 'progress'>,
): Promise<number | null> {
  if (!sources.some(({ thinned }) => thinned)) return null;
  // Every warning was given at the first reading.
  const quiet: Feedback = {
    progress: (_, fraction) => feedback.progress('Measuring against every point', fraction),
    warn() {},
  };
  let worst = 0;
  for (const [input, source] of sources.entries()) {
    if (!source.thinned) continue;
    const move = planMove(source.reference, reference, quiet);
    const drain = (batch: Points): void => {
      worst = Math.max(worst, worstMisfit(tin, move(batch)));
    };
    const options = optionsFor(recipe, input, { most: BATCH, drain });
    const classes = source.details.classesKept as number[] | undefined;
    await readDataset(source.path, { ...options, classes, codes: undefined }, quiet);
  }
  return worst;
}

function worstMisfit(tin: Tin, { xy, z }: Points): number {
  let worst = 0;
  let triangle = NONE;
  for (let i = 0; i < z.length; i++) {
    triangle = triangleAt(tin, xy[2 * i], xy[2 * i + 1], triangle);
    if (triangle !== NONE)
      worst = Math.max(worst, Math.abs(z[i] - heightAt(tin, xy[2 * i], xy[2 * i + 1], triangle)));
  }
  return worst;
}
