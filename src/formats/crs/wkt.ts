import type { Feedback } from '../../core/feedback.ts';
import { heightUnitOf, referenceFromEpsg, withPlanUnit } from './epsg.ts';
import { projectionOf } from './projection.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from './reference.ts';
import { datumNamed, findDatum, findSystem, plainName, systemNamed } from './registry.ts';
import { unitOfLength, type LengthUnit } from './units.ts';
import { findNode, parseWkt, type WktNode } from './wkt-tree.ts';

const HORIZONTAL =
  /^(PROJCS|PROJ(ECTED)?CRS|GEOGCS|GEOG(RAPHIC)?CRS|GEOD(ETIC)?CRS|GEOCCS|LOCAL_CS|ENG(INEERING)?CRS)$/;
const VERTICAL = /^(VERT_?CS|VERT(ICAL)?CRS)$/;
const MAX_LENGTH = 1 << 16;

/**
 * The methods whose WKT proj4 reads as GDAL does. It accepts others too, and then misplaces points without a
 * word: the Swiss and South African grids, Krovak, Esri's Mercator, and any oblique Mercator in WKT 2.
 */
const SOUND_METHODS = new Set(
  `Transverse_Mercator Gauss_Kruger Lambert_Conformal_Conic Lambert_Conformal_Conic_1SP Lambert_Conformal_Conic_2SP
  Lambert_Conic_Conformal_1SP Lambert_Conic_Conformal_2SP Albers Albers_Equal_Area Albers_Conic_Equal_Area
  Lambert_Azimuthal_Equal_Area Oblique_Stereographic Double_Stereographic Polar_Stereographic
  Polar_Stereographic_variant_A Polar_Stereographic_variant_B Stereographic_South_Pole Stereographic_North_Pole
  Hotine_Oblique_Mercator Hotine_Oblique_Mercator_Azimuth_Natural_Origin Mercator_1SP Mercator_variant_A
  Mercator_Auxiliary_Sphere Polyconic American_Polyconic Colombia_Urban IGAC_Plano_Cartesiano`
    .split(/\s+/)
    .map(plainName),
);

/**
 * Reads WKT 1, Esri's dialect or WKT 2. An EPSG code in it outranks its parameters, and its unit outranks the
 * code. Text that cannot be used gives a warning and an unknown system, never an error.
 */
