import { referenceFromEpsg } from './epsg.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from './reference.ts';
import { allSystems, findDatum, WGS84_DATUM } from './registry.ts';

const [UPS_NORTH, UPS_SOUTH] = [5041, 5042];

/** Longitudes may run from -180 or from 0. */
export function canBeDegrees(xy: Float64Array): boolean {
  for (let i = 0; i < xy.length; i += 2)
    if (!(xy[i] >= -360 && xy[i] <= 360 && Math.abs(xy[i + 1]) <= 90)) return false;
  return true;
}

/** The middle of the points, and their width, in degrees. A site across the antimeridian is narrow, not global. */
export function spanOf(parts: Float64Array[]): { longitude: number; latitude: number; width: number } {
  const first = parts.find((xy) => xy.length > 0)?.[0] ?? 0;
  let [west, east, south, north] = [0, 0, 90, -90];
  for (const xy of parts) {
    for (let i = 0; i < xy.length; i += 2) {
      const ahead = wrapped(xy[i] - first);
      west = Math.min(west, ahead);
      east = Math.max(east, ahead);
      south = Math.min(south, xy[i + 1]);
      north = Math.max(north, xy[i + 1]);
    }
  }
  return { longitude: wrapped(first + (west + east) / 2), latitude: (south + north) / 2, width: east - west };
}

/** The UTM zone of a place, or the polar grid beyond UTM's reach, on the same datum so that nothing shifts. */
export function zoneFor(geographic: SpatialReference, longitude: number, latitude: number): SpatialReference {
  const zone = Math.floor((longitude + 180) / 6) + 1;
  const isSouth = latitude < 0;
  const isPolar = latitude > 84 || latitude < -80;
  const onWgs84 = referenceFromEpsg(
    isPolar ? (isSouth ? UPS_SOUTH : UPS_NORTH) : (isSouth ? 32700 : 32600) + zone,
  );
  const datum = findDatum(geographic.datum ?? 0);
  if (!datum || geographic.datum === WGS84_DATUM) return onWgs84;

  const projection = (definition: string | null): string =>
    definition?.replace(/ \+(ellps|a|b|rf)=\S+/g, '') ?? '';
  const wanted = projection(onWgs84.definition);
  // A name that ends in brackets is a variant: "(N-E)", "(deprecated)".
  const listed = allSystems().find(
    (system) =>
      system.datum === geographic.datum &&
      projection(system.definition) === wanted &&
      !system.name.endsWith(')'),
  );
  if (listed) return referenceFromEpsg(listed.code);
  return {
    ...UNKNOWN_REFERENCE,
    name: onWgs84.name?.replace('WGS 84', datum.name) ?? null,
    definition: `${wanted} +a=${datum.axes[0]} +b=${datum.axes[1]}`,
    datum: geographic.datum,
    xyUnit: 'metre',
  };
}

function wrapped(degrees: number): number {
  return ((degrees + 900) % 360) - 180;
}
