import Flatbush from 'flatbush';
import type { Feedback } from '../../core/feedback.ts';
import { heightIn } from '../../core/geometry/interpolate.ts';
import { orient } from '../../core/geometry/predicates.ts';
import type { Points, Tin } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../../formats/crs/reference.ts';
import { readDataset } from '../../formats/read.ts';
import { planMove, type Source } from '../load.ts';
import type { Recipe } from '../recipe.ts';
import { optionsFor } from './inputs.ts';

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
  const gauge = new Gauge(tin);
  for (const [input, source] of sources.entries()) {
    if (!source.thinned) continue;
    const move = planMove(source.reference, reference, quiet);
    const options = optionsFor(recipe, input, { most: BATCH, drain: (batch) => gauge.measure(move(batch)) });
    const classes = source.details.classesKept as number[] | undefined;
    await readDataset(source.path, { ...options, classes, codes: undefined }, quiet);
  }
  return gauge.worst;
}

const BATCH = 1 << 16;

class Gauge {
  worst = 0;
  readonly #tin: Tin;
  /** The vertices, and after them the point in hand. */
  readonly #xy: Float64Array;
  readonly #index: Flatbush;
  #last = 0;

  constructor(tin: Tin) {
    const { xy, triangles } = (this.#tin = tin);
    this.#xy = new Float64Array(xy.length + 2);
    this.#xy.set(xy);
    this.#index = new Flatbush(triangles.length / 3, 8);
    for (let t = 0; t < triangles.length; t += 3) {
      const [xs, ys] = [0, 1].map((axis) => [0, 1, 2].map((corner) => xy[2 * triangles[t + corner] + axis]));
      this.#index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    }
    this.#index.finish();
  }

  measure({ xy, z }: Points): void {
    const { triangles, z: heights } = this.#tin;
    const point = heights.length;
    for (let i = 0; i < z.length; i++) {
      const x = (this.#xy[2 * point] = xy[2 * i]);
      const y = (this.#xy[2 * point + 1] = xy[2 * i + 1]);
      const holder = this.#holds(this.#last) ? this.#last : this.#index.search(x, y, x, y, this.#holds)[0];
      if (holder === undefined) continue;
      const t = 3 * (this.#last = holder);
      const height = heightIn(this.#xy, heights, triangles[t], triangles[t + 1], triangles[t + 2], point);
      this.worst = Math.max(this.worst, Math.abs(z[i] - height));
    }
  }

  readonly #holds = (triangle: number): boolean => {
    const { triangles, z } = this.#tin;
    const a = triangles[3 * triangle];
    const b = triangles[3 * triangle + 1];
    const c = triangles[3 * triangle + 2];
    const xy = this.#xy;
    return (
      orient(xy, a, b, z.length) >= 0 && orient(xy, b, c, z.length) >= 0 && orient(xy, c, a, z.length) >= 0
    );
  };
}
