import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { describeReference } from '../../formats/crs/epsg.ts';
import type { SpatialReference } from '../../formats/crs/reference.ts';
import type { LengthUnit } from '../../formats/crs/units.ts';
import { spanOf, zoneFor } from '../../formats/crs/utm.ts';
import type { Dataset } from '../../formats/dataset.ts';
import { hasSystem } from './stated.ts';

const WEB_MERCATOR = 3857;
/** Degrees of longitude. Half-way out, UTM stretches lengths by 0.5% and by 14%. */
const [WIDE, TOO_WIDE] = [12, 60];

/** The first projected system among the files; failing that, the UTM zone of those in degrees. */
export function meshingSystem(datasets: Dataset[], feedback: Feedback): SpatialReference {
  const references = datasets.map(({ reference }) => reference);
  const geographic = datasets.filter(({ reference }) => reference.xyUnit === 'degree');
  const system =
    references.find((reference) => hasSystem(reference) && reference.xyUnit !== 'degree') ??
    (geographic.length > 0 ? projectedZone(geographic, feedback) : references.find(({ xyUnit }) => xyUnit)) ??
    references[0];
  if (system.epsg === WEB_MERCATOR) {
    feedback.warn(
      'Web Mercator stretches lengths away from the equator, so slopes, areas and volumes will be wrong. Reproject the data to a local grid.',
    );
  }
  return { ...system, zUnit: references.find(({ zUnit }) => zUnit)?.zUnit ?? null };
}

/** Heights with no stated unit are in that of the plan, or in metres beside degrees. */
export function heightUnit({ xyUnit, zUnit }: SpatialReference): LengthUnit | null {
  return zUnit ?? (xyUnit === 'degree' ? 'metre' : xyUnit);
}

function projectedZone(datasets: Dataset[], feedback: Feedback): SpatialReference {
  const parts = datasets.map(({ xy, min }) => (xy.length > 0 ? xy : Float64Array.of(min[0], min[1])));
  const { longitude, latitude, width } = spanOf(parts);
  const zone = zoneFor(datasets[0].reference, longitude, latitude);
  if (zone.definition?.includes('=utm') && width > WIDE) {
    const names = datasets.map(({ path }) => basename(path)).join(', ');
    const span = `${names}: the points span ${Math.round(width)}° of longitude`;
    if (width > TOO_WIDE)
      throw new InputError(
        `${span}, which no UTM zone can hold. Crop with --bounds, or project the data first.`,
      );
    feedback.warn(`${span}, so lengths far from the middle are stretched.`);
  }
  return zone;
}

/** Tells the user what happens to a file's coordinates on their way into the meshing system. */
export function describeMove(from: SpatialReference, to: SpatialReference, isSame: boolean): string | null {
  const target = describeReference(to);
  if (from.xyUnit === 'degree')
    return `The coordinates are in degrees, so they were projected to ${target} for meshing.`;
  if (hasSystem(from) && !isSame)
    return `Reprojected from ${describeReference(from)} to ${target}. Heights keep their own datum.`;
  const sentences = [];
  if (!hasSystem(from) && hasSystem(to))
    sentences.push(`It states no coordinate system, and was taken to be in ${target} like the other input.`);
  if (from.xyUnit && to.xyUnit && from.xyUnit !== to.xyUnit)
    sentences.push(`Its plan unit, the ${from.xyUnit}, was converted to the ${to.xyUnit}.`);
  return sentences.join(' ') || null;
}
