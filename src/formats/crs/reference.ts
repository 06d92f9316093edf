import type { LengthUnit, PlanUnit } from './units.ts';

/** What is known of the meaning of some coordinates. Null is "not stated", never a guess. */
export interface SpatialReference {
  /** The horizontal EPSG code. */
  epsg: number | null;
  name: string | null;
  /** What proj4 needs to place the coordinates on the Earth; null if unknown or unusable. */
  definition: string | null;
  /** The file's own WKT, kept so that an export can pass it on. */
  wkt: string | null;
  /** The EPSG code of the geodetic datum, where it is known. Systems on one datum need no shift between them. */
  datum?: number;
  xyUnit: PlanUnit | null;
  zUnit: LengthUnit | null;
}

export const UNKNOWN_REFERENCE: SpatialReference = {
  epsg: null,
  name: null,
  definition: null,
  wkt: null,
  xyUnit: null,
  zUnit: null,
};
