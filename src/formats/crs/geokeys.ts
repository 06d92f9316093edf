// The coordinate system keys that GeoTIFF defines and LAS borrows (OGC 19-008r4).
import type { Feedback } from '../../core/feedback.ts';
import { describeReference, heightUnitOf, referenceFromEpsg, withPlanUnit } from './epsg.ts';
import { userDefinedSystem } from './geokeys-projection.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from './reference.ts';
import { METRES_PER_UNIT, unitOfLength, type LengthUnit } from './units.ts';
import { referenceFromWkt } from './wkt.ts';

export interface GeoKeys {
  numbers: Map<number, number>;
  texts: Map<number, string>;
}

export const KEY = {
  modelType: 1024,
  rasterType: 1025,
  citation: 1026,
  geographicSystem: 2048,
  projectedSystem: 3072,
  projectedCitation: 3073,
  projection: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  verticalSystem: 4096,
  verticalUnit: 4099,
} as const;

const UNITS: Record<number, LengthUnit> = { 9001: 'metre', 9002: 'foot', 9003: 'US survey foot' };
const [PROJECTED, GEOGRAPHIC] = [1, 2];
const [DOUBLES_TAG, TEXT_TAG] = [34736, 34737];
const USER_DEFINED = 32767;

/** Keys that point outside their arrays are left out. */
export function parseGeoKeys(
  directory: ArrayLike<number>,
  doubles: ArrayLike<number>,
  text: string,
): GeoKeys {
  const keys: GeoKeys = { numbers: new Map(), texts: new Map() };
  const end = Math.min(directory.length, 4 + 4 * directory[3]);
  for (let at = 4; at + 4 <= end; at += 4) {
    const [key, place, count, value] = [0, 1, 2, 3].map((field) => directory[at + field]);
    if (place === 0) keys.numbers.set(key, value);
    if (place === DOUBLES_TAG && Number.isFinite(doubles[value])) keys.numbers.set(key, doubles[value]);
    if (place === TEXT_TAG) keys.texts.set(key, text.slice(value, value + count).split(/[|\0]/)[0]);
  }
  return keys;
}

/** A unit key outranks the unit of the EPSG code: that is how feet are put on a metric State Plane zone. */
export function referenceFromGeoKeys(keys: GeoKeys, feedback: Pick<Feedback, 'warn'>): SpatialReference {
  const { numbers } = keys;
  const unit =
    UNITS[numbers.get(KEY.linearUnit) ?? 0] ?? unitOfLength(numbers.get(KEY.linearUnitSize) ?? NaN);
  const system = horizontalSystem(keys, unit, feedback);
  const zUnit =
    UNITS[numbers.get(KEY.verticalUnit) ?? 0] ?? heightUnitOf(numbers.get(KEY.verticalSystem) ?? 0);
  const reference = { ...system, zUnit: zUnit ?? system.zUnit };
  if (!unit || reference.xyUnit === 'degree') return reference;
  if (reference.epsg !== null && reference.xyUnit && reference.xyUnit !== unit) {
    feedback.warn(
      `The unit of ${describeReference(reference)} is the ${reference.xyUnit}, but the file states the ${unit}, ` +
        'which was used. Change it with --xy-unit.',
    );
  }
  return withPlanUnit(reference, unit);
}

function horizontalSystem(
  keys: GeoKeys,
  unit: LengthUnit | null,
  feedback: Pick<Feedback, 'warn'>,
): SpatialReference {
  const { numbers, texts } = keys;
  const codeAt = (key: number): number | undefined => {
    const code = numbers.get(key) ?? 0;
    return Number.isInteger(code) && code >= 1024 && code < USER_DEFINED ? code : undefined;
  };
  const model = numbers.get(KEY.modelType);
  const hasProjection = [KEY.projectedSystem, KEY.projection, KEY.method].some((key) => numbers.get(key));
  const isGeographic =
    !codeAt(KEY.projectedSystem) && (model === GEOGRAPHIC || (model !== PROJECTED && !hasProjection));
  const code = codeAt(isGeographic ? KEY.geographicSystem : KEY.projectedSystem);
  const citations = [KEY.projectedCitation, KEY.citation].flatMap((key) => texts.get(key)?.trim() || []);
  const esri = citations.find((text) => text.startsWith('ESRI PE String'));

  const coded = code === undefined ? UNKNOWN_REFERENCE : referenceFromEpsg(code);
  if (coded.definition) return coded;
  if (esri) return referenceFromWkt(esri.slice(esri.indexOf('=') + 1), feedback);
  if (code === undefined && !hasProjection && model !== GEOGRAPHIC) return UNKNOWN_REFERENCE;

  const xyUnit = isGeographic ? 'degree' : (unit ?? coded.xyUnit);
  const metres = unit
    ? METRES_PER_UNIT[unit]
    : numbers.has(KEY.linearUnit)
      ? numbers.get(KEY.linearUnitSize)
      : 1;
  const own = code === undefined ? userDefinedSystem(numbers, isGeographic, metres) : null;
  const reference = { ...coded, name: coded.name ?? citations[0] ?? null, xyUnit, ...own };
  if (!own) {
    feedback.warn(
      `The keys give ${describeReference(reference)}, which cannot be interpreted, so the points cannot be ` +
        'placed on the Earth. State the system with --crs.',
    );
  }
  return reference;
}
