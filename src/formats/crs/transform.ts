import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { planDatumShift } from './datum.ts';
import { describeReference } from './epsg.ts';
import { projectionOf, type Projection, type Step } from './projection.ts';
import type { SpatialReference } from './reference.ts';
import { METRES_PER_UNIT, type PlanUnit } from './units.ts';

/** Maps x, y pairs to a new array. x is always the easting or the longitude. */
export type Transform = (xy: Float64Array) => Float64Array;

/** Whether two references differ at most in their units. */
export function isSameSystem(a: SpatialReference, b: SpatialReference): boolean {
  if (a.epsg !== null && a.epsg === b.epsg) return true;
  return a.definition !== null && a.definition === b.definition && a.datum === b.datum;
}

/**
 * Plans the way from one system to another; heights are not touched. The datum shift is chosen, and warned of,
 * at the first point transformed, and then holds for every point so that a surface cannot tear.
 */
export function planTransform(
  from: SpatialReference,
  to: SpatialReference,
  feedback: Pick<Feedback, 'warn'>,
): Transform {
  if (isSameSystem(from, to) && (from.xyUnit === null) === (to.xyUnit === null)) {
    const factor = unitFactor(from.xyUnit, to.xyUnit);
    return (xy) => xy.map((value) => value * factor);
  }
  const source = usableProjection(from);
  const target = usableProjection(to);
  let steps: Step[] | undefined;

  const through = (route: Step[], x: number, y: number): number[] => {
    const point = attempt(route, [x, y]);
    if (Number.isFinite(point[0]) && Number.isFinite(point[1])) return point;
    throw new InputError(
      `The point ${x}, ${y} cannot be taken from ${describeReference(from)} to ${describeReference(to)}. ` +
        'Check the coordinate system (--crs), its unit and the order of the columns.',
    );
  };

  return (xy) => {
    const moved = new Float64Array(xy.length);
    for (let i = 0; i < xy.length; i += 2) {
      steps ??= [
        source.toDegrees,
        ...planDatumShift(
          { reference: from, axes: source.axes },
          { reference: to, axes: target.axes },
          through([source.toDegrees], xy[0], xy[1]),
          feedback,
        ),
        target.fromDegrees,
      ];
      const point = through(steps, xy[i], xy[i + 1]);
      moved[i] = point[0];
      moved[i + 1] = point[1];
    }
    return moved;
  };
}

/** What a length in one unit is multiplied by to give the other; 1 where either is not a known length. */
export function unitFactor(from: PlanUnit | null, to: PlanUnit | null): number {
  if (!from || !to || from === 'degree' || to === 'degree') return 1;
  return METRES_PER_UNIT[from] / METRES_PER_UNIT[to];
}

function attempt(steps: Step[], start: number[]): number[] {
  try {
    let point = start;
    for (const step of steps) point = step(point);
    return point;
  } catch {
    return [NaN, NaN];
  }
}

/** The reference's projection, counted in its `xyUnit` whatever its definition says. */
function usableProjection(reference: SpatialReference): Projection {
  const { definition, xyUnit } = reference;
  const projection = definition === null ? null : projectionOf(definition);
  if (!projection) {
    throw new InputError(
      `Coordinates cannot be converted to or from ${describeReference(reference)}, because its definition is ` +
        'not known. State a system with --crs, or convert the file with GDAL or PDAL.',
    );
  }
  const { metresPerUnit, toDegrees, fromDegrees } = projection;
  const isLength = metresPerUnit !== null && xyUnit !== null && xyUnit !== 'degree';
  const factor = isLength ? METRES_PER_UNIT[xyUnit] / metresPerUnit : 1;
  return {
    ...projection,
    toDegrees: ([x, y]) => {
      const place = toDegrees([x * factor, y * factor]);
      return Math.abs(place[1]) <= 90 && Math.abs(place[0]) <= 360 ? place : [NaN, NaN];
    },
    fromDegrees: factor === 1 ? fromDegrees : (place) => fromDegrees(place).map((value) => value / factor),
  };
}
