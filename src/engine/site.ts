import { basename } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { extentOf } from '../core/geometry/extent.ts';
import { type MergedPoints, mergePoints } from '../core/surface/duplicates.ts';
import type { Constraint } from '../core/surface/tin.ts';
import { counted } from '../formats/io/messages.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import { asConstraints, readConstraints } from './constraints.ts';
import { without } from './exclude.ts';
import { loadPoints, type Source } from './load.ts';
import type { DataRecipe, Recipe } from './recipe.ts';
import type { PointAccount } from './report.ts';
import { withThreads } from './threads/pool.ts';

/** The distinct points and the lines of a job, in one projected system, ready for any method. */
export interface Site extends Pick<MergedPoints, 'xy' | 'z'> {
  recipe: Recipe;
  reference: SpatialReference;
  sources: Source[];
  /** For each point, its index among the sources' kept points. */
  inputIndex: Int32Array;
  /** The probable blunders, by the same index. */
  suspects: Uint32Array;
  lines: Constraint[];
  points: PointAccount;
  filteredBy: Record<string, number>;
  /** What was said while reading, and what only matters if the points are meshed anew. */
  warnings: string[];
  mergeWarning: string | null;
  timings: Record<string, number>;
}

const RULE_WORDS = { mean: 'the mean', low: 'the lowest', high: 'the highest', first: 'the first' };

export async function prepareSite(recipe: Recipe, listener: Feedback): Promise<Site> {
  const warnings: string[] = [];
  const feedback = recording(listener, warnings);
  const started = performance.now();
  const loaded = await loadPoints(recipe, feedback);
  const { reference, sources } = loaded;
  if (loaded.z.length === 0) {
    throw new InputError(
      `${namesOf(recipe)}: none of the points is left to mesh. Check --bounds and --classes.`,
    );
  }
  const ownLines = recipe.ownLines === false ? [] : asConstraints(loaded.lines);
  const lines = [...ownLines, ...(await readConstraints(recipe, reference, extentOf(loaded.xy), feedback))];
  const read = performance.now();

  feedback.progress('Merging duplicates');
  const { duplicates = 'mean', snap = 0 } = recipe;
  const distinct = namingFiles(recipe, () =>
    withThreads(recipe.threads, loaded.z.length, () => mergePoints(loaded, duplicates, snap)),
  );
  const merged = loaded.z.length - distinct.z.length;
  const { xy, z, sources: inputIndex, widest } = without(distinct, recipe.excluded ?? [], feedback);
  const excluded = distinct.z.length - z.length;
  const mergeWarning =
    merged === 0
      ? null
      : `Merged ${counted(merged, 'point')} into others ${snap > 0 ? `within ${snap} in plan` : 'at the same plan position'}, ` +
        `keeping ${RULE_WORDS[duplicates]} height (--duplicates). ` +
        (widest.spread > 0
          ? `Heights differed by up to ${widest.spread.toFixed(3)}, at (${widest.x}, ${widest.y}).`
          : 'Their heights were equal.');

  const filteredBy: Record<string, number> = excluded > 0 ? { excluded } : {};
  for (const [reason, count] of sources.flatMap(({ filtered }) => Object.entries(filtered))) {
    filteredBy[reason] = (filteredBy[reason] ?? 0) + count;
  }
  const total = sources.reduce((sum, source) => sum + source.read, 0);
  const points = {
    read: total,
    filtered: total - loaded.z.length - loaded.thinned + excluded,
    merged,
    thinned: loaded.thinned,
    added: 0,
    used: z.length,
  };
  const timings = { read: read - started, merge: performance.now() - read };
  return {
    recipe,
    xy,
    z,
    reference,
    sources,
    inputIndex,
    suspects: loaded.suspects,
    lines,
    points,
    filteredBy,
    warnings,
    mergeWarning,
    timings,
  };
}

/** Passes everything on, and keeps the warnings. One that repeats is said once. */
export function recording(listener: Feedback, warnings: string[]): Feedback {
  return {
    progress: (stage, fraction) => listener.progress(stage, fraction),
    warn(message) {
      if (warnings.includes(message)) return;
      warnings.push(message);
      listener.warn(message);
    },
  };
}

/** Geometry knows nothing of files, so their names are put to its complaints here. */
export function namingFiles<Result>(recipe: Pick<DataRecipe, 'inputs'>, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${namesOf(recipe)}: ${error.message}`);
  }
}

function namesOf({ inputs }: Pick<DataRecipe, 'inputs'>): string {
  const names = inputs.slice(0, 5).map((path) => basename(path));
  return names.join(', ') + (inputs.length > 5 ? ' and others' : '');
}
