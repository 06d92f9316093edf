import type { Feedback } from '../../core/feedback.ts';
import { parseGeoKeys, referenceFromGeoKeys } from '../crs/geokeys.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../crs/reference.ts';
import { referenceFromWkt } from '../crs/wkt.ts';
import type { LasHeader } from './header.ts';

/** A file may hold both GeoTIFF keys and WKT. The header says which counts, and the other fills its gaps. */
export function lasReference({ records, prefersWkt }: LasHeader, feedback: Feedback): SpatialReference {
  const { wkt, geoKeys, geoDoubles = Buffer.alloc(0), geoText } = records;
  const fromWkt = reading((heard) => wkt && referenceFromWkt(wkt.toString('utf8').split('\0')[0], heard));
  const fromKeys = reading((heard) => {
    if (!geoKeys) return undefined;
    const directory = new Uint16Array(geoKeys.buffer, 0, geoKeys.length >> 1);
    const doubles = new Float64Array(geoDoubles.buffer, 0, geoDoubles.length >> 3);
    return referenceFromGeoKeys(parseGeoKeys(directory, doubles, geoText?.toString('latin1') ?? ''), heard);
  });
  const [chosen, other] = (prefersWkt ? [fromWkt, fromKeys] : [fromKeys, fromWkt]).sort(
    (p, q) => worth(q.reference) - worth(p.reference),
  );
  const warnings = chosen.reference.definition ? chosen.warnings : [...chosen.warnings, ...other.warnings];
  for (const warning of warnings) feedback.warn(warning);
  return { ...chosen.reference, zUnit: chosen.reference.zUnit ?? other.reference.zUnit };
}

/** Holds back the warnings of a reading that may not be used. */
function reading(read: (heard: Pick<Feedback, 'warn'>) => SpatialReference | undefined): {
  reference: SpatialReference;
  warnings: string[];
} {
  const warnings: string[] = [];
  return { reference: read({ warn: (message) => warnings.push(message) }) ?? UNKNOWN_REFERENCE, warnings };
}

function worth({ definition, epsg, xyUnit }: SpatialReference): number {
  return (definition ? 4 : 0) + (epsg ? 2 : 0) + (xyUnit ? 1 : 0);
}
