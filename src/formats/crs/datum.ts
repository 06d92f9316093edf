import type { Feedback } from '../../core/feedback.ts';
import { describeReference } from './epsg.ts';
import { helmertSteps, type Step } from './projection.ts';
import type { SpatialReference } from './reference.ts';
import { findDatum, shiftsOf, WGS84_DATUM } from './registry.ts';
import { bestShift, widestShift } from './shifts.ts';

/** WGS 84 itself is defined no better than this, in metres. */
const SILENT_ACCURACY = 1;

export interface Side {
  reference: SpatialReference;
  /** The ellipsoid of its definition. */
  axes: number[];
}

/** One datum's way to WGS 84. */
interface Leg {
  name: string;
  axes: number[];
  helmert: number[];
  /** In metres; null if no shift is known. */
  accuracy: number | null;
  doubt: string | null;
}

/** The steps that take degrees on one datum to degrees on another, by way of WGS 84, near this place. */
export function planDatumShift(
  from: Side,
  to: Side,
  place: number[],
  feedback: Pick<Feedback, 'warn'>,
): Step[] {
  const { datum } = from.reference;
  if (datum !== undefined && datum === to.reference.datum) return [];
  const first = legOf(from, place);
  const second = legOf(to, place);
  const warning = warningFor(first, second);
  if (warning) feedback.warn(warning);
  // Half a shift can be worse than none: the two datums may well be the same.
  if (first.accuracy === null || second.accuracy === null) return [];
  const moves = ({ helmert }: Leg): boolean => helmert.some((value) => value !== 0);
  return [
    ...(moves(first) ? [helmertSteps(first.axes, first.helmert).forward] : []),
    ...(moves(second) ? [helmertSteps(second.axes, second.helmert).inverse] : []),
  ];
}

function legOf({ reference, axes }: Side, place: number[]): Leg {
  const code = reference.datum ?? 0;
  const datum = findDatum(code) ?? { name: `the datum of ${describeReference(reference)}`, axes };
  if (code === WGS84_DATUM) return { ...datum, helmert: [], accuracy: 0, doubt: null };

  const shifts = shiftsOf(code);
  const local = bestShift(shifts, place);
  if (local) return { ...datum, ...local, doubt: local.tested ? null : 'other software may choose another' };

  const own = /(?:towgs84=|TOWGS84\[)([-+\d.,e ]+)/
    .exec(reference.definition ?? '')?.[1]
    .replace(/ \+.*/, '');
  const helmert = own?.split(',').map(Number) ?? [];
  if ((helmert.length === 3 || helmert.length === 7) && helmert.every(Number.isFinite)) {
    return {
      ...datum,
      helmert,
      accuracy: 10,
      doubt: 'its parameters came with the system and are unchecked',
    };
  }
  const widest = widestShift(shifts);
  if (widest) return { ...datum, ...widest, doubt: 'the site is outside the area that it was made for' };
  return { ...datum, helmert: [], accuracy: null, doubt: null };
}

function warningFor(first: Leg, second: Leg): string | null {
  const route = `from ${first.name} to ${second.name}`;
  if (first.accuracy === null || second.accuracy === null) {
    return `No datum shift is known ${route}, so none was applied. If the datums differ, positions may be off by 100 m or more.`;
  }
  const accuracy = Number((first.accuracy + second.accuracy).toPrecision(2));
  const doubt = first.doubt ?? second.doubt;
  if (accuracy <= SILENT_ACCURACY && !doubt) return null;
  return (
    `The datum shift ${route} is good to about ${accuracy} m${doubt ? `, and ${doubt}` : ''}. ` +
    'For survey accuracy, convert the data with the official grid first.'
  );
}
