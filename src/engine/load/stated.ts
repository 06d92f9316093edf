import { UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { describeReference, referenceFromEpsg, withPlanUnit } from '../../formats/crs/epsg.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../../formats/crs/reference.ts';
import { canBeDegrees } from '../../formats/crs/utm.ts';
import type { Dataset } from '../../formats/dataset.ts';
import type { DataRecipe } from '../recipe.ts';

const WGS84 = 4326;

export function hasSystem({ epsg, definition }: SpatialReference): boolean {
  return epsg !== null || definition !== null;
}

export function systemOfOption(code: number): SpatialReference {
  const reference = referenceFromEpsg(code);
  if (reference.name ?? reference.definition) return reference;
  throw new UsageError(
    `--crs: EPSG:${code} is not a projected or geographic system that Tinsmith knows. Check the code.`,
  );
}

/** What a file's coordinates mean, once the user's corrections and a check against the numbers are applied. */
export function statedReference(dataset: Dataset, recipe: DataRecipe, feedback: Feedback): SpatialReference {
  let reference =
    recipe.crs === undefined ? dataset.reference : corrected(dataset.reference, recipe.crs, recipe, feedback);
  if (recipe.xyUnit) reference = withPlanUnit(reference, recipe.xyUnit);
  if (recipe.zUnit) reference = { ...reference, zUnit: recipe.zUnit };
  const { zUnit, xyUnit } = reference;

  if (xyUnit !== 'degree') {
    if (!recipe.xyUnit && looksLikeDegrees(dataset)) {
      feedback.warn(
        'The coordinates look like longitude and latitude, but were taken as lengths. ' +
          'If they are degrees, give --crs 4326, with the longitude as the easting.',
      );
    }
    return reference;
  }
  if (!canBeDegrees(dataset.xy)) {
    feedback.warn(
      `The coordinates are said to be degrees but cannot be, as they reach ${dataset.max[0]}, ${dataset.max[1]}. ` +
        'They were taken as lengths, in no known system. State it with --crs, or check the order of the columns.',
    );
    return { ...UNKNOWN_REFERENCE, zUnit };
  }
  if (reference.definition) return reference;
  feedback.warn('The longitudes and latitudes were taken as WGS 84. State another datum with --crs.');
  return { ...referenceFromEpsg(WGS84), zUnit };
}

function corrected(
  own: SpatialReference,
  code: number,
  recipe: DataRecipe,
  feedback: Feedback,
): SpatialReference {
  const system = systemOfOption(code);
  const reference = { ...system, zUnit: system.zUnit ?? own.zUnit };
  const [stated, implied] = [own.xyUnit, system.xyUnit];
  if (
    recipe.xyUnit ||
    !stated ||
    !implied ||
    stated === implied ||
    stated === 'degree' ||
    implied === 'degree'
  ) {
    return reference;
  }
  // A header that says "ft" seldom means to tell the two feet apart; the code does.
  const isLooseFoot = stated === 'foot' && implied === 'US survey foot';
  const isKept = own.epsg === system.epsg || (!hasSystem(own) && !isLooseFoot);
  feedback.warn(
    `The file's unit is the ${stated} and that of ${describeReference(system)} is the ${implied}. ` +
      `The ${isKept ? stated : implied} was used; change that with --xy-unit.`,
  );
  return isKept ? withPlanUnit(reference, stated) : reference;
}

/** Within range, and tiny beside both their distance from the origin and their own relief. */
function looksLikeDegrees({ xy, min, max }: Dataset): boolean {
  const width = Math.max(max[0] - min[0], max[1] - min[1]);
  const reach = Math.max(Math.abs(min[0]), Math.abs(min[1]));
  const isWithinRange = [min[0], max[0], min[1], max[1]].every((value) => Math.abs(value) <= 180);
  const isTiny = width < 0.1 ? reach > 10 * width : width < 5 && max[2] - min[2] > 10 * width;
  return xy.length > 0 && width > 0 && isWithinRange && isTiny;
}
