/** The coordinate system and units that a file is written in. */
import { InputError, UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import { describeReference, referenceFromEpsg } from '../crs/epsg.ts';
import { projectionOf } from '../crs/projection.ts';
import type { SpatialReference } from '../crs/reference.ts';
import { planTransform, unitFactor } from '../crs/transform.ts';
import { unitOfLength, type LengthUnit } from '../crs/units.ts';
import type { ExportOptions } from '../export.ts';

export const WGS_84 = 4326;

export interface SystemRules {
  name: string;
  /** `globe` is in WGS 84 unless told otherwise, `map` is in any system, and `model` has three like axes. */
  space: 'globe' | 'map' | 'model';
  /** The file must state one unit of length for all three axes. */
  oneUnit?: boolean;
}

export interface Conversion {
  reference: SpatialReference;
  convert: (points: Points) => Points;
}

export function checkSystem(toCrs: ExportOptions['toCrs'], format: SystemRules): void {
  if (toCrs === undefined || toCrs === 'source') return;
  const target = Number.isInteger(toCrs) && toCrs > 0 ? referenceFromEpsg(toCrs) : null;
  if (!target?.definition) {
    throw new UsageError(`--to-crs ${toCrs} is not the EPSG code of a known horizontal system.`);
  }
  if (format.oneUnit && target.xyUnit === 'degree') {
    throw new UsageError(`${format.name} cannot hold degrees. Give --to-crs a projected system.`);
  }
}

export function planConversion(
  source: SpatialReference,
  toCrs: ExportOptions['toCrs'],
  format: SystemRules,
  feedback: Feedback,
): Conversion {
  const target = targetOf(source, toCrs, format, feedback);
  const transform = target === source ? null : planTransform(source, target, feedback);
  const zUnit = heightUnitFor(source, target, format);
  const heights = source.zUnit ?? lengthUnitOf(source);
  const factor = unitFactor(heights, zUnit);
  if (factor !== 1) {
    const assumed = source.zUnit ? '' : ', taken to be in the plan unit,';
    feedback.warn(`Heights${assumed} were converted from ${heights} to ${zUnit}.`);
  }
  const reference = { ...target, zUnit };
  if (format.space === 'model' && zUnit && target.xyUnit && zUnit !== target.xyUnit) {
    feedback.warn(
      `The plan unit is the ${target.xyUnit} and the height unit is the ${zUnit}. ` +
        `Programs take the axes of ${format.name} to be alike, and will show other slopes.`,
    );
  }
  return {
    reference,
    convert: ({ xy, z }) => ({
      xy: transform?.(xy) ?? xy,
      z: factor === 1 ? z : z.map((height) => height * factor),
    }),
  };
}

/** The EPSG code, unless the coordinates are in another unit than it says, when it would misplace them. */
export function faithfulCode({ epsg, xyUnit }: SpatialReference): number | null {
  const codeUnit = epsg === null ? null : referenceFromEpsg(epsg).xyUnit;
  return xyUnit && codeUnit && xyUnit !== codeUnit ? null : epsg;
}

/** Likewise its WKT, or its PROJ string. */
export function faithfulText({ wkt, definition, xyUnit }: SpatialReference): string | null {
  if (wkt || !definition) return wkt;
  const unit = unitOfLength(projectionOf(definition)?.metresPerUnit ?? NaN);
  return xyUnit && unit && xyUnit !== unit ? null : definition;
}

export function lengthUnitOf({ xyUnit }: SpatialReference): LengthUnit | null {
  return xyUnit === 'degree' ? null : xyUnit;
}

function targetOf(
  source: SpatialReference,
  toCrs: ExportOptions['toCrs'],
  format: SystemRules,
  feedback: Feedback,
): SpatialReference {
  if (typeof toCrs === 'number') {
    if (toCrs === faithfulCode(source) && toCrs !== WGS_84) return source;
    if (source.definition) return referenceFromEpsg(toCrs);
    throw new InputError(
      `The data cannot be converted to EPSG:${toCrs}, because its own coordinate system is not known. ` +
        'State it with --crs.',
    );
  }
  if (toCrs === 'source' || format.space !== 'globe') return source;
  if (source.definition) return referenceFromEpsg(WGS_84);
  const cause =
    source.epsg === null
      ? 'The coordinate system is not known'
      : `${describeReference(source)} has no definition`;
  feedback.warn(
    `${cause}, so the ${format.name} file keeps the source coordinates and is not in WGS 84. ` +
      'State the system with --crs to place it on a map.',
  );
  return source;
}

/** Heights follow a change of plan unit, so that slopes stay true. Beside degrees they are in metres. */
function heightUnitFor(
  source: SpatialReference,
  target: SpatialReference,
  format: SystemRules,
): LengthUnit | null {
  if (target !== source && target.xyUnit === 'degree') return 'metre';
  const follows = format.oneUnit || target.xyUnit !== source.xyUnit;
  return (follows ? lengthUnitOf(target) : null) ?? source.zUnit;
}
