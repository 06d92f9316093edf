/** Values from Autodesk's DXF reference that reading and writing share. */
import type { LengthUnit } from '../crs/units.ts';

/** `$INSUNITS`. */
export const INSERTION_UNITS: Record<LengthUnit, number> = { foot: 2, metre: 6, 'US survey foot': 21 };

/** Group 70 of a POLYLINE. A polygon mesh is `closed` along M and `closedAcross` along N. */
export const POLYLINE_FLAGS = { closed: 1, spatial: 8, polygonMesh: 16, closedAcross: 32, polyface: 64 };

/** Group 70 of a VERTEX. In a polyface mesh, one that is not a `meshPoint` lists the corners of a face. */
export const VERTEX_FLAGS = { splineFrame: 16, spatial: 32, meshPoint: 64 };
