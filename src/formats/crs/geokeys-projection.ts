// Systems that GeoTIFF keys spell out (code 32767). geotiff-geokeys-to-proj4 gives each key one meaning, but
// the meaning depends on the method, so it is asked only for the projections that have a code.
import { loadGeoKeys } from './libraries.ts';
import { projectionOf } from './projection.ts';
import { findDatum, findSystem } from './registry.ts';

type Numbers = Map<number, number>;

/** Writers disagree on "natural origin", "false origin" and "centre", so each parameter has several keys. */
const PARAMETERS: Record<string, number[]> = {
  lat_0: [3081, 3085, 3089],
  lon_0: [3080, 3084, 3088, 3095],
  lat_1: [3078],
  lat_2: [3079],
  lat_ts: [3078],
  k_0: [3092, 3093],
  lonc: [3088],
  alpha: [3094],
  gamma: [3096],
};
const FALSE_EASTING = [3082, 3086, 3090];
const FALSE_NORTHING = [3083, 3087, 3091];

/** By the method key: PROJ's name, then its parameters. */
const METHODS: Record<number, string[]> = {
  1: ['tmerc', 'lat_0', 'lon_0', 'k_0'],
  3: ['omerc +no_uoff', 'lat_0', 'lonc', 'alpha', 'gamma', 'k_0'],
  7: ['merc', 'lat_ts', 'lon_0', 'k_0'],
  8: ['lcc', 'lat_0', 'lon_0', 'lat_1', 'lat_2'],
  9: ['lcc', 'lat_0', 'lon_0', 'k_0'],
  10: ['laea', 'lat_0', 'lon_0'],
  11: ['aea', 'lat_0', 'lon_0', 'lat_1', 'lat_2'],
  14: ['stere', 'lat_0', 'lon_0', 'k_0'],
  15: ['stere', 'lon_0', 'k_0'],
  16: ['sterea', 'lat_0', 'lon_0', 'k_0'],
  18: ['cass', 'lat_0', 'lon_0'],
  24: ['sinu', 'lon_0'],
  9815: ['omerc', 'lat_0', 'lonc', 'alpha', 'gamma', 'k_0'],
};
const [LAMBERT_ONE_PARALLEL, POLAR_STEREOGRAPHIC] = [9, 15];
const [GEOGRAPHIC_SYSTEM, DATUM, PRIME_MERIDIAN, ANGULAR_UNIT, ELLIPSOID] = [2048, 2050, 2061, 2054, 2056];
const [SEMI_MAJOR, SEMI_MINOR, INVERSE_FLATTENING, PROJECTION, METHOD] = [2057, 2058, 2059, 3074, 3075];
const DEGREE_UNITS = [undefined, 9102, 9122];

/** Null unless the keys give everything that is needed. `metres` is the length of the plan unit. */
export function userDefinedSystem(
  keys: Numbers,
  isGeographic: boolean,
  metres: number | undefined,
): { definition: string; datum?: number } | null {
  const base = findSystem(keys.get(GEOGRAPHIC_SYSTEM) ?? 0);
  const code = base?.datum ?? keys.get(DATUM) ?? 0;
  const datum = findDatum(code);
  const ellipsoid = datum ? `+a=${datum.axes[0]} +b=${datum.axes[1]}` : ellipsoidOf(keys);
  const projection = isGeographic ? '+proj=longlat' : metres && projectionFrom(keys, metres);
  if (!ellipsoid || !projection || base?.definition === '') return null;
  if (!DEGREE_UNITS.includes(keys.get(ANGULAR_UNIT))) return null;
  const meridian = keys.get(PRIME_MERIDIAN) || /\+pm=(\S+)/.exec(base?.definition ?? '')?.[1];
  const definition = `${projection} ${ellipsoid}${meridian ? ` +pm=${meridian}` : ''}`;
  return projectionOf(definition) && { definition, ...(datum && { datum: code }) };
}

function ellipsoidOf(keys: Numbers): string | undefined {
  const a = keys.get(SEMI_MAJOR);
  const inverseFlattening = keys.get(INVERSE_FLATTENING);
  if (a) return `+a=${a} +b=${keys.get(SEMI_MINOR) ?? (inverseFlattening ? a - a / inverseFlattening : a)}`;
  const { proj4 } = loadGeoKeys().toProj4({ GeogEllipsoidGeoKey: keys.get(ELLIPSOID) });
  return proj4.match(/\+(a|b|ellps)=\S+/g)?.join(' ');
}

function projectionFrom(keys: Numbers, metres: number): string | null {
  const method = keys.get(METHOD) ?? 0;
  if (!METHODS[method]) {
    const { proj4 } = loadGeoKeys().toProj4({ ProjectionGeoKey: keys.get(PROJECTION) });
    return proj4.includes('longlat')
      ? null
      : `${proj4.replace(/ \+(units|to_meter)=\S+/g, '')} +to_meter=${metres}`;
  }
  const valueAt = (candidates: number[]): number | undefined =>
    keys.get(candidates.find((key) => keys.has(key)) ?? 0);
  const [name, ...wanted] = METHODS[method];
  const values = Object.fromEntries(wanted.map((parameter) => [parameter, valueAt(PARAMETERS[parameter])]));
  const latitude = valueAt(PARAMETERS.lat_0) ?? 0;
  if (method === LAMBERT_ONE_PARALLEL) values.lat_1 = latitude;
  if (method === POLAR_STEREOGRAPHIC) {
    values.lat_0 = latitude < 0 ? -90 : 90;
    if (latitude !== values.lat_0) values.lat_ts = latitude;
  }
  values.x_0 = (valueAt(FALSE_EASTING) ?? 0) * metres;
  values.y_0 = (valueAt(FALSE_NORTHING) ?? 0) * metres;
  const terms = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `+${key}=${value}`,
  );
  return `+proj=${name} ${terms.join(' ')} +to_meter=${metres}`;
}
