/** Brings a file of lines to the site, whatever it says or leaves unsaid about its coordinates. */
import { basename } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { type Extent, extentOf } from '../core/geometry/extent.ts';
import { joinPoints } from '../core/surface/join.ts';
import type { Polyline } from '../core/surface/tin.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import { unitFactor } from '../formats/crs/transform.ts';
import type { Linework } from '../formats/dataset.ts';
import { allOf } from '../formats/exchange/lines.ts';
import { counted } from '../formats/io/messages.ts';
import { intoReference } from './load.ts';
import { heightUnit } from './load/meshing-system.ts';
import { hasSystem } from './load/stated.ts';

const METRES_PER_DEGREE = 111_000;
/** Lines that would be this many times the size of the site are not in degrees. */
const TOO_LARGE = 10;

export function ontoSite(
  linework: Linework,
  to: SpatialReference,
  site: Extent,
  feedback: Feedback,
): Linework {
  const from = linework.reference;
  if (isInSiteCoordinates(linework, to, site)) {
    if (linework.details.systemAssumed) {
      if (hasSystem(to))
        feedback.warn('It states no system and fits the site as it is, so it was not taken for degrees.');
    } else if (unitFactor(from.xyUnit, to.xyUnit) !== 1) {
      feedback.warn(
        `Its unit is said to be the ${from.xyUnit} and the site's is the ${to.xyUnit}, but it falls on the site as it is, and was not scaled.`,
      );
    }
    return linework;
  }
  if (!hasSystem(from) && unitFactor(from.xyUnit, to.xyUnit) !== 1)
    feedback.warn(`Its unit, the ${from.xyUnit}, was converted to the ${to.xyUnit}.`);
  // Lines drawn over a site have its heights, even where those are not in the unit of its plan.
  const zUnit = from.zUnit ?? (from.xyUnit === to.xyUnit ? to.zUnit : null);
  const [theirs, ours] = [heightUnit({ ...from, zUnit }), heightUnit(to)];
  const hasHeights = allOf(linework).some(({ z }) => !z.every(Number.isNaN));
  if (!zUnit && hasHeights && unitFactor(theirs, ours) !== 1)
    feedback.warn(
      `Its heights were taken to be in its plan unit, the ${theirs}, and converted to the ${ours}.`,
    );
  return { ...linework, ...intoReference(linework, { ...from, zUnit }, to, feedback) };
}

/**
 * Lines that state no system and fall on the site are taken as they are. A drawing's unit is mostly that of its
 * template, and "foot" is written for both kinds; only LandXML's `Units` are believed, where they fit the site too.
 */
function isInSiteCoordinates(linework: Linework, to: SpatialReference, site: Extent): boolean {
  const { format, reference: from, details } = linework;
  const extent = extentOfLines(allOf(linework));
  if (gapBetween(extent, site) > 0) return false;
  if (details.systemAssumed)
    return !hasSystem(to) || METRES_PER_DEGREE * sizeOf(extent) > TOO_LARGE * sizeOf(site);
  if (hasSystem(from)) return false;
  if (format !== 'landxml') return true;
  const factor = unitFactor(from.xyUnit, to.xyUnit);
  if (factor === 1) return false;
  const { minX, minY, maxX, maxY } = extent;
  const scaled = extentOf(Float64Array.of(minX, minY, maxX, maxY).map((value) => value * factor));
  return (from.xyUnit !== 'metre' && to.xyUnit !== 'metre') || gapBetween(scaled, site) > 0;
}

export function requireOnSite(path: string, lines: Polyline[], site: Extent, feedback: Feedback): void {
  const extent = extentOfLines(lines);
  if (gapBetween(extent, site) > 0) {
    throw new InputError(
      `${basename(path)}: the lines miss the site. They cover ${describe(extent)}, and the points cover ` +
        `${describe(site)}. Check the coordinate system (--crs), the units and the order of the columns (--columns).`,
    );
  }
  const strays = lines.filter(
    ({ xy, z }) => !z.every(Number.isNaN) && gapBetween(extentOf(xy), site) > sizeOf(site),
  );
  if (strays.length === 0) return;
  feedback.warn(
    `It has ${counted(strays.length, 'line')} with heights far from the points, the first at ` +
      `${strays[0].xy[0].toFixed(3)}, ${strays[0].xy[1].toFixed(3)}. Nothing was dropped: check the file, or pick --layers.`,
  );
}

const extentOfLines = (lines: Polyline[]): Extent => extentOf(joinPoints(lines).xy);

const sizeOf = ({ minX, minY, maxX, maxY }: Extent): number => Math.max(maxX - minX, maxY - minY);

/** Zero or less where they meet. */
const gapBetween = (a: Extent, b: Extent): number =>
  Math.max(a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);

const describe = ({ minX, minY, maxX, maxY }: Extent): string =>
  `x ${minX.toFixed(3)} to ${maxX.toFixed(3)}, y ${minY.toFixed(3)} to ${maxY.toFixed(3)}`;
