import Flatbush from 'flatbush';
import {
  drawPoints,
  ENOUGH_POINTS,
  residualsOf,
  type Statistics,
  statisticsOf,
} from '../../core/analysis/accuracy.ts';
import { triangleAt } from '../../core/analysis/sampler.ts';
import type { Feedback } from '../../core/feedback.ts';
import { gatherPoints } from '../../core/geometry/hilbert.ts';
import { FIXED, type Mesh, NONE } from '../../core/mesh/mesh.ts';
import { joinPoints } from '../../core/surface/join.ts';
import type { Tin } from '../../core/surface/tin.ts';
import type { LengthUnit } from '../../formats/crs/units.ts';
import { labelAt } from '../../formats/io/labels.ts';
import { counted } from '../../formats/io/messages.ts';
import { heightUnit } from '../load/meshing-system.ts';
import type { Site } from '../site.ts';
import type { CheckPoints } from './beside.ts';

const HOLD_OUT = { seed: 1, share: 0.1, most: 10_000 };
const MOST_LISTED = 1000;

/** A line's vertex this near a point stands in for it. */
const ON_LINE = 0.001;

export interface Accuracy extends Statistics {
  /** `hold-out` is the site's own points, left out of a second surface: not an independent check. */
  source: 'checkpoints' | 'hold-out';
  unit: LengthUnit | null;
  /** The points off the surface: up to a thousand of `outsideCount`. `index` counts from 0. */
  outside: { index: number; name: string | null; x: number; y: number; z: number }[];
  outsideCount: number;
}

/** The residuals are surface minus point, one for each point, and NaN off the surface. */
export function measureAccuracy(
  tin: Tin,
  points: CheckPoints,
  source: Accuracy['source'],
  site: Site,
  feedback: Feedback,
): { accuracy: Accuracy; residuals: Float64Array } {
  const { xy, z, names } = points;
  const residuals = residualsOf(tin, points);
  const statistics = statisticsOf(residuals);
  const missed = Int32Array.from(z.keys()).filter((point) => Number.isNaN(residuals[point]));
  const outside = Array.from(missed.subarray(0, MOST_LISTED), (index) => {
    return {
      index,
      name: (names && labelAt(names, index)) || null,
      x: xy[2 * index],
      y: xy[2 * index + 1],
      z: z[index],
    };
  });
  const noun = source === 'checkpoints' ? 'check point' : 'held-out point';
  if (missed.length > 0) {
    const advice =
      statistics.count === 0 ? ' Check their coordinate system, units and order of columns.' : '';
    feedback.warn(`Left ${counted(missed.length, noun)} outside the surface out of the accuracy.${advice}`);
  }
  if (statistics.count < ENOUGH_POINTS) {
    feedback.warn(
      `The accuracy rests on ${counted(statistics.count, noun)}. Fewer than ${ENOUGH_POINTS} are too few to rely on.`,
    );
  }
  const unit = heightUnit(site.reference);
  return { accuracy: { source, unit, ...statistics, outside, outsideCount: missed.length }, residuals };
}

/**
 * Splits a site into a seeded tenth of its points and the rest. A point is held out only if all of the
 * surfaces cover it, and neither the hull nor a line runs through it, since a line would put it back.
 */
export function holdOut(site: Site, ground: Mesh, tins: Tin[]): { held: CheckPoints; rest: Site } {
  const { xy, z } = site;
  const isDrawn = drawnPoints(site, ground);
  const all = Int32Array.from(z.keys());
  const free = all.filter((point) => !isDrawn[point]);
  const count = Math.min(HOLD_OUT.most, Math.ceil(HOLD_OUT.share * free.length));
  const held = drawPoints(xy, free, count, HOLD_OUT.seed).filter((point) =>
    tins.every((tin) => triangleAt(tin, xy[2 * point], xy[2 * point + 1]) !== NONE),
  );
  const isHeld = new Set(held);
  const rest = all.filter((point) => !isHeld.has(point));
  const pick = (points: Int32Array): CheckPoints => ({
    xy: gatherPoints(xy, points),
    z: Float64Array.from(points, (point) => z[point]),
  });
  return {
    held: pick(held),
    rest: { ...site, ...pick(rest), inputIndex: rest.map((point) => site.inputIndex[point]) },
  };
}

function drawnPoints({ xy, z, lines }: Site, ground: Mesh): Uint8Array {
  const isDrawn = new Uint8Array(ground.vertexCount);
  for (let edge = 0; edge < ground.size; edge++) {
    if (ground.twins[edge] === NONE || ground.locks[edge] === FIXED) isDrawn[ground.origins[edge]] = 1;
  }
  const bends = joinPoints(lines);
  if (bends.z.length === 0) return isDrawn;
  const index = new Flatbush(bends.z.length);
  for (let i = 0; i < bends.xy.length; i += 2) index.add(bends.xy[i], bends.xy[i + 1]);
  index.finish();
  for (let point = 0; point < z.length; point++) {
    const [x, y] = [xy[2 * point], xy[2 * point + 1]];
    if (index.search(x - ON_LINE, y - ON_LINE, x + ON_LINE, y + ON_LINE).length > 0) isDrawn[point] = 1;
  }
  return isDrawn;
}
