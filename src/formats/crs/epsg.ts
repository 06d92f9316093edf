import { loadGeoKeys } from './libraries.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from './reference.ts';
import { findCompound, findHeightUnit, findSystem } from './registry.ts';
import { METRES_PER_UNIT, unitOfLength, type LengthUnit, type PlanUnit } from './units.ts';

/**
 * A compound code gives its horizontal system and its unit of height. A code that we do not know keeps its
 * number and has no name or definition.
 */
export function referenceFromEpsg(code: number): SpatialReference {
  const compound = findCompound(code);
  if (compound) return { ...referenceFromEpsg(compound.horizontal), zUnit: heightUnitOf(compound.vertical) };
  const system = findSystem(code);
  if (!system) return newerReference(code);
  const { name, datum, definition, metresPerUnit } = system;
  // The few geographic systems that count in grads have no definition.
  const xyUnit = metresPerUnit === 0 && definition ? 'degree' : unitOfLength(metresPerUnit);
  return { ...UNKNOWN_REFERENCE, epsg: code, name, definition: definition || null, datum, xyUnit };
}

/** The unit of a vertical EPSG system. */
export function heightUnitOf(code: number): LengthUnit | null {
  return unitOfLength(findHeightUnit(code) ?? NaN);
}

/** The same system counted in another unit. One that turns out not to fit, degrees for a grid, is forgotten. */
export function withPlanUnit(reference: SpatialReference, xyUnit: PlanUnit): SpatialReference {
  if (xyUnit === reference.xyUnit) return reference;
  if (xyUnit === 'degree' || reference.xyUnit === 'degree') {
    return { ...UNKNOWN_REFERENCE, xyUnit, zUnit: reference.zUnit };
  }
  // A WKT definition stays as it is: `planTransform` goes by `xyUnit`.
  const definition = reference.definition?.startsWith('+')
    ? `${reference.definition.replace(/ \+(units|to_meter)=\S+/g, '')} +to_meter=${METRES_PER_UNIT[xyUnit]}`
    : reference.definition;
  return { ...reference, xyUnit, definition, wkt: null };
}

/** For messages: "EPSG:2154 (RGF93 v1 / Lambert-93)". */
export function describeReference({ epsg, name }: SpatialReference): string {
  if (epsg === null) return name ?? 'an unnamed coordinate system';
  return name ? `EPSG:${epsg} (${name})` : `EPSG:${epsg}`;
}

/** A code newer than our tables. Its datum stays unknown, so any shift from it comes with a warning. */
function newerReference(code: number): SpatialReference {
  const { proj4, errors, isGCS, conversionParameters } = loadGeoKeys().toProj4({
    ProjectedCSTypeGeoKey: code,
  });
  const isVertical = findHeightUnit(code) !== undefined;
  if (errors.CRSNotSupported !== undefined || code === 32767 || isVertical || proj4.includes('geocent')) {
    return { ...UNKNOWN_REFERENCE, epsg: code };
  }
  const metres = Number(/\+to_meter=(\S+)/.exec(proj4)?.[1] ?? conversionParameters.x);
  const xyUnit = isGCS ? 'degree' : unitOfLength(metres);
  return { ...UNKNOWN_REFERENCE, epsg: code, definition: proj4, xyUnit };
}