export function referenceFromWkt(wkt: string, feedback: Pick<Feedback, 'warn'>): SpatialReference {
  const text = wkt.replaceAll('\0', '').trim();
  if (/^['"]*$/.test(text)) return UNKNOWN_REFERENCE;
  const tree = text.length <= MAX_LENGTH ? parseWkt(text) : null;
  const horizontal = tree && findNode(tree, HORIZONTAL);
  const vertical = tree && findNode(tree, VERTICAL);
  const zUnit = vertical ? heightUnit(vertical) : null;
  if (!horizontal) {
    if (!vertical)
      feedback.warn('The coordinate system (WKT) is malformed and was ignored. State it with --crs.');
    return { ...UNKNOWN_REFERENCE, zUnit };
  }
  if (isGeocentric(horizontal)) {
    feedback.warn(
      'The coordinate system is said to be geocentric, which has no plan and height. ' +
        'The coordinates are taken as easting, northing and height; state their system with --crs.',
    );
    return UNKNOWN_REFERENCE;
  }
  const reference = fromCode(horizontal, text) ?? fromParameters(horizontal, text, feedback);
  return { ...reference, zUnit: zUnit ?? reference.zUnit };
}

function fromCode(node: WktNode, wkt: string): SpatialReference | null {
  const code = codeOf(node);
  const reference = code === null ? null : referenceFromEpsg(code);
  if (!reference?.definition || (reference.xyUnit === 'degree') !== isGeographic(node)) return null;
  const named = { ...reference, name: reference.name ?? node.values[0] ?? null, wkt };
  const unit = isGeographic(node) ? null : lengthUnit(node);
  return unit ? { ...withPlanUnit(named, unit), wkt } : named;
}

function fromParameters(node: WktNode, wkt: string, feedback: Pick<Feedback, 'warn'>): SpatialReference {
  const name = node.values[0] || null;
  const isLocal = /^(LOCAL|ENG)/.test(node.keyword);
  const definition = isLocal ? null : definitionOf(node);
  if (!definition && !isLocal) {
    feedback.warn(
      `The coordinate system "${name}" cannot be interpreted, so the points cannot be placed on the Earth. ` +
        'State it with --crs.',
    );
  }
  const xyUnit = isGeographic(node) ? 'degree' : lengthUnit(node);
  return { epsg: codeOf(node), name, definition, wkt, datum: datumOf(node), xyUnit, zUnit: null };
}

/** The text itself where proj4 can be trusted with it, and otherwise the registry's system of that name. */
function definitionOf(node: WktNode): string | null {
  const method = findNode([node], /^(PROJECTION|METHOD)$/)?.values[0] ?? '';
  // Old WKT passes Web Mercator off as plain Mercator, and gives the truth in an extension.
  const isDisguised = /nadgrids=@null/.test(node.text);
  const isSound = isGeographic(node)
    ? isInDegrees(node)
    : SOUND_METHODS.has(plainName(method)) && !isDisguised;
  if (isSound && projectionOf(node.text)) return node.text;
  return systemNamed(node.values[0] ?? '')?.definition || null;
}

function isInDegrees(node: WktNode): boolean {
  return !/UNIT\s*[[(]\s*"(grad|gon|radian)/i.test(node.text);
}

function codeOf(node: WktNode | undefined): number | null {
  const id = node?.children.find(
    ({ keyword, values }) => /^(AUTHORITY|ID)$/.test(keyword) && /^epsg$/i.test(values[0]),
  );
  const code = Number(id?.values[1]);
  return Number.isInteger(code) && code > 0 && code !== 32767 ? code : null;
}

function datumOf(node: WktNode): number | undefined {
  const base = findSystem(codeOf(findNode([node], /^(GEOGCS|BASEGEO[GD]CRS)$/)) ?? 0);
  const datum = findNode([node], /^((GEODETIC)?DATUM|ENSEMBLE)$/);
  const code = codeOf(datum) ?? 0;
  return base?.datum ?? (findDatum(code) ? code : datumNamed(datum?.values[0] ?? ''));
}

function isGeographic(node: WktNode): boolean {
  return node.keyword.startsWith('GEO');
}

function isGeocentric({ keyword, children }: WktNode): boolean {
  const isCartesian = children.some(
    (child) => child.keyword === 'CS' && /^cartesian$/i.test(child.values[0]),
  );
  return keyword === 'GEOCCS' || (keyword.startsWith('GEOD') && isCartesian);
}

/** WKT 1 gives the unit beside the axes, and WKT 2 may give it inside each. */
function unitNode(node: WktNode): WktNode | undefined {
  const axes = node.children.filter(({ keyword }) => keyword === 'AXIS');
  return [node, ...axes]
    .flatMap(({ children }) => children)
    .find(({ keyword }) => /^(LENGTH)?UNIT$/.test(keyword));
}

/** By its factor, unless that is 1 or the international foot rounded and the name says otherwise. */
function lengthUnit(node: WktNode): LengthUnit | null {
  const [name = '', factor = ''] = unitNode(node)?.values ?? [];
  const unit = unitOfLength(Number(factor));
  const isSurveyFoot = /survey.?f|f(oo|ee)?t.?us|us.?f(oo|ee)?t/i.test(name);
  if (isSurveyFoot && (unit !== null || Math.abs(Number(factor) - 0.3048) < 1e-5)) return 'US survey foot';
  return unit === 'metre' && /f(oo|ee)t/i.test(name) ? 'foot' : unit;
}

function heightUnit(node: WktNode): LengthUnit | null {
  return lengthUnit(node) ?? heightUnitOf(codeOf(node) ?? 0);
}
