/** `Units` and `CoordinateSystem`. */
import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import { referenceFromEpsg, withPlanUnit } from '../crs/epsg.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import { referenceFromWkt } from '../crs/wkt.ts';
import { quoted } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import type { Element } from './elements.ts';

type Attributes = Element['attributes'];

/** The unit that we work in, and how many of the file's make one. */
type Measure = [unit: LengthUnit | null, parts: number];

const MEASURES = new Map<string, Measure>([
  ['millimeter', ['metre', 1000]],
  ['centimeter', ['metre', 100]],
  ['meter', ['metre', 1]],
  ['kilometer', ['metre', 1 / 1000]],
  ['inch', ['foot', 12]],
  ['foot', ['foot', 1]],
  ['internationalfoot', ['foot', 1]],
  ['ussurveyfoot', ['US survey foot', 1]],
  ['mile', ['foot', 1 / 5280]],
]);

/** Brings the `sets` to metres or feet, in place, and says what they then mean. */
export function settleSystem(
  units: Attributes,
  system: Attributes,
  sets: Points[],
  file: InputFile,
  feedback: Feedback,
): SpatialReference {
  const measureOf = (name: string): Measure => {
    const key = name.toLowerCase().replace(/\s|s$/g, '').replace('metre', 'meter').replace('feet', 'foot');
    const measure = MEASURES.get(key) ?? [null, 1];
    if (!measure[0])
      feedback.warn(`${file.name}: its unit ${quoted(name)} is not known. State it with --xy-unit.`);
    if (measure[1] !== 1) feedback.warn(`${file.name}: converted from ${key} to ${measure[0]}.`);
    return measure;
  };
  const plan: Measure = units.linearUnit ? measureOf(units.linearUnit) : [null, 1];
  // `elevationUnit` has one word for both kinds of foot.
  const isSameFoot = units.elevationUnit === 'feet' && plan[0] === 'US survey foot';
  const height = units.elevationUnit && !isSameFoot ? measureOf(units.elevationUnit) : plan;
  for (const { xy, z } of sets) {
    if (plan[1] !== 1) xy.set(xy.map((value) => value / plan[1]));
    if (height[1] !== 1) z.set(z.map((value) => value / height[1]));
  }

  const stated = statedSystem(system, feedback);
  const [xyUnit] = plan;
  if (xyUnit && stated.xyUnit && stated.xyUnit !== xyUnit) {
    feedback.warn(
      `${file.name}: its unit is the ${xyUnit}, but that of its coordinate system is the ${stated.xyUnit}. ` +
        `The ${xyUnit} was used; --xy-unit changes that.`,
    );
  }
  return { ...(xyUnit ? withPlanUnit(stated, xyUnit) : stated), zUnit: height[0] ?? stated.zUnit };
}

function statedSystem(
  { epsgCode, ogcWktCode, name, desc }: Attributes,
  feedback: Feedback,
): SpatialReference {
  const code = Number(/^\s*(?:EPSG:+)?(\d{4,6})\s*$/i.exec(epsgCode ?? '')?.[1]);
  const coded = code ? referenceFromEpsg(code) : { ...UNKNOWN_REFERENCE, name: desc || name || null };
  if (coded.definition || !ogcWktCode) return coded;
  const described = referenceFromWkt(ogcWktCode, feedback);
  return { ...described, epsg: coded.epsg ?? described.epsg };
}
